/** What the name, literal, keyword or expression under the pointer is. */
import { isKeyword, isLiteral } from "@ochre/lexer";
import { ast, Kind, type SyntaxToken, type TextRange } from "@ochre/syntax";
import { type Definition, isNameToken, sameDefinition, type Semantics } from "@ochre/hir/internal";
import { parsedCopy } from "../render/counterpart.ts";
import { docLinksOf } from "../render/doc_comments.ts";
import { docsAddress } from "../render/doc_links.ts";
import { documentationOf, documentingModule } from "../render/documentation.ts";
import { OperatorExpr, operatorTarget } from "../render/operators.ts";
import { describeDefinition } from "./definitions.ts";
import { describeClosure, describeLiteral, describeRest, describeTyped } from "./expressions.ts";
import { type HoverOptions, renderSections, type Section } from "./sections.ts";

/** What to show for a place. */
export interface Hover {
  /** The code that it is about. */
  readonly range: TextRange;
  /** Markdown, or plain text if that was asked for. */
  readonly text: string;
}

/** Describes what is at an offset or, given a range that is not empty, the type of the expression that covers it. */
export function hover(
  semantics: Semantics,
  path: string,
  place: number | TextRange,
  options: HoverOptions = {},
): Hover | undefined {
  const tree = semantics.tree(path);
  if (typeof place !== "number" && place.start < place.end) return hoverSelection(semantics, path, place, options);
  const offset = typeof place === "number" ? place : place.start;
  const token = bestToken(tree.tokensAt(offset));
  if (!token) return undefined;
  const { definitions, range, at } = meaningsAt(semantics, token, offset);
  const sections = definitions.length > 0
    ? definitions.flatMap((definition) => describeDefinition(semantics, definition, at, options))
    : describeSyntax(semantics, parsedCopy(semantics, token), options);
  return sections.length === 0 ? undefined : { range, text: renderSections(sections, options) };
}

/** The web address of the docs of what is at an offset. */
export function externalDocs(semantics: Semantics, path: string, offset: number): string | undefined {
  const token = bestToken(semantics.tree(path).tokensAt(offset));
  const [definition] = token ? meaningsAt(semantics, token, offset).definitions : [];
  return definition && docsAddress(definition);
}

function bestToken(tokens: SyntaxToken[]): SyntaxToken | undefined {
  const rank = (token: SyntaxToken) =>
    isNameToken(token) ? 3 : isKeyword(token.kind) || isLiteral(token.kind) ? 2 : token.isTrivia ? 0 : 1;
  return tokens.reduce<SyntaxToken | undefined>(
    (best, next) => best && rank(best) > rank(next) ? best : next,
    undefined,
  );
}

function meaningsAt(
  semantics: Semantics,
  token: SyntaxToken,
  offset: number,
): { definitions: Definition[]; range: TextRange; at: SyntaxToken } {
  if (token.kind === Kind.COMMENT) {
    const link = docLinksOf(semantics, token).find(({ start, end }) => start <= offset && offset < end);
    return {
      definitions: link ? [link.definition] : [],
      range: link ? { start: link.start, end: link.end } : token.range,
      at: token,
    };
  }
  const mentions = semantics.mentionsAt(token, offset);
  const definitions = mentions.map(({ definition }) => definition)
    .filter((definition, index, all) => all.findIndex((other) => sameDefinition(other, definition)) === index);
  const at = mentions[0]?.token ?? parsedCopy(semantics, token);
  const isOperator = definitions.length === 0 && !token.isTrivia && OperatorExpr.has(at.parent.kind);
  const operator = isOperator ? operatorTarget(semantics, at.parent) : undefined;
  const part = mentions[0]?.part;
  const range = part ? { start: token.start + part.start, end: token.start + part.end } : token.range;
  return { definitions: operator ? [operator] : definitions.slice(0, 4), range, at };
}

function describeSyntax(semantics: Semantics, token: SyntaxToken, options: HoverOptions): Section[] {
  const { parent, kind } = token;
  if (token.isTrivia) return [];
  if (isLiteral(kind) && ast.Literal.is(parent)) return describeLiteral(semantics, parent);
  if (ast.ClosureExpr.is(parent.parent) && parent.kind === Kind.PARAM_LIST) {
    return describeClosure(semantics, parent.parent);
  }
  if (ast.RestPat.is(parent)) return describeRest(semantics, parent);
  if (kind === Kind.UNDERSCORE) return describeTyped(semantics, parent);
  if (isKeyword(kind)) return describeKeyword(semantics, token, options);
  // A tuple's element has a type, though nothing declares it.
  return ast.FieldExpr.is(parent.parent) && parent.kind === Kind.NAME_REF
    ? describeTyped(semantics, parent.parent)
    : [];
}

function describeKeyword(semantics: Semantics, token: SyntaxToken, options: HoverOptions): Section[] {
  const crate = semantics.siteOf(token)?.crate;
  if (!crate || options.documentation === false || options.keywords === false) return [];
  const module = documentingModule(crate, "std", `${token.text === "Self" ? "self_upper" : token.text}_keyword`);
  const docs = module && documentationOf(module, crate, options.links);
  return docs ? [{ code: [token.text] }, { markdown: docs }] : [];
}

const Typed = ast.union(ast.Expr, ast.Pat);

function hoverSelection(
  semantics: Semantics,
  path: string,
  { start, end }: TextRange,
  options: HoverOptions,
): Hover | undefined {
  const tree = semantics.tree(path);
  const [first, last] = [tree.tokenAt(start), tree.tokenAt(end - 1)];
  const from = first?.isTrivia ? first.nextSignificantToken() : first;
  const to = last?.isTrivia ? last.previousSignificantToken() : last;
  if (!from || !to) return undefined;
  const [low, high] = [parsedCopy(semantics, from), parsedCopy(semantics, to)];
  const isExpanded = low.tree === high.tree && low.start <= high.start;
  const node = (isExpanded ? low.tree.covering({ start: low.start, end: high.end }) : tree.covering({ start, end }))
    .closest(Typed);
  const sections = node ? describeTyped(semantics, node) : [];
  if (!node || sections.length === 0) return undefined;
  const written = semantics.writtenRange(node);
  const range = written?.path === path ? { start: written.start, end: written.end } : { start, end };
  return { range, text: renderSections(sections, options) };
}
