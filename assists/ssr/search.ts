/** Finds the matches of a rule in one file, in macro arguments too, and nests them. */
import { checkCancelled, type Semantics, walkExpansions } from "@ochre/hir/internal";
import { Kind, rangeContains, type SyntaxNode, type TextRange } from "@ochre/syntax";
import { type Bound, matchNode } from "./matcher.ts";
import type { ResolvedForm } from "./resolve.ts";
import type { Rule } from "./rule.ts";

/** A match, with the ranges at which its parts are written in the file. */
export interface Match extends TextRange {
  readonly form: ResolvedForm;
  /** It may be in an expansion. */
  readonly node: SyntaxNode;
  readonly bindings: ReadonlyMap<string, Bound & TextRange>;
  /** The matches directly within its placeholders. */
  readonly inner: Match[];
}

function located(
  semantics: Semantics,
  path: string,
  form: ResolvedForm,
  node: SyntaxNode,
  bound: ReadonlyMap<string, Bound>,
): Match | undefined {
  const whole = semantics.writtenRange(node);
  if (whole?.path !== path) return undefined;
  const bindings = new Map<string, Bound & TextRange>();
  for (const [name, each] of bound) {
    const range = semantics.writtenRange(node, { start: each.first.start, end: each.last.end });
    if (!range) return undefined;
    bindings.set(name, { ...each, start: range.start, end: range.end });
  }
  return { start: whole.start, end: whole.end, form, node, bindings, inner: [] };
}

/** All matches by position, outer ones first. */
export function matchesIn(semantics: Semantics, path: string, rule: Rule, forms: readonly ResolvedForm[]): Match[] {
  const found = new Map<string, Match>();
  const search = (root: SyntaxNode) => {
    checkCancelled();
    root.walk((node) => {
      if (node.kind === Kind.TOKEN_TREE) return false;
      for (const form of forms) {
        const bound = matchNode(semantics, form, rule.constraints, node);
        const match = bound && located(semantics, path, form, node, bound);
        if (match && !found.has(`${match.start} ${match.end}`)) found.set(`${match.start} ${match.end}`, match);
      }
    });
  };
  const { root } = semantics.tree(path);
  search(root);
  walkExpansions(semantics, root, search);
  return [...found.values()].sort((a, b) => a.start - b.start || b.end - a.end);
}

/** The outermost matches, each with those in its placeholders. A match in any other part of another is dropped. */
export function nested(matches: readonly Match[]): Match[] {
  const top: Match[] = [];
  const open: Match[] = [];
  for (const match of matches) {
    while (open.length > 0 && open[open.length - 1].end <= match.start) open.pop();
    const outer = open.at(-1);
    if (outer && ![...outer.bindings.values()].some((bound) => rangeContains(bound, match))) continue;
    (outer?.inner ?? top).push(match);
    open.push(match);
  }
  return top;
}
