/** Finds the word at the cursor, has offers made for it, and turns them into plain data. */
import { importEdits } from "@ochre/assists/internal";
import { Item, type Semantics } from "@ochre/hir/internal";
import { ast, indentationAt, indentationUnit, Kind, lineEnding, type SyntaxToken } from "@ochre/syntax";
import { documentationOf } from "../render/documentation.ts";
import { Context, type Offer, type Word } from "./context.ts";
import { dispatch } from "./dispatch.ts";
import type { Completion, CompletionList, CompletionOptions } from "./item.ts";
import { plainText } from "./snippet.ts";

/** Stands at the cursor where there is no name yet, so that the parser says what sort of name would go there. */
const FAKE_NAME = "ochreCursor";
const DEPRECATED_PENALTY = 8;
/** How many characters on each side of the cursor count as near it. */
const NEARBY = 3_000;

/** What could be written at an offset. */
export function complete(
  semantics: Semantics,
  path: string,
  offset: number,
  options: CompletionOptions = {},
): CompletionList {
  const tree = semantics.tree(path);
  const left = offset > 0 ? tree.tokenAt(offset - 1) : undefined;
  const word = wordAt(path, tree.text, offset, left);
  const isInComment = left?.kind === Kind.COMMENT && (offset < left.end || left.text[1] === "/");
  if (isInComment) return { range: word.range, items: [] };
  // Most requests come after a `.` or within a name. They need no second analysis.
  let items = left && standsForItself(semantics, left, offset)
    ? completeToken(semantics, left, word, options)
    : undefined;
  items ??= semantics.speculate(
    new Map([[path, tree.text.slice(0, offset) + FAKE_NAME + tree.text.slice(offset)]]),
    (edited) => {
      const token = edited.tree(path).tokenAt(offset);
      return token?.text.includes(FAKE_NAME) ? completeToken(edited, token, word, options) : [];
    },
  );
  const anchor = left ?? tree.root;
  const withImport = (item: Completion) =>
    item.import ? { ...item, edits: [...item.edits, ...importEdits(anchor, [item.import])] } : item;
  return { range: word.range, items: options.details?.imports ? items.map(withImport) : items };
}

function wordAt(path: string, text: string, offset: number, left: SyntaxToken | undefined): Word {
  const before = text.slice(Math.max(0, offset - 200), offset);
  const prefix = (left?.kind === Kind.STRING ? /\w*$/ : /'?(?:r#)?\p{ID_Continue}*$/u).exec(before)![0];
  const rest = prefix ? /^\p{ID_Continue}*/u.exec(text.slice(offset, offset + 200))![0] : "";
  return { path, text, prefix, range: { start: offset - prefix.length, end: offset + rest.length } };
}

function standsForItself(semantics: Semantics, token: SyntaxToken, offset: number): boolean {
  const { kind } = token;
  if (kind === Kind.IDENT || kind === Kind.LIFETIME_IDENT || (kind === Kind.STRING && offset < token.end)) return true;
  if (kind !== Kind.DOT) return false;
  // A macro may have skipped the broken argument, or put it somewhere else.
  return token.parent.kind !== Kind.TOKEN_TREE &&
    semantics.descend(token).some(({ parent }) => ast.Expr.has(parent.kind) && semantics.exprOf(parent));
}

function completeToken(
  semantics: Semantics,
  written: SyntaxToken,
  word: Word,
  options: CompletionOptions,
): Completion[] {
  const token = bestCopy(semantics.descend(written)) ?? written;
  const site = semantics.siteOf(token);
  if (!site) return [];
  const context = new Context(semantics, options, word, written, token, site);
  dispatch(context);
  return finish(context);
}

/** A copy that refers to something has more to complete than one that declares something, or was dropped. */
function bestCopy(copies: SyntaxToken[]): SyntaxToken | undefined {
  const rank = ({ parent }: SyntaxToken) =>
    parent.kind === Kind.NAME_REF ? 3 : parent.kind === Kind.TOKEN_TREE ? 1 : parent.kind === Kind.ERROR ? 0 : 2;
  return copies.reduce<SyntaxToken | undefined>(
    (best, next) => best && rank(best) >= rank(next) ? best : next,
    undefined,
  );
}

function finish(context: Context): Completion[] {
  const { options, site } = context;
  const layOut = layout(context.word);
  const nearby = wordsAround(context.word);
  const items = new Map<string, Completion>();
  for (const offer of context.offers) {
    const { label, kind, suffix = "", definition } = offer;
    const id = `${kind} ${label}${suffix}`;
    const isDeprecated = definition instanceof Item && definition.attribute("deprecated") !== undefined;
    if (label.includes(FAKE_NAME)) continue;
    if (items.has(id) || (options.only ?? id) !== id || (isDeprecated && options.hideDeprecated)) continue;
    const isSnippet = options.snippets === true && offer.snippet !== undefined;
    items.set(id, {
      id,
      label,
      suffix,
      description: offer.description?.replace(FAKE_NAME, ""),
      kind,
      filterText: offer.filterText ?? label,
      text: layOut(isSnippet ? offer.snippet! : plainOf(offer), isSnippet),
      isSnippet,
      edits: offer.edits ?? [],
      import: offer.import,
      score: (offer.score ?? 0) + (definition && nearby.has(label) ? 1 : 0) - (isDeprecated ? DEPRECATED_PENALTY : 0),
      isDeprecated,
      opensCall: isSnippet && offer.opensCall === true,
      documentation: options.details?.documentation && definition
        ? documentationOf(definition, site.crate, options.only !== undefined)
        : undefined,
    });
  }
  return [...items.values()].sort((a, b) => b.score - a.score);
}

/** Of two names that fit equally well, the one that the code around already uses is likelier. */
function wordsAround({ text, range: { start, end } }: Word): Set<string> {
  return new Set(`${text.slice(Math.max(0, start - NEARBY), start)} ${text.slice(end, end + NEARBY)}`.match(/\w+!?/g));
}

function plainOf({ plain, snippet, label }: Offer): string {
  return plain ?? (snippet === undefined ? label : plainText(snippet));
}

/** Offers indent by tabs from the margin. Editors indent a snippet to its line themselves, but not plain text. */
function layout({ text, range }: Word): (inserted: string, isSnippet: boolean) => string {
  let style: { unit: string; ending: string; indent: string } | undefined;
  return (inserted, isSnippet) => {
    if (!inserted.includes("\n")) return inserted;
    const { unit, ending, indent } = style ??= {
      unit: indentationUnit(text),
      ending: lineEnding(text),
      indent: indentationAt(text, range.start),
    };
    return inserted.replace(
      /\n(\t*)(?=(\n?))/g,
      (_, tabs: string, blank: string) =>
        ending + (isSnippet || (blank && !tabs) ? "" : indent) + unit.repeat(tabs.length),
    );
  };
}
