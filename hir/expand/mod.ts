/**
 * Macro expansion, as pure functions from tokens to tokens and trees. It resolves no names and memoizes nothing.
 *
 * `readTokens` takes a call's arguments from a file or an expansion. `expandRules`, `expandBuiltin`, `expandDerive` and
 * `expandProcedural` each give a `MacroOutput`, and `new Expansion(output, position)` parses it and maps its offsets
 * back to token indexes, which `tokenRanges` turns into ranges of the source.
 *
 * @module
 */

export { type Attribute, attributeNodes, inactiveCfg, type Meta, readAttributes, readDocValues } from "./attributes.ts";
export { type DeriveMode, expandDerive } from "./builtin/derive.ts";
export { evaluateString } from "./builtin/eager.ts";
export type { BuiltinEnvironment } from "./builtin/environment.ts";
export { type BuiltinOutput, expandBuiltin } from "./builtin/functions.ts";
export { builtinMacroKind } from "./builtin/kinds.ts";
export { type CfgExpr, evaluateCfg, explainCfg, parseCfg, printCfg } from "./cfg.ts";
export { type ExpandTo, Expansion, type ExpansionOptions } from "./expansion.ts";
export { applyMark, type Context, type Mark, type MarkedContext } from "./hygiene.ts";
export { tokensToString } from "./layout.ts";
export { expansionLimits } from "./limits.ts";
export {
  emptyOutput,
  type ExpandError,
  type MacroOutput,
  type Origin,
  type OriginSide,
  sliceTokens,
} from "./output.ts";
export { prettyPrint, type PrintOptions } from "./print.ts";
export { expandProcedural, type ProceduralCall } from "./procedural.ts";
export {
  definitionRange,
  type ReadOptions,
  readTokens,
  type TokenRanges,
  tokenRanges,
  tokensOfText,
  type TokenSource,
} from "./read.ts";
export { type DeclarativeMacro, type MacroStyle, parseMacro } from "./rules/definition.ts";
export { expandRules } from "./rules/expand.ts";
export { detach, withWrittenLineEnds } from "./strings.ts";
export { INVISIBLE_OPEN, type Tokens, type TokenSpan } from "./tokens.ts";
