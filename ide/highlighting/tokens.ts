/** The styles of keywords, literals and punctuation. */
import type { Semantics } from "@ochre/hir/internal";
import { ast, Kind, type SyntaxToken } from "@ochre/syntax";
import { type HighlightType, type Style, style } from "./style.ts";

export function literalStyle({ kind }: SyntaxToken): Style {
  return style(kind === Kind.CHAR ? "character" : kind >= Kind.STRING ? "string" : "number");
}

export function keywordStyle({ kind, parent }: SyntaxToken): Style {
  switch (kind) {
    case Kind.TRUE_KW:
    case Kind.FALSE_KW:
      return style("boolean");
    case Kind.SELF_KW:
      return style("selfKeyword");
    case Kind.SELF_TYPE_KW:
      return style("selfTypeKeyword");
    case Kind.AWAIT_KW:
      return style("keyword", "async", "controlFlow");
    case Kind.ASYNC_KW:
      return style("keyword", "async");
    case Kind.UNSAFE_KW:
      return style("keyword", "unsafe");
    case Kind.CONST_KW:
      return style("keyword", parent.kind !== Kind.PTR_TYPE && parent.kind !== Kind.REF_EXPR && "constant");
    case Kind.FOR_KW:
    case Kind.IN_KW:
      return style("keyword", parent.kind === Kind.FOR_EXPR && "controlFlow");
    case Kind.BREAK_KW:
    case Kind.CONTINUE_KW:
    case Kind.ELSE_KW:
    case Kind.IF_KW:
    case Kind.LOOP_KW:
    case Kind.MATCH_KW:
    case Kind.RETURN_KW:
    case Kind.WHILE_KW:
    case Kind.YIELD_KW:
      return style("keyword", "controlFlow");
    default:
      return style("keyword");
  }
}

const BY_TEXT = new Map(([
  ["parenthesis", "( )"],
  ["brace", "{ }"],
  ["bracket", "[ ]"],
  ["angle", "< >"],
  ["comma", ","],
  ["colon", ":"],
  ["semicolon", ";"],
  ["dot", "."],
  ["operator", ":: -> => .. ..= ... = @"],
] as const).flatMap(([type, texts]) => texts.split(" ").map((text): [string, HighlightType] => [text, type])));

function binaryStyle(operator: string): Style {
  if (operator === "=") return style("operator");
  if (/^(?:[=!<>]=|[<>])$/.test(operator)) return style("comparison");
  if (operator === "&&" || operator === "||") return style("logical");
  return style(/^[-+*/%]/.test(operator) ? "arithmetic" : "bitwise", operator.endsWith("=") && "mutable");
}

export function punctuationStyle(semantics: Semantics, { kind, parent, text }: SyntaxToken): Style {
  switch (parent.kind) {
    case Kind.ATTR:
      return style("attributeBracket");
    case Kind.BIN_EXPR:
      return binaryStyle(text);
    case Kind.TRY_EXPR:
      return style("operator", "controlFlow");
    case Kind.REF_EXPR:
    case Kind.REF_PAT:
      return style("operator");
    case Kind.NEVER_TYPE:
      return style("builtinType");
    case Kind.PTR_TYPE:
      return style("keyword");
    case Kind.PREFIX_EXPR: {
      const operand = parent.child(ast.Expr);
      if (kind === Kind.STAR) {
        return style("operator", operand && semantics.typeOf(operand)?.kind === "pointer" && "unsafe");
      }
      return style(kind === Kind.BANG ? "negation" : operand?.kind === Kind.LITERAL ? "number" : "arithmetic");
    }
  }
  if (kind === Kind.BANG && (parent.kind === Kind.MACRO_CALL || parent.kind === Kind.MACRO_RULES)) {
    return style("macroBang");
  }
  return style(BY_TEXT.get(text) ?? "punctuation");
}
