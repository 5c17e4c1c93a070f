/** Says what one segment of a written path names. */
import { ast, Kind, type SyntaxNode } from "@ochre/syntax";
import {
  callOf,
  contextAt,
  deriveWithHelper,
  EXPANDED,
  findMacro,
  isBuiltinAttribute,
  isHidden,
  type Item,
  type Local,
  type Namespace,
  NAMESPACES,
  type PathTarget,
  type Place,
  probePath,
  readSimplePath,
  resolveImportPath,
  resolveSegments,
  type SimplePath,
  TypeLowering,
  usePath,
} from "../def/mod.ts";
import { resolveAssociatedPath } from "../ty/mod.ts";
import type { Definition } from "./definition.ts";
import { isTurnedOff } from "./inactive.ts";
import type { Semantics } from "./semantics.ts";

const NONE: readonly Definition[] = [];

function listOf(definition: Definition | undefined): readonly Definition[] {
  return definition ? [definition] : NONE;
}

/** The namespace in which the last segment of a path that stands directly in `user` is looked up. */
export function namespaceIn(user: SyntaxNode | undefined): Namespace {
  switch (user?.kind) {
    case Kind.PATH_EXPR:
    case Kind.PATH_PAT:
    case Kind.TUPLE_STRUCT_PAT:
    case Kind.ASM_SYM:
      return "value";
    case Kind.MACRO_CALL:
    case Kind.META:
      return "macro";
    default:
      return "type";
  }
}

/** Only the last segment of an import can mean several things, one in each namespace. */
export function segmentMeanings(semantics: Semantics, segment: ast.PathSegment): readonly Definition[] {
  const path = ast.Path.cast(segment.parent);
  const place = semantics.placeOf(segment);
  if (!path || !place) return NONE;
  const top = path.topPath();
  const user = top.parent;
  const isLast = top.index === path.index;
  if (ast.UseTree.is(user)) return isLast ? importTargets(semantics, user) : importedModule(place, user, path);
  if (isLast && user?.kind === Kind.MACRO_CALL) {
    return listOf(place.site.kind === "macroCall" ? callOf(place.site)?.macro : undefined);
  }
  if (user?.kind === Kind.PATH_EXPR && path.singleName() && isLast) {
    const local = localNamedBy(semantics, user, place);
    if (local) return [local];
  }
  const position = path.qualifier() ? path.segments().length - 1 : 0;
  const simple = readSimplePath(place.source, top) ?? readSimplePath(place.source, path);
  if (user?.kind === Kind.META) return listOf(simple && attributeMeaning(place.site, simple, position));
  const namespace = simple?.segments.length === top.segments().length ? namespaceIn(user) : "type";
  const isOff = () => isTurnedOff(semantics, segment);
  const trail = simple ? resolveSegments(place.site, simple, namespace, user?.kind === Kind.VISIBILITY, isOff) : [];
  if (position < trail.length) return [trail[position]];
  if (simple && trail.length === 0) {
    return listOf(isLast && user?.parent?.kind === Kind.TYPE_ARG ? constantNamed(place.site, simple) : undefined);
  }
  if (trail.at(-1)?.kind === "module" || namespace === "macro") return NONE;
  return listOf(
    (isLast ? inferredMeaning(semantics, user) : undefined) ??
      associatedMeaning(place, path, isLast ? namespace : "type"),
  );
}

function localNamedBy(semantics: Semantics, node: SyntaxNode, place: Place): Local | undefined {
  const expr = semantics.exprOf(node);
  if (expr) return expr.kind === "local" ? expr.local : undefined;
  // Code that `cfg` turns off is not lowered, but it still sees the locals around it.
  const name = ast.PathExpr.cast(node)?.path()?.singleName()?.identifier();
  const context = contextAt(place.source, node.start);
  let local = semantics.localsAt(node);
  while (local && (local.name !== name || local.context !== context)) local = local.previous;
  return local && !isHidden(local, place.site) ? local : undefined;
}

/** A constant as a generic argument is parsed as a type. */
function constantNamed(site: Item, path: SimplePath): PathTarget | undefined {
  const target = probePath(site, path, "value")?.target;
  return target?.kind === "const" || target?.kind === "constParam" ? target : undefined;
}

function inferredMeaning(semantics: Semantics, user: SyntaxNode | undefined): Item | undefined {
  const lowered = ast.Expr.is(user) ? semantics.exprOf(user) : ast.Pat.is(user) ? semantics.patOf(user) : undefined;
  const item = lowered && semantics.inferenceAt(user!)?.resolution(lowered)?.item;
  // A record may name its struct through an associated type, which is then what the segment means.
  return item?.kind === "struct" || item?.kind === "union" ? undefined : item;
}

function associatedMeaning(place: Place, path: ast.Path, namespace: "type" | "value"): Item | undefined {
  const lowered = new TypeLowering(place).path(path, namespace);
  let owner = place.site;
  while (owner.kind === "block" || owner.kind === "macroCall") owner = owner.parent!;
  return resolveAssociatedPath(lowered, owner, namespace, place.site)[lowered.segments.length - lowered.resolved - 1];
}

function importedModule(place: Place, tree: ast.UseTree, qualifier: ast.Path): readonly Definition[] {
  const path = usePath(place.source, tree, qualifier);
  return listOf(path && resolveSegments(place.site, path, "type", true)[path.segments.length - 1]);
}

/** What the path of a tree in a `use` names. */
export function importTargets(semantics: Semantics, tree: ast.UseTree): readonly Definition[] {
  const place = semantics.placeOf(tree);
  const path = place && usePath(place.source, tree);
  if (!place || !path) return NONE;
  const isPrefix = tree.useTreeList() ?? tree.starToken() ?? tree.path()?.text === "self";
  const namespaces = isPrefix ? ["type" as const] : NAMESPACES;
  const find = (namespace: Namespace) =>
    resolveSegments(place.site, path, namespace, true)[path.segments.length - 1] ?? [];
  const known = namespaces.flatMap((namespace) => importedQuickly(place.site, path, namespace) ?? []);
  return [...new Set(known.length > 0 ? known : namespaces.flatMap(find))];
}

/** Most imports mean nothing in two of the namespaces, and that is not worth running derives to confirm. */
function importedQuickly(use: Item, path: SimplePath, namespace: Namespace): PathTarget | undefined {
  return resolveImportPath(use, path, namespace, EXPANDED)?.target;
}

/** What segment number `position` of an attribute's path names. */
export function attributeMeaning(site: Item, path: SimplePath, position: number): Definition | undefined {
  const name = path.segments[position];
  if (isBuiltinAttribute(path.segments.join("::"))) return { kind: "builtinAttribute", name };
  if (position < path.segments.length - 1) return resolveSegments(site, path, "macro", false)[position];
  let subject = site;
  while (subject.kind === "field" || subject.kind === "variant") subject = subject.parent!;
  const derive = path.segments.length === 1 ? deriveWithHelper(subject, name) : undefined;
  return derive ? { kind: "deriveHelper", name, derive } : findMacro(site, path, "attribute");
}
