/** Prints an expansion as indented Rust, for people to read. Line breaks follow the structure, not a width. */
import { ast, Kind, type SyntaxNode, type SyntaxToken } from "@ochre/syntax";
import type { Context } from "./hygiene.ts";
import type { Expansion } from "./expansion.ts";

/** What to print in place of the things that only name resolution can explain. */
export interface PrintOptions {
  /** The expansion to show in place of a macro call in `expansion`'s tree, or `undefined` to leave the call. */
  expandCall?(call: ast.MacroCall, expansion: Expansion): Expansion | undefined;
  /** How to spell the `$crate` that has this context. */
  crateName?(context: Context): string | undefined;
}

const INDENT = "    ";
const kinds = (...list: Kind[]): ReadonlySet<Kind> => new Set(list);
/** Braces whose contents go on lines of their own. */
const BLOCKS = kinds(
  ...[Kind.STMT_LIST, Kind.ITEM_LIST, Kind.ASSOC_ITEM_LIST, Kind.EXTERN_ITEM_LIST, Kind.MATCH_ARM_LIST],
  ...[Kind.RECORD_FIELD_LIST, Kind.VARIANT_LIST],
);
const ROOTS = kinds(Kind.MACRO_ITEMS, Kind.MACRO_STMTS);
const ANGLED = kinds(Kind.GENERIC_ARG_LIST, Kind.GENERIC_PARAM_LIST, Kind.TYPE_ANCHOR, Kind.USE_BOUND_GENERIC_ARGS);
/** Nodes whose own punctuation is a prefix. */
const PREFIXED = kinds(
  ...[Kind.PREFIX_EXPR, Kind.REF_EXPR, Kind.REF_TYPE, Kind.REF_PAT, Kind.PTR_TYPE, Kind.SELF_PARAM],
  ...[Kind.LITERAL_PAT, Kind.TYPE_BOUND, Kind.IMPL, Kind.ATTR],
);
const PREFIXES = kinds(Kind.AMP, Kind.STAR, Kind.MINUS, Kind.BANG, Kind.QUESTION, Kind.TILDE, Kind.POUND);
/** Nodes whose `(` or `[` follows what is before it with no space. */
const APPLIED = kinds(
  ...[Kind.ARG_LIST, Kind.PARAM_LIST, Kind.INDEX_EXPR, Kind.TUPLE_FIELD_LIST, Kind.TUPLE_STRUCT_PAT, Kind.VISIBILITY],
  ...[Kind.PARENTHESIZED_ARG_LIST, Kind.FORMAT_ARGS_EXPR, Kind.ASM_EXPR, Kind.OFFSET_OF_EXPR, Kind.TOKEN_TREE],
  ...[Kind.ASM_OPTIONS, Kind.ASM_CLOBBER_ABI],
);
const NO_SPACE_BEFORE = kinds(Kind.COMMA, Kind.SEMICOLON, Kind.R_PAREN, Kind.R_BRACK, Kind.DOT, Kind.COLON);
const NO_SPACE_AFTER = kinds(Kind.L_PAREN, Kind.L_BRACK, Kind.DOT, Kind.COLON2);
const RANGES = kinds(Kind.DOT2, Kind.DOT2EQ, Kind.DOT3);
/** Expressions that need no parentheses as an operand. */
const SELF_CONTAINED = kinds(
  ...[Kind.LITERAL, Kind.PATH_EXPR, Kind.CALL_EXPR, Kind.METHOD_CALL_EXPR, Kind.FIELD_EXPR, Kind.INDEX_EXPR],
  ...[Kind.PAREN_EXPR, Kind.TUPLE_EXPR, Kind.ARRAY_EXPR, Kind.MACRO_EXPR, Kind.TRY_EXPR, Kind.FORMAT_ARGS_EXPR],
);
const OPERATORS = kinds(
  ...[Kind.BIN_EXPR, Kind.PREFIX_EXPR, Kind.REF_EXPR, Kind.CAST_EXPR, Kind.RANGE_EXPR, Kind.FIELD_EXPR],
  ...[Kind.METHOD_CALL_EXPR, Kind.CALL_EXPR, Kind.INDEX_EXPR, Kind.TRY_EXPR, Kind.AWAIT_EXPR],
);

/** The text of an expansion, with no final line end. The caller bounds the depth of `expandCall`. */
export function prettyPrint(expansion: Expansion, options: PrintOptions = {}): string {
  const printer = new Printer(options);
  printer.expansion(expansion);
  return printer.text;
}

type Gap = "" | " " | "\n";

class Printer {
  text = "";
  #depth = 0;
  /** Set where something other than two neighbouring tokens decides the next gap. */
  #gap: Gap | undefined = "";
  #previous: SyntaxToken | undefined;

  constructor(readonly options: PrintOptions) {}

  expansion(expansion: Expansion): void {
    const { root } = expansion.tree;
    let skipUntil = 0;
    for (const token of root.tokens()) {
      if (token.isTrivia || token.start < skipUntil) continue;
      let call: ast.MacroCall | undefined;
      for (let node: SyntaxNode | undefined = token.parent; node?.start === token.start; node = node.parent) {
        if (ast.MacroCall.is(node)) call = node;
        if (startsLine(node)) this.#gap = "\n";
      }
      const inner = call && this.options.expandCall?.(call, expansion);
      if (call && inner) {
        this.#gap ??= this.#gapBefore(token);
        skipUntil = this.#substitute(call, inner);
      } else this.#token(token, expansion);
    }
  }

  /** Prints `inner` in place of `call`, and returns the offset at which to go on. */
  #substitute(call: ast.MacroCall, inner: Expansion): number {
    const { root } = inner.tree;
    const holder = call.parent?.kind === Kind.MACRO_EXPR ? call.parent.parent : undefined;
    const isOperand = holder !== undefined && OPERATORS.has(holder.kind);
    const needsParentheses = inner.position === "expr" && isOperand && !SELF_CONTAINED.has(root.kind);
    if (needsParentheses) {
      this.#write("(", "");
      this.#gap = "";
    }
    this.expansion(inner);
    if (needsParentheses) this.#write(")", "");
    // The call's own `;` is needed only after a final expression.
    const last = root.lastChild();
    const isComplete = ROOTS.has(root.kind) && !(last && ast.Expr.is(last));
    const end = holder?.kind === Kind.EXPR_STMT && isComplete ? holder : call;
    this.#previous = end.lastToken();
    return end.end;
  }

  #token(token: SyntaxToken, expansion: Expansion): void {
    const { kind, parent } = token;
    const isBlock = BLOCKS.has(parent.kind);
    if (isBlock && kind === Kind.R_CURLY) {
      this.#depth--;
      this.#gap = this.text.endsWith("{") ? "" : "\n";
    }
    const crateName = token.text === "$crate" ? this.options.crateName?.(expansion.contextAt(token.start)) : undefined;
    this.#write(crateName ?? token.text, this.#gapBefore(token));
    if (isBlock && kind === Kind.L_CURLY) this.#depth++;
    if (kind === Kind.R_BRACK && parent.kind === Kind.ATTR && parent.parent && startsLine(parent.parent)) {
      this.#gap = "\n";
    }
    this.#previous = token;
  }

  #write(text: string, usualGap: Gap): void {
    const gap = this.text === "" ? "" : this.#gap ?? usualGap;
    this.text += (gap === "\n" ? gap + INDENT.repeat(this.#depth) : gap) + text;
    this.#gap = undefined;
  }

  #gapBefore(token: SyntaxToken): Gap {
    const previous = this.#previous;
    if (!previous) return "";
    // A token tree has no structure to go by, so it keeps the spacing that it was written with.
    const isUnparsed = ({ parent }: SyntaxToken) => parent.kind === Kind.TOKEN_TREE || parent.kind === Kind.ERROR;
    if (isUnparsed(previous) && isUnparsed(token) && previous.tree === token.tree) {
      return previous.end === token.start ? "" : " ";
    }
    if (previous.kind === Kind.L_CURLY && token.kind === Kind.R_CURLY) return "";
    return hugsNext(previous) || hugsPrevious(token) ? "" : " ";
  }
}

function startsLine(node: SyntaxNode): boolean {
  const holder = node.parent?.kind ?? Kind.EOF;
  return BLOCKS.has(holder) || ROOTS.has(holder);
}

function hugsNext(token: SyntaxToken): boolean {
  const { kind, parent } = token;
  if (NO_SPACE_AFTER.has(kind)) return true;
  if (RANGES.has(kind)) return token.end < parent.end;
  if (kind === Kind.L_ANGLE) return ANGLED.has(parent.kind);
  if (kind === Kind.L_CURLY) return parent.kind === Kind.USE_TREE_LIST;
  if (kind === Kind.PIPE) return parent.kind === Kind.PARAM_LIST && token.start === parent.start;
  return PREFIXES.has(kind) && PREFIXED.has(parent.kind);
}

function hugsPrevious(token: SyntaxToken): boolean {
  const { kind, parent } = token;
  if (NO_SPACE_BEFORE.has(kind)) return true;
  if (RANGES.has(kind)) {
    return token.start > parent.start && (parent.kind === Kind.RANGE_EXPR || parent.kind === Kind.RANGE_PAT);
  }
  switch (kind) {
    case Kind.COLON2:
      return parent.kind !== Kind.PATH_SEGMENT || token.start > parent.start;
    case Kind.L_PAREN:
    case Kind.L_BRACK:
      return APPLIED.has(parent.kind);
    case Kind.L_ANGLE:
      return ANGLED.has(parent.kind) && parent.kind !== Kind.TYPE_ANCHOR;
    case Kind.R_ANGLE:
      return ANGLED.has(parent.kind);
    case Kind.R_CURLY:
      return parent.kind === Kind.USE_TREE_LIST;
    case Kind.PIPE:
      return parent.kind === Kind.PARAM_LIST && token.start > parent.start;
    case Kind.QUESTION:
      return parent.kind === Kind.TRY_EXPR;
    case Kind.BANG:
      return parent.kind === Kind.MACRO_CALL || parent.kind === Kind.MACRO_RULES;
    default:
      return false;
  }
}
