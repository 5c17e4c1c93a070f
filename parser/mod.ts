/**
 * Rust's grammar, as a pure function from tokens to a flat log of steps.
 *
 * @module
 */

export { type Entry, type Fragment, parse, type ParseOptions, parsePrefix, type Prefix } from "./entries.ts";
export { Input } from "./input.ts";
export { type Log, type ParseError, Step, stepKind, stepTag, stepWidth } from "./log.ts";
export { NESTING_LIMIT } from "./recovery.ts";
