/** Names that mean nothing, and paths through what is private. */
import {
  body,
  EXPANDED,
  importTargets,
  type Item,
  lookup,
  mayHideNames,
  mentionsOf,
  type Namespace,
  namespaceIn,
  NAMESPACES,
  type PathTarget,
  preludeModule,
  provesAbsence,
  reaches,
  readSimplePath,
  resolveSegments,
  rootModule,
  scopesAround,
  type SimplePath,
  usePath,
} from "@ochre/hir/internal";
import { ast, Kind, type SyntaxNode } from "@ochre/syntax";
import type { Report } from "./diagnostic.ts";

const IMPORTING = ["auto_import", "qualify_path"];

/** Whether the failure to find the first name of a path shows that it means nothing. */
export function isCertainlyUnknown(site: Item, name: string): boolean {
  if (!preludeModule(site.crate) || /^(?:self|super|crate|Self|\$crate)$/.test(name)) return false;
  return scopesAround(site).every((scope) => provesAbsence(scope, name, site));
}

/** Whether it is sure that the segment of `path` which follows `trail` means nothing. */
function failsAfter(site: Item, path: SimplePath, trail: readonly PathTarget[]): boolean {
  const name = path.segments[trail.length];
  const last = trail.at(-1);
  if (last) return last.kind === "module" && provesAbsence(last, name, site);
  // In the 2015 edition an import starts at the root, and in any edition an `extern crate` there counts everywhere.
  const root = rootModule(site.crate);
  const viaRoot = site.crate.data.edition === 2015 ? provesAbsence(root, name, site) : !declaresCrate(root, name);
  return viaRoot && isCertainlyUnknown(site, name);
}

function declaresCrate(root: Item, name: string): boolean {
  return !provesAbsence(root, name) && !mayHideNames(root);
}

/** The position of the first segment that names something which `site` may not name. */
function firstPrivate(
  site: Item,
  path: SimplePath,
  trail: readonly PathTarget[],
  last: readonly Namespace[],
): number | undefined {
  for (let position = 1; position < path.segments.length; position++) {
    const module = trail[position - 1];
    if (module?.kind !== "module") return undefined;
    const namespaces = position === path.segments.length - 1 ? last : ["type" as const];
    const isHidden = (namespace: Namespace) => {
      const binding = lookup(module, path.segments[position], namespace, EXPANDED);
      return binding && binding.via?.item.kind !== "externCrate" && !reaches(binding.visibility, site);
    };
    const first = namespaces.map(isHidden);
    if (first.includes(true) && !first.includes(false) && !mayHideNames(module)) return position;
  }
}

function reportPrivate(report: Report, node: SyntaxNode, name: string): void {
  report.written(node, "private-item", `\`${name}\` is private`, { assists: ["fix_visibility"] });
}

export function checkImport(report: Report, tree: ast.UseTree): void {
  const { semantics } = report;
  const place = tree.useTreeList() ? undefined : semantics.placeOf(tree);
  const path = place && usePath(place.source, tree);
  if (!place || !path || path.context || path.segments.length === 0) return;
  const { site } = place;
  const trail = resolveSegments(site, path, "type", true).slice(0, path.segments.length - 1);
  const written = tree.path() ?? tree;
  if (importTargets(semantics, tree).length > 0) {
    const hidden = firstPrivate(site, path, trail, tree.starToken() ? ["type"] : NAMESPACES);
    const own = tree.path()?.segments() ?? [];
    if (hidden !== undefined) {
      reportPrivate(report, own[hidden - path.segments.length + own.length] ?? written, path.segments[hidden]);
    }
    return;
  }
  const last = trail.at(-1);
  if (last?.kind === "enum" ? !mayHideNames(last) : failsAfter(site, path, trail)) {
    report.written(written, "unresolved-import", `unresolved import \`${path.segments.join("::")}\``);
  }
}

export function checkPath(report: Report, node: ast.Path): void {
  const { semantics } = report;
  const user = node.parent;
  if (!user || user.kind === Kind.USE_TREE || user.kind === Kind.VISIBILITY) return;
  const namespace = namespaceIn(user);
  const isLone = !node.qualifier();
  if (isLone && user.kind === Kind.PATH_EXPR && semantics.exprOf(user)?.kind === "local") return;
  const place = semantics.placeOf(node);
  const path = place && readSimplePath(place.source, node);
  if (!place || !path) return;
  const { site } = place;
  const trail = resolveSegments(site, path, namespace, false);
  const hidden = isLone ? undefined : firstPrivate(site, path, trail, [namespace]);
  if (hidden !== undefined) return reportPrivate(report, node.segments()[hidden].nameRef()!, path.segments[hidden]);
  if (trail.length === path.segments.length || !failsAfter(site, path, trail)) return;
  // A constant as a generic argument is parsed as a type.
  if (
    user.parent?.kind === Kind.TYPE_ARG && resolveSegments(site, path, "value", false).length === path.segments.length
  ) return;
  if (isLone && namespace === "value" && mayBeLocal(report, user)) return;
  const name = node.segments()[trail.length].nameRef()!;
  const within = trail.length > 0 ? `\`${path.segments[trail.length - 1]}\`` : "this scope";
  const isLast = trail.length === path.segments.length - 1;
  const sort = !isLast
    ? "module or type"
    : namespace === "type"
    ? "type"
    : user.parent?.kind === Kind.CALL_EXPR
    ? "function"
    : "value";
  const assists = [...IMPORTING, "generate_function"];
  report.written(
    name,
    isLast ? "unresolved-ident" : "unresolved-path",
    `cannot find ${sort} \`${name.text}\` in ${within}`,
    { assists },
  );
}

/** Code that was lost may have bound the name, and code that was not lowered sees no locals. */
export function mayBeLocal(report: Report, node: SyntaxNode): boolean {
  const owner = report.semantics.ownerOf(node);
  return !owner || body(owner).isPartial || (ast.Expr.is(node) && !report.semantics.exprOf(node));
}

export function checkLifetime(report: Report, node: ast.Lifetime): void {
  const token = node.firstToken();
  const user = node.parent;
  if (!token || !user || token.text === "'static" || token.text === "'_" || user.kind === Kind.LABEL) return;
  if (user.kind === Kind.LIFETIME_PARAM || mentionsOf(report.semantics, token).length > 0) return;
  if (user.kind !== Kind.BREAK_EXPR && user.kind !== Kind.CONTINUE_EXPR) {
    // A binder around a macro call is in another tree than the lifetimes that are passed to it.
    if (report.semantics.fileOf(node)?.kind === "file") {
      report.written(node, "undeclared-lifetime", `use of undeclared lifetime \`${token.text}\``);
    }
  } else if (!mayBeLocal(report, user)) {
    report.written(node, "undeclared-label", `use of undeclared label \`${token.text}\``);
  }
}
