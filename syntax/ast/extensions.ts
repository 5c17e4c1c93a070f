/**
 * What nodes offer beyond their children. The generator adds each `XExtension` here to the interface of node `X`.
 *
 * @module
 */
import { isPunctuation, Kind, literalValue } from "@ochre/lexer";
import type { SyntaxNode, SyntaxToken } from "../elements.ts";
import { defineMethods } from "./ast_type.ts";
import type * as ast from "./generated.ts";

/** An operator that compares its operands. */
export type ComparisonOperator = "==" | "!=" | "<" | "<=" | ">" | ">=";
/** An operator that has a compound assignment. */
export type ArithmeticOperator = "+" | "-" | "*" | "/" | "%" | "&" | "|" | "^" | "<<" | ">>";
/** The operator of a `BinExpr`. */
export type BinaryOperator = ComparisonOperator | ArithmeticOperator | "&&" | "||" | "=" | `${ArithmeticOperator}=`;

/** What a literal stands for. `suffix` is what follows the value, as `u8` does in `1u8`. */
export type LiteralValue =
  | NonNullable<ReturnType<typeof literalValue>>
  | { readonly kind: "bool"; readonly value: boolean; readonly suffix?: undefined };

interface Operation<Operator> {
  /** The operator's token. */
  operatorToken(): SyntaxToken | undefined;
  /** The operator's text. */
  operator(): Operator | undefined;
}

interface Identifier {
  /** The text without `r#`: equal for two spellings of one name. */
  identifier(): string;
}

export interface BinExprExtension extends Operation<BinaryOperator> {}
export interface PrefixExprExtension extends Operation<"-" | "!" | "*"> {}
export interface RangeExprExtension extends Operation<".." | "..="> {}
export interface RangePatExtension extends Operation<".." | "..=" | "..."> {}
export interface NameExtension extends Identifier {}
export interface NameRefExtension extends Identifier {}
export interface LifetimeExtension extends Identifier {}

export interface LiteralExtension {
  /** The literal's one token. */
  token(): SyntaxToken;
  /** What sort of literal it is, without decoding it. `1f32` is a float. */
  literalKind(): LiteralValue["kind"];
  /** The decoded value, or `undefined` when the literal is malformed. */
  value(): LiteralValue | undefined;
}

export interface PathExtension {
  /** The segments from the first to this path's own. A qualifier does not have those that follow it. */
  segments(): ast.PathSegment[];
  /** The longest path that this one is a qualifier of, or itself. */
  topPath(): ast.Path;
  /** The name, when the path is just one name without `::` or generic arguments. */
  singleName(): ast.NameRef | undefined;
}

export interface UseTreeExtension {
  /** The tree in whose braces this one stands. */
  parentUseTree(): ast.UseTree | undefined;
}

export interface AttrExtension {
  /** Whether it is `#![...]`. */
  isInner(): boolean;
  /** The attribute's name when its path is a single one, as `derive` in `#[derive(Clone)]`. */
  simpleName(): string | undefined;
}

export interface TokenTreeExtension {
  /** The opening delimiter. */
  openToken(): SyntaxToken | undefined;
  /** The closing delimiter. */
  closeToken(): SyntaxToken | undefined;
}

export interface RecordExprFieldExtension {
  /** The field's name, also in the shorthand `S { a }`. */
  fieldName(): ast.NameRef | undefined;
}

export interface RecordPatFieldExtension {
  /** The field's name, also in the shorthand `S { ref a }`. */
  fieldName(): ast.NameRef | ast.Name | undefined;
}

const LITERAL_KINDS: Partial<Record<Kind, LiteralValue["kind"]>> = {
  [Kind.INT_NUMBER]: "int",
  [Kind.FLOAT_NUMBER]: "float",
  [Kind.CHAR]: "char",
  [Kind.BYTE]: "byte",
  [Kind.STRING]: "string",
  [Kind.BYTE_STRING]: "byteString",
  [Kind.C_STRING]: "cString",
};

defineMethods({
  operatorToken(this: SyntaxNode) {
    const { green } = this.tree;
    for (let index = this.index + 1, limit = green.after(this.index); index < limit; index = green.after(index)) {
      if (isPunctuation(green.kind(index))) return this.tree.elementAt(index);
    }
  },
  operator(this: ast.BinExpr) {
    return this.operatorToken()?.text;
  },
  identifier(this: SyntaxNode) {
    const { text } = this;
    return text.charCodeAt(1) === 35 ? text.slice(2) : text.startsWith("'r#") ? `'${text.slice(3)}` : text;
  },

  token(this: ast.Literal) {
    // Only a literal that is the root of a fragment can end in trivia.
    const last = this.lastToken();
    return last?.isTrivia ? last.previousSignificantToken() : last;
  },
  literalKind(this: ast.Literal) {
    const token = this.token();
    if (token.kind === Kind.INT_NUMBER && /^[\d_]+f\d+$/.test(token.text)) return "float";
    return LITERAL_KINDS[token.kind] ?? "bool";
  },
  value(this: ast.Literal): LiteralValue | undefined {
    const { kind, text } = this.token();
    return kind in LITERAL_KINDS ? literalValue(kind, text) : { kind: "bool", value: kind === Kind.TRUE_KW };
  },

  segments(this: ast.Path) {
    // The qualifiers are the nodes that directly follow in preorder.
    let innermost = this.index;
    while (this.tree.green.kind(innermost + 1) === Kind.PATH && this.tree.green.parent(innermost + 1) === innermost) {
      innermost++;
    }
    const segments: ast.PathSegment[] = [];
    for (let index = innermost; index >= this.index; index--) {
      const segment = (this.tree.nodeAt(index) as ast.Path).segment();
      if (segment) segments.push(segment);
    }
    return segments;
  },
  topPath(this: ast.Path) {
    const { green } = this.tree;
    let index = this.index;
    while (index > 0 && green.kind(green.parent(index)) === Kind.PATH) index = green.parent(index);
    return this.tree.nodeAt(index);
  },
  singleName(this: ast.Path) {
    const name = this.segment()?.nameRef();
    return name?.start === this.start && name.end === this.end ? name : undefined;
  },
  parentUseTree(this: ast.UseTree) {
    const list = this.parent;
    return list?.kind === Kind.USE_TREE_LIST ? list.parent : undefined;
  },

  isInner(this: ast.Attr) {
    return this.bangToken() !== undefined;
  },
  simpleName(this: ast.Attr) {
    return this.meta()?.path()?.singleName()?.identifier();
  },
  openToken(this: ast.TokenTree) {
    return this.firstToken();
  },
  closeToken(this: ast.TokenTree) {
    const open = this.firstToken()?.kind;
    const last = this.lastChildOrToken();
    const close = open === Kind.L_PAREN ? Kind.R_PAREN : open === Kind.L_BRACK ? Kind.R_BRACK : Kind.R_CURLY;
    return last?.kind === close ? last : undefined;
  },

  fieldName(this: ast.RecordExprField | ast.RecordPatField) {
    const written = this.nameRef();
    if (written) return written;
    if (this.kind === Kind.RECORD_EXPR_FIELD) {
      const value = this.expr();
      return value?.kind === Kind.PATH_EXPR ? value.path()?.singleName() : undefined;
    }
    const pat = this.pat();
    const binding = pat?.kind === Kind.BOX_PAT ? pat.pat() : pat;
    return binding?.kind === Kind.IDENT_PAT ? binding.name() : undefined;
  },
});
