/** Names that mean nothing, and paths through what is private. */
import {
  body,
  EXPANDED,
  failsAfter,
  hasUnexpandedAttribute,
  importTargets,
  isCertainlyBrokenImport,
  type Item,
  lookup,
  mayHideNames,
  mentionsOf,
  type Namespace,
  namespaceIn,
  NAMESPACES,
  type PathTarget,
  privateField,
  reaches,
  readItem,
  readSimplePath,
  resolveSegments,
  type SimplePath,
  usePath,
} from "@ochre/hir/internal";
import { ast, Kind, type SyntaxNode } from "@ochre/syntax";
import type { Report } from "./diagnostic.ts";

const IMPORTING = ["auto_import", "qualify_path"];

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
  if (isCertainlyBrokenImport(site, path)) {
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
  if (isLone && path.segments[0] === "self" && user.kind === Kind.PATH_EXPR) {
    if (mayBeLocal(report, user, "self")) return;
    return report.written(node, "unresolved-ident", "cannot find value `self`: only a method has it");
  }
  const trail = resolveSegments(site, path, namespace, false);
  const hidden = isLone ? undefined : firstPrivate(site, path, trail, [namespace]);
  if (hidden !== undefined) return reportPrivate(report, node.segments()[hidden].nameRef()!, path.segments[hidden]);
  if (trail.length === path.segments.length) {
    return namespace === "value" ? checkConstructor(report, node, site, trail[trail.length - 1]) : undefined;
  }
  if (!failsAfter(site, path, trail)) return;
  // A constant as a generic argument is parsed as a type.
  if (
    user.parent?.kind === Kind.TYPE_ARG && resolveSegments(site, path, "value", false).length === path.segments.length
  ) return;
  if (isLone && namespace === "value" && mayBeLocal(report, user, path.segments[0])) return;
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

/** A tuple struct's constructor is as private as the most private of its fields. */
function checkConstructor(report: Report, node: ast.Path, site: Item, target: PathTarget): void {
  if (target.kind !== "struct" || !privateField(target, site) || hasUnexpandedAttribute(target)) return;
  const message = `the constructor of \`${target.name}\` is private, because one of its fields is`;
  report.written(node.segment()?.nameRef() ?? node, "private-item", message);
}

/** Code that was lost may have bound the name, and code that was not lowered sees no locals. */
export function mayBeLocal({ semantics }: Report, node: SyntaxNode, name: string): boolean {
  const owner = semantics.ownerOf(node);
  if (!owner || (ast.Expr.is(node) && !semantics.exprOf(node))) return true;
  if (!body(owner).isPartial) return false;
  const whole = readItem(owner)?.node;
  if (!whole || whole.tree.parseErrors.some(({ range }) => range.start <= whole.end && range.end >= whole.start)) {
    return true;
  }
  // Only a macro call was lost, and hygiene lets it bind no name but one that is passed to it.
  const passed = [...whole.descendants(ast.MacroCall)].map((call) => call.tokenTree()?.text).join(" ");
  const mentions = passed.split(/[^'\p{XID_Continue}]+/u).filter((word) => word === name).length;
  return mentions > (semantics.fileOf(node) === owner.file ? 0 : 1);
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
  } else if (!mayBeLocal(report, user, token.text)) {
    report.written(node, "undeclared-label", `use of undeclared label \`${token.text}\``);
  }
}
