// The part of the protocol that editing.go defines.

/** @import { Program } from "./protocol.js" */

/**
 * @typedef {{type: "tokens"} & Program} EditingRequest
 *
 * @typedef {object} EditingMessages
 * @property {Tokens} tokens
 *
 * @typedef {{revision: number, tokens: {start: number, end: number, class: string}[] | null}} Tokens
 */

export {};
