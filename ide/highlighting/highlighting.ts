/** Gives every token of a file a style, from what it means once the macros around it are expanded. */
import { capturesIn, checkCancelled, type Semantics } from "@ochre/hir/internal";
import { docStyle, escapes, formatPieces, isKeyword, isLiteral, isPunctuation } from "@ochre/lexer";
import { ast, Kind, type SyntaxNode, type SyntaxToken, type TextRange } from "@ochre/syntax";
import { docLinksOf } from "../render/doc_comments.ts";
import { Follower } from "../render/follower.ts";
import { isFormatString } from "../render/format_strings.ts";
import { DocRun } from "./doc_examples.ts";
import { NameStyles } from "./names.ts";
import { type HighlightedRange, type Style, style, withModifiers } from "./style.ts";
import { keywordStyle, literalStyle, punctuationStyle } from "./tokens.ts";

/** The styles of a file's tokens, or of those that touch a range. They are in order, and do not overlap. */
export function highlight(semantics: Semantics, path: string, range?: TextRange): HighlightedRange[] {
  const tree = semantics.tree(path);
  const { green } = tree;
  const { start, end } = range ?? tree.root;
  const painter = new Painter(semantics);
  for (
    let index = tree.tokenAt(start)?.index ?? green.count;
    index < green.count && green.start(index) < end;
    index++
  ) {
    if (!green.isToken(index) || green.kind(index) === Kind.WHITESPACE) continue;
    checkCancelled();
    painter.paint(tree.elementAt(index) as SyntaxToken);
  }
  return painter.ranges;
}

const Surrounding = ast.union(ast.Attr, ast.MacroCall, ast.MacroRules, ast.MacroDef);
const WithinAttribute = ast.union(ast.Attr, ast.Meta, ast.Path, ast.PathSegment, ast.NameRef, ast.Literal);

class Painter {
  readonly ranges: HighlightedRange[] = [];
  private readonly names: NameStyles;
  private readonly follower: Follower;
  /** The attribute, macro call or macro that the last token tree was in. */
  private surrounding: SyntaxNode | undefined = undefined;
  private docs: DocRun | undefined = undefined;

  constructor(private readonly semantics: Semantics) {
    this.names = new NameStyles(semantics);
    this.follower = new Follower(semantics);
  }

  paint(token: SyntaxToken): void {
    if (token.isTrivia) return this.comment(token);
    const around = this.aroundOf(token);
    const isInCall = around?.kind === Kind.MACRO_CALL;
    const isDelimiter = token.kind >= Kind.L_PAREN && token.kind <= Kind.R_BRACK;
    const copies = isDelimiter || token.kind === Kind.COMMA ? [token] : this.follower.follow(token) ?? [token];
    const found = this.styleOf(token, copies, around);
    if (!found) return;
    const base = withModifiers(found, isInCall && "macro", around?.kind === Kind.ATTR && "attribute");
    if (token.kind >= Kind.CHAR && token.kind <= Kind.C_STRING) {
      this.split(token, base, this.quotedParts(token, copies));
    } else this.push(token, base);
  }

  private aroundOf({ parent }: SyntaxToken): SyntaxNode | undefined {
    if (parent.kind === Kind.TOKEN_TREE) {
      return this.surrounding?.contains(parent) ? this.surrounding : this.surrounding = parent.ancestor(Surrounding);
    }
    let outer: SyntaxNode | undefined = parent;
    while (outer && outer.kind !== Kind.ATTR && WithinAttribute.has(outer.kind)) outer = outer.parent;
    return outer?.kind === Kind.ATTR ? outer : undefined;
  }

  private styleOf(token: SyntaxToken, copies: SyntaxToken[], around: SyntaxNode | undefined): Style | undefined {
    const parsed = copies.filter(({ parent }) => parent.kind !== Kind.TOKEN_TREE);
    const copy = parsed[0] ?? token;
    const isDefinition = around?.kind === Kind.MACRO_RULES || around?.kind === Kind.MACRO_DEF;
    if (isPunctuation(token.kind)) return isDefinition ? style("punctuation") : punctuationStyle(this.semantics, copy);
    const { kind } = copy.parent;
    const isName = kind === Kind.NAME || kind === Kind.NAME_REF || kind === Kind.LIFETIME;
    if (isLiteral(token.kind) && !isName) return literalStyle(token);
    if (isKeyword(copy.kind) && !isName) return keywordStyle(copy);
    if (copy.kind === Kind.UNDERSCORE) return style("punctuation");
    if (isDefinition) return token.kind === Kind.LIFETIME_IDENT ? style("lifetime") : undefined;
    return this.names.styleOf(parsed.length > 0 ? parsed : copies);
  }

  private quotedParts(token: SyntaxToken, copies: SyntaxToken[]): HighlightedRange[] {
    const parts: HighlightedRange[] = [];
    const add = ({ start, end }: TextRange, found: Style) => {
      if (start < end) parts.push({ start: token.start + start, end: token.start + end, ...found });
    };
    const template = token.kind === Kind.STRING ? copies.find(isFormatString) : undefined;
    const captures = template ? capturesIn(this.semantics, token) : [];
    for (const piece of template ? formatPieces(token.text) : []) {
      const isCount = piece.kind === "argument" || piece.kind === "width" || piece.kind === "precision" ||
        piece.kind === "zero";
      const captured = captures.find(({ part }) => part?.start === piece.start)?.definition;
      if (captured) add(piece, this.names.ofDefinition(captured));
      else if (isCount && piece.text !== "*") add(piece, style(/^\d/.test(piece.text) ? "number" : "variable"));
      else if (piece.kind !== "error") {
        add(piece, style(piece.kind === "escapedBrace" ? "escapeSequence" : "formatSpecifier"));
      }
    }
    for (const escape of escapes(token.kind, token.text)) {
      add(escape, style(escape.valid ? "escapeSequence" : "invalidEscapeSequence"));
    }
    return parts.sort((a, b) => a.start - b.start);
  }

  private comment(token: SyntaxToken): void {
    const { text } = token;
    if (token.kind !== Kind.COMMENT || !docStyle(text)) {
      return this.push(token, style("comment"));
    }
    if (!this.docs || this.docs.end < token.end) this.docs = new DocRun(token);
    const parts = this.docs.examples.get(token.start) ??
      docLinksOf(this.semantics, token).map(({ start, end, definition }) => {
        const { type } = this.names.ofDefinition(definition);
        return { start, end, ...style(type, "documentation", "injected", "intraDocLink") };
      });
    this.split(token, style("comment", "documentation"), parts);
  }

  /** Styles a token, apart from the parts that have styles of their own. Of two that overlap, the first wins. */
  private split(token: TextRange, base: Style, parts: readonly HighlightedRange[]): void {
    let position = token.start;
    for (const part of parts) {
      if (part.start < position) continue;
      this.push({ start: position, end: part.start }, base);
      this.ranges.push(part);
      position = part.end;
    }
    this.push({ start: position, end: token.end }, base);
  }

  private push({ start, end }: TextRange, { type, modifiers }: Style): void {
    if (start < end) this.ranges.push({ start, end, type, modifiers });
  }
}
