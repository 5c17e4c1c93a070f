/** The vocabulary of highlighting, which is that of rust-analyzer's semantic tokens. */
import type { TextRange } from "@ochre/syntax";

/** What a highlighted piece of text is. */
// deno-fmt-ignore
export type HighlightType =
  | "comment" | "decorator" | "enumMember" | "enum" | "function" | "interface" | "keyword" | "macro" | "method"
  | "namespace" | "number" | "operator" | "parameter" | "property" | "string" | "struct" | "typeParameter" | "variable"
  | "type" | "angle" | "arithmetic" | "attributeBracket" | "attribute" | "bitwise" | "boolean" | "brace" | "bracket"
  | "builtinAttribute" | "builtinType" | "character" | "colon" | "comma" | "comparison" | "constParameter" | "const"
  | "deriveHelper" | "derive" | "dot" | "escapeSequence" | "formatSpecifier" | "generic" | "invalidEscapeSequence"
  | "label" | "lifetime" | "logical" | "macroBang" | "negation" | "parenthesis" | "procMacro" | "punctuation"
  | "selfKeyword" | "selfTypeKeyword" | "semicolon" | "static" | "toolModule" | "typeAlias" | "union"
  | "unresolvedReference";

/** What else is true of a highlighted piece of text. */
// deno-fmt-ignore
export type HighlightModifier =
  | "async" | "documentation" | "declaration" | "static" | "defaultLibrary" | "deprecated" | "associated" | "attribute"
  | "callable" | "constant" | "consuming" | "controlFlow" | "crateRoot" | "injected" | "intraDocLink" | "library"
  | "macro" | "mutable" | "procMacro" | "public" | "reference" | "trait" | "unsafe";

/** How to colour something. */
export interface Style {
  /** What it is. */
  readonly type: HighlightType;
  /** In no order. */
  readonly modifiers: readonly HighlightModifier[];
}

/** A token, or a part of one, with its style. It may span lines. */
export interface HighlightedRange extends TextRange, Style {}

const NONE: readonly HighlightModifier[] = [];

export function style(type: HighlightType, ...modifiers: (HighlightModifier | false | undefined)[]): Style {
  return { type, modifiers: modifiers.length === 0 ? NONE : modifiers.filter((modifier) => !!modifier) as typeof NONE };
}

export function withModifiers(base: Style, ...more: (HighlightModifier | false | undefined)[]): Style {
  return more.some(Boolean) ? style(base.type, ...base.modifiers, ...more) : base;
}
