// The JSON between the page and its tab, as protocol.go defines it. An empty list may arrive as null.

/** @import { EditingMessages, EditingRequest } from "./editing-protocol.js" */

/**
 * @typedef {object} Program The state of the editor and its menus.
 * @property {string} language
 * @property {string} strategy
 * @property {string} text
 * @property {number} revision
 *
 * @typedef {({type: "choose" | "run" | "record" | "trace"} & Program)
 *   | ({type: "compare", strategies: string[]} & Program)
 *   | ({type: "reduce" | "handout", strategies: string[], brief: boolean, width: number} & Program)
 *   | {type: "enter", text: string}
 *   | {type: "step", move: Move}
 *   | {type: "open", name: string, contents: string}
 *   | {type: "save", version: string, text: string}
 *   | {type: "download", format: "svg" | "png"}
 *   | {type: "stop"}
 *   | EditingRequest} Request
 *
 * @typedef {JobMessages & EditingMessages} Messages What a message holds, by its one key.
 *
 * @typedef {object} JobMessages
 * @property {Menu} menu
 * @property {State} state
 * @property {Output} output
 * @property {DrawingUpdate} drawing
 * @property {{name: string, contents: string}} download
 * @property {Comparison} comparison
 * @property {{text: string, tree: string, note: string}} trace
 * @property {Reduction} reduction
 * @property {Recording} recording
 * @property {Step} step
 * @property {OpenedFile} opened
 * @property {{version: string, problem: string}} saved
 */

/**
 * @typedef {{languages: Language[], first: string, strategy: string, maxRequest: number, timeLimit: number,
 *   file: OpenedFile | null}} Menu
 * @typedef {{name: string, aliases: string[] | null, summary: string, extensions: string[] | null, axes: Axis[] | null,
 *   compared: string[] | null, examples: Example[] | null, welcome: string, reduces: boolean,
 *   dialects: Dialect[] | null}} Language
 * @typedef {{name: string, aliases: string[] | null, summary: string}} Dialect
 * @typedef {{name: string, text: string, language: string, version: string, notice: string, problem: string}} OpenedFile
 * @typedef {{name: string, words: string[]}} Axis
 * @typedef {{name: string, summary: string, text: string}} Example
 * @typedef {{activity: "idle" | "running" | "reading", prompt: string}} State
 * @typedef {{kind: "restart" | "printed" | "notice" | "error" | "echo", text: string, place?: Place}} Output
 * @typedef {{revision: number, line: number, column: number, endLine: number, endColumn: number,
 *   excerpt: string}} Place
 * @typedef {import("./editing-protocol.js").Tokens} Tokens
 */

/**
 * @typedef {object} DrawingUpdate
 * @property {number} keep
 * @property {number[] | null} marks
 * @property {Ink[] | null} inks
 * @property {(Place | null)[] | null} places
 * @property {Record<number, Shape>} shapes
 * @property {string} background
 * @property {number[] | null} bounds
 * @property {Pose} turtle
 * @property {Pose[]} [others]
 *
 * @typedef {{color: string, width: number, on: number, off: number, reverse: boolean}} Ink
 * @typedef {{arc?: number[], rings?: number[][], solid?: boolean, text?: string, height?: number, turn?: number}} Shape
 * @typedef {{x: number, y: number, heading: number, shown: boolean}} Pose
 */

/**
 * @typedef {{steps: number, cutOff: boolean}} Recording
 * @typedef {{from: number, by?: "over" | "out" | "line", line?: number}} Move
 * @typedef {{number: number, sentence: string, place: Place | null, output: string, diagram: string, drawing: string}} Step
 */

/**
 * @typedef {object} Comparison
 * @property {string[]} strategies
 * @property {boolean} agree
 * @property {string} verdict
 * @property {Reason[] | null} reasons
 * @property {Row[]} rows
 * @property {Row[] | null} operands
 * @property {string[] | null} notes
 *
 * @typedef {{findings: Remark[] | null, evidence: string, strategy: string}} Reason
 * @typedef {{text: string, place: Place | null}} Remark
 * @typedef {{label: Remark, cells: string[]}} Row
 */

/**
 * @typedef {{columns: ReductionColumn[] | null, problem: string}} Reduction
 * @typedef {{strategy: string, reductions: {lines: ReductionLine[] | null, length: string}[] | null, note: string,
 *   failure: Remark | null}} ReductionColumn
 * @typedef {{kind: string, pieces: {text: string, next?: boolean, shared?: number}[] | null}} ReductionLine
 */

export {};
