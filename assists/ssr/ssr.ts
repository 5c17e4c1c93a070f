/** Structural search and replace: finds code by its shape and by what its paths mean. */
import { type FileRange, type Semantics, workspaceFiles } from "@ochre/hir/internal";
import { rangeContains, type TextRange } from "@ochre/syntax";
import type { SourceChange } from "../edit/source_change.ts";
import { Replacer } from "./replace.ts";
import { resolveRule } from "./resolve.ts";
import { parseRule, RuleError } from "./rule.ts";
import { type Match, matchesIn, nested } from "./search.ts";

/** Where a rule is read from, and where it applies. */
export interface SearchOptions {
  /** The place from which the rule's paths are resolved. What is not found there is looked for in the workspace. */
  readonly context?: { readonly path: string; readonly offset: number };
  /** Files, folders or parts of files to keep to. The default is the whole workspace. */
  readonly within?: readonly { readonly path: string; readonly range?: TextRange }[];
}

/**
 * Checks the syntax of a rule, and says whether it has a replacement.
 *
 * @throws {RuleError} When it is malformed.
 */
export function checkRule(rule: string): { readonly replaces: boolean } {
  return { replaces: parseRule(rule).forms[0].template !== undefined };
}

function* matchesByFile(
  semantics: Semantics,
  text: string,
  { context, within }: SearchOptions,
): Generator<[string, Match[]]> {
  const rule = parseRule(text);
  const anchor = context && semantics.tree(context.path).tokenAt(context.offset);
  const site = anchor ? semantics.siteOf(anchor) : context && semantics.view(context.path)?.site;
  const forms = resolveRule(semantics, rule, { site, locals: anchor && semantics.localsAt(anchor) });
  const { database } = semantics;
  const files = workspaceFiles(database).map(({ source }) => source);
  for (const { path, isLibrary } of new Set(files)) {
    const limits = within?.filter((limit) =>
      path === limit.path || path.startsWith(`${limit.path.replace(/\/$/, "")}/`)
    );
    if (isLibrary || limits?.length === 0) continue;
    const admits = (match: Match) => !limits || limits.some(({ range }) => !range || rangeContains(range, match));
    yield [path, matchesIn(semantics, path, rule, forms).filter(admits)];
  }
}

/**
 * Where the pattern of a rule matches, matches within matches too.
 *
 * @throws {RuleError} When the rule is malformed, or one of its paths means nothing.
 */
export function findMatches(semantics: Semantics, rule: string, options: SearchOptions = {}): FileRange[] {
  return [
    ...matchesByFile(semantics, rule, options).flatMap(([path, matches]) =>
      matches.map(({ start, end }) => ({ path, start, end }))
    ),
  ];
}

/**
 * Applies a rule such as `foo($a, $b) ==>> ($a).foo($b)` wherever it matches.
 *
 * @throws {RuleError} When the rule is malformed or has no replacement, or one of its paths means nothing.
 * @throws {Refusal} When something that the replacement names cannot be named at a match.
 */
export function replaceMatches(semantics: Semantics, rule: string, options: SearchOptions = {}): SourceChange {
  if (!checkRule(rule).replaces) {
    throw new RuleError("the rule has no `==>>` and replacement", { start: rule.length, end: rule.length });
  }
  const edited = [
    ...matchesByFile(semantics, rule, options).flatMap(([path, matches]) => {
      const replacer = new Replacer(semantics, path);
      const { text } = semantics.tree(path);
      const edits = nested(matches).map((match) => replacer.edit(match)).filter((edit) =>
        edit.text !== text.slice(edit.start, edit.end)
      );
      return edits.length > 0 ? [{ path, edits }] : [];
    }),
  ];
  return { edited, created: [], moved: [] };
}
