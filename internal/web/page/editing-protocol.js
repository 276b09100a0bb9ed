// The part of the protocol that editing.go defines.

/** @import { Program } from "./protocol.js" */

/**
 * @typedef {"settle" | "align" | "reindent" | "indent" | "outdent" | "comment"} EditAction
 * @typedef {object} Question
 * @property {EditAction | "complete" | "help" | "reference"} action
 * @property {string} text
 * @property {number} start
 * @property {number} end
 * @property {boolean} console
 *
 * @typedef {({type: "tokens"} & Program) | ({type: "edit", id: number} & Program & Question)} EditingRequest
 *
 * @typedef {object} EditingMessages
 * @property {Tokens} tokens
 * @property {Advice} advice
 * @property {string} unfinished
 *
 * @typedef {{revision: number, tokens: {start: number, end: number, class: string}[] | null}} Tokens
 * @typedef {{start: number, end: number, text: string}} Edit
 * @typedef {{name: string, help: string}} Entry
 * @typedef {{title: string, entries: Entry[]}} Chapter
 *
 * @typedef {object} Advice
 * @property {number} id
 * @property {Edit[]} [edits]
 * @property {string} [word]
 * @property {Entry[]} [choices]
 * @property {string} [shared]
 * @property {string} [help]
 * @property {string} [language]
 * @property {Chapter[]} [chapters]
 */

export {};
