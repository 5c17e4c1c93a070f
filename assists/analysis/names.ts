/** New names that capture nothing, and whether old ones mean the same in another place. */
import {
  EXPANDED,
  type Expr,
  Flag,
  isHidden,
  isMatchable,
  type Item,
  lexical,
  type Local,
  type Namespace,
  type PathTarget,
  type Semantics,
} from "@ochre/hir/internal";
import { formatPieces } from "@ochre/lexer";
import { ast, Kind, make, type SyntaxElement, type SyntaxNode, type SyntaxToken, type TextRange } from "@ochre/syntax";
import type { Code, Flow } from "./flow.ts";
import { freeLocals } from "./places.ts";

const Scope = ast.union(ast.StmtList, ast.MatchArm, ast.ClosureExpr, ast.ForExpr, ast.Fn, ast.Const, ast.Static);

/** From an element to the end of the code that a local bound there can be seen in, or somewhat further. */
export function regionAfter(at: SyntaxElement): TextRange {
  const holder = at.ancestor(Scope) ?? at.tree.root;
  return { start: at.start, end: holder.end };
}

/** Whether a token may be the name of a local, or the start of a path, going by its neighbours. */
export function isBareName(token: SyntaxToken): boolean {
  if (token.kind !== Kind.IDENT && token.kind !== Kind.SELF_KW) return false;
  const { parent } = token;
  if (parent.kind === Kind.NAME) return true;
  if (parent.kind === Kind.NAME_REF) {
    return ast.Path.cast(parent.parent?.parent)?.qualifier() === undefined && parent.parent?.kind === Kind.PATH_SEGMENT;
  }
  const before = token.previousSignificantToken();
  return !before || !/(?:^|[^.])\.$|::$/.test(token.tree.text.slice(Math.max(0, before.end - 2), before.end));
}

/** The names that a string would capture if it were a format string, with their ranges in the file. */
export function capturesOfString(token: SyntaxToken): (TextRange & { name: string })[] {
  if (token.kind !== Kind.STRING || token.parent.kind !== Kind.TOKEN_TREE) return [];
  return formatPieces(token.text)
    .filter(({ kind, text }) =>
      (kind === "argument" || kind === "width" || kind === "precision") && /^[^\d*]/.test(text)
    )
    .map(({ text, start, end }) => ({ name: text, start: token.start + start, end: token.start + end }));
}

export function* tokensIn(node: SyntaxNode, range: TextRange): Generator<SyntaxToken> {
  for (let token = node.tokenAt(range.start); token && token.start < range.end; token = token.nextToken()) yield token;
}

/** The names written in some code that are or could be locals, in macro arguments and format strings too. */
export function namesSpelledIn(node: SyntaxNode, range: TextRange = node): Set<string> {
  const names = new Set<string>();
  for (const token of tokensIn(node, range)) {
    if (isBareName(token)) names.add(token.text.replace(/^r#/, ""));
    for (const { name } of capturesOfString(token)) names.add(name);
  }
  return names;
}

/** Whether a pattern cannot bind a name that has this meaning. */
export function cannotBeShadowed(target: PathTarget | undefined): boolean {
  const isConstructor = (target?.kind === "struct" || target?.kind === "variant") && target.has(Flag.Tuple);
  return isMatchable(target) || isConstructor || target?.kind === "static";
}

/** The first of `base`, `base_1`, `base_2` and so on that is free. */
export function numbered(base: string, isFree: (name: string) => boolean): string {
  let name = base;
  for (let number = 1; !isFree(name); number++) name = `${base}_${number}`;
  return name;
}

/**
 * Gives names for locals that are bound at `at` and seen in `region`. Each hides nothing, is hidden by nothing, differs
 * from the earlier ones, and has `r#` if it needs it.
 */
export function freshNames(
  semantics: Semantics,
  at: SyntaxElement,
  region: TextRange = regionAfter(at),
): (base: string) => string {
  const { root, edition } = at.tree;
  const taken = namesSpelledIn(root, region);
  for (let local = semantics.localsAt(at); local; local = local.previous) taken.add(local.name);
  // The other names of the same pattern or parameter list are not in scope yet.
  for (const outer of at.ancestors()) {
    const isBinder = ast.Pat.is(outer) || outer.kind === Kind.PARAM_LIST;
    if (isBinder) {
      for (const binding of outer.descendants(ast.IdentPat)) taken.add(binding.name()?.identifier() ?? "");
    }
    if (ast.Expr.is(outer) || ast.Item.is(outer)) break;
  }
  const site = semantics.siteOf(at);
  const isFree = (name: string) =>
    !taken.has(name) && make.identifier(name, edition) !== undefined &&
    !(site && cannotBeShadowed(lexical(site, name, "value", EXPANDED)?.target));
  return (base) => {
    const name = numbered(make.identifier(`${base}_1`, edition) ? base : "value", isFree);
    taken.add(name);
    return make.identifier(name, edition) ?? name;
  };
}

/** A name for a new item that means nothing yet at `site`, and is not written in `near`. */
export function freshItemName(site: Item, base: string, namespace: Namespace, near?: SyntaxNode): string {
  const spelled = near ? namesSpelledIn(near) : new Set();
  const { edition } = site.crate.data;
  const isFree = (name: string) =>
    make.identifier(name, edition) === name && !spelled.has(name) && !lexical(site, name, namespace, EXPANDED);
  return numbered(make.identifier(`${base}_1`, edition) ? base : "item", isFree);
}

/** A label that the item around an element does not have. */
export function freshLabel(_semantics: Semantics, at: SyntaxElement, base = "'l"): string {
  const item = at.ancestor(Owner) ?? at.tree.root;
  const taken = new Set(item.tokens().filter(({ kind }) => kind === Kind.LIFETIME_IDENT).map(({ text }) => text));
  return numbered(base, (name) => !taken.has(name));
}

const Owner = ast.union(ast.Fn, ast.Const, ast.Static);

/** The lone names by which the code refers to items. A macro's own are left out, since no local can hide them. */
function itemNames(flow: Flow, code: Code): Map<string, Expr> {
  const names = new Map<string, Expr>();
  for (const expr of flow.within(code)) {
    if (expr.kind !== "path" || expr.path.anchor || expr.path.segments.length !== 1) continue;
    if (flow.written(expr)) names.set(expr.path.segments[0].name, expr);
  }
  return names;
}

/** A name that the code takes from around it, and that one of `locals` would hide if the code were in their scope. */
export function capturedBy(flow: Flow, code: Code, locals: readonly Local[]): string | undefined {
  const free = [...freeLocals(flow, code).keys()];
  const items = itemNames(flow, code);
  return locals.find((local) =>
    (items.has(local.name) && !isFromMacro(flow, local)) ||
    free.some((other) => other !== local && other.name === local.name && other.context === local.context)
  )?.name;
}

function isFromMacro(flow: Flow, local: Local): boolean {
  return flow.written(local.bindings[0]) === undefined;
}

/** Whether each local and item that an expression names would be the same if it were written at `at`. */
export function meansSameAt(flow: Flow, expr: Expr, at: Pick<Expr, "locals" | "scope">): boolean {
  const visible: Local[] = [];
  for (let local = at.locals; local; local = local.previous) visible.push(local);
  for (const local of freeLocals(flow, expr).keys()) {
    if (visible.find(({ name, context }) => name === local.name && context === local.context) !== local) return false;
    if (isHidden(local, at.scope)) return false;
  }
  const items = itemNames(flow, expr);
  if (visible.some((local) => items.has(local.name) && !isFromMacro(flow, local))) return false;
  if (at.scope === expr.scope) return true;
  const written = flow.written(expr);
  if (!written) return false;
  const same = (name: string, namespace: Namespace) =>
    lexical(expr.scope, name, namespace, EXPANDED)?.target === lexical(at.scope, name, namespace, EXPANDED)?.target;
  const names = namesSpelledIn(flow.semantics.tree(written.path).root, written);
  return [...names].every((name) => same(name, "value") && same(name, "type") && same(name, "macro")) &&
    flow.within(expr).every((part) => {
      const trait = part.kind === "methodCall" ? flow.inference.resolution(part)?.declaration.parent : undefined;
      return trait?.kind !== "trait" || same(trait.name, "type");
    });
}
