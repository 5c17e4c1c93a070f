/**
 * The name at the cursor that means nothing yet, and the items that would make sense in its place.
 *
 * @module
 */
import { ast, Kind, type SyntaxNode, type SyntaxToken } from "@ochre/syntax";
import {
  EXPANDED,
  Flag,
  genericParams,
  isAdt,
  isVisibleFrom,
  type Item,
  lookup,
  member,
  members,
  type Namespace,
  namespaceIn,
  reaches,
  segmentMeanings,
  type Semantics,
  signature,
  styleOf,
  type Ty,
  TypeLowering,
  types,
} from "@ochre/hir/internal";
import type { AssistContext } from "../../context.ts";
import { type Importable, importables, ownerAt, traitMembers } from "../../imports/mod.ts";
import { separatorBefore } from "../../imports/reach.ts";

/** `token` is as written, and the nodes are where macros put it. */
export type Unresolved =
  & { readonly token: SyntaxToken; readonly site: Item }
  & (
    | { readonly kind: "name"; readonly candidates: readonly Importable[] }
    | { readonly kind: "method"; readonly call: ast.MethodCallExpr; readonly type: Ty; readonly members: Item[] }
    | { readonly kind: "associated"; readonly path: ast.Path; readonly members: Item[] }
  );

const answers = new WeakMap<AssistContext, Unresolved | undefined>();

export function unresolvedAtCursor(cx: AssistContext): Unresolved | undefined {
  if (!answers.has(cx)) answers.set(cx, find(cx));
  return answers.get(cx);
}

function find(cx: AssistContext): Unresolved | undefined {
  const { semantics } = cx;
  const inner = cx.nodeAtCursor(ast.union(ast.Path, ast.MethodCallExpr, ast.TokenTree, ast.ArgList));
  const names = ast.Path.is(inner)
    ? inner.topPath().segments().map((segment) => segment.nameRef()?.firstToken())
    : [ast.MethodCallExpr.is(inner) ? inner.nameRef()?.firstToken() : cx.tokenAtCursor(Kind.IDENT)];
  for (const token of names) {
    if (token?.kind !== Kind.IDENT || token.closest(ast.Use)) continue;
    for (const copy of semantics.descend(token)) {
      const site = semantics.siteOf(copy);
      // An import is written where the token is, so a macro must not move it to another module.
      const found = site && site.module === semantics.siteOf(token)?.module && examine(semantics, token, copy, site);
      if (found) return found;
    }
  }
}

function examine(semantics: Semantics, token: SyntaxToken, copy: SyntaxToken, site: Item): Unresolved | undefined {
  const name = copy.text.replace("r#", "");
  const holder = copy.parent.parent;
  if (copy.parent.kind === Kind.TOKEN_TREE) {
    const isDerive = copy.parent.previousSignificantToken()?.text === "derive" && !separatorBefore(copy) &&
      !copy.nextSignificantToken()?.text.startsWith(":");
    if (!isDerive || semantics.mentionsAt(copy).length > 0) return undefined;
    const candidates = importables(site, name, "exact")
      .filter(({ item, namespace }) => namespace === "macro" && styleOf(item) === "derive");
    return { kind: "name", token, site, candidates };
  }
  if (copy.parent.kind !== Kind.NAME_REF) return undefined;
  const owner = ownerAt(site);
  if (ast.MethodCallExpr.is(holder)) {
    const expr = semantics.exprOf(holder);
    const inference = expr && semantics.inferenceAt(holder);
    if (expr?.kind !== "methodCall" || !inference || inference.resolution(expr)) return undefined;
    const type = inference.typeOf(expr.receiver);
    if (types.stripReferences(type) === types.UNKNOWN) return undefined;
    const members = traitMembers(site, name, "exact").filter((each) =>
      signature(each).inputs.length === expr.args.length + 1 &&
      types.methodsOf(type, owner, site, [each.parent!]).includes(each)
    );
    return { kind: "method", token, site, call: holder, type, members };
  }
  const path = ast.PathSegment.is(holder) ? ast.Path.cast(holder.parent) : undefined;
  if (!path || segmentMeanings(semantics, path.segment()!).length > 0 || !isLive(semantics, path)) return undefined;
  if (!path.qualifier()) {
    if (path.segment()?.colon2Token()) return undefined;
    const candidates = importables(site, name, "exact").filter((each) => fits(semantics, each, path, site));
    const wanted = candidates.length > 1 ? wantedType(semantics, path.topPath()) : undefined;
    const isWanted = ({ item }: Importable) =>
      types.containsType(wanted!, ({ head }) => head.item === (item.kind === "variant" ? item.parent : item));
    const telling = wanted ? candidates.filter(isWanted) : [];
    return { kind: "name", token, site, candidates: telling.length > 0 ? telling : candidates };
  }
  const place = semantics.placeOf(path);
  if (!place || path.parent?.kind !== Kind.PATH_EXPR) return undefined;
  const lowered = new TypeLowering(place).path(path, "value");
  const type = types.typeOfPathPrefix(lowered, lowered.segments.length - 1, owner);
  const members = type === types.UNKNOWN
    ? []
    : traitMembers(site, name, "exact").filter((each) =>
      types.associatedItemsOf(type, owner, site, [each.parent!]).includes(each)
    );
  return { kind: "associated", token, site, path, members };
}

/** In code that `cfg` turns off, a name may well be declared by other such code. */
function isLive(semantics: Semantics, path: ast.Path): boolean {
  for (let site = semantics.siteOf(path); site; site = site.parent) if (site.has(Flag.Inactive)) return false;
  const expr = path.closest(ast.PathExpr);
  return !expr || !semantics.ownerOf(expr) || !!expr.closest(ast.ConstArg) || semantics.exprOf(expr) !== undefined;
}

/** Whether the code around `path`, which is one name, could compile if that name meant the candidate. */
function fits(semantics: Semantics, { item, namespace }: Importable, path: ast.Path, site: Item): boolean {
  const top = path.topPath();
  const user = top.parent;
  if (namespace !== (top.equals(path) ? namespaceOfUse(user, item) : "type")) return false;
  if (!takesArguments(item, path, top.equals(path) && user?.kind === Kind.PATH_TYPE)) return false;
  let target = item;
  const rest = top.segments().slice(1).map((segment) => segment.nameRef()?.identifier() ?? "");
  for (const [index, name] of rest.entries()) {
    const wanted = index === rest.length - 1 ? namespaceIn(user) : "type";
    const holdsNames = target.kind === "module" || target.kind === "enum";
    const next = holdsNames ? lookup(target, name, wanted, EXPANDED) : undefined;
    if (!next) return target.kind !== "module" && hasAssociated(target, name, site, user);
    if (next.target.kind === "builtinType" || !reaches(next.visibility, site)) return false;
    target = next.target;
  }
  return suits(semantics, target, user, site);
}

function namespaceOfUse(user: SyntaxNode | undefined, item: Item): Namespace {
  return item.kind === "const" && user?.parent?.kind === Kind.TYPE_ARG ? "value" : namespaceIn(user);
}

function takesArguments(item: Item, path: ast.Path, needsAll: boolean): boolean {
  const given = path.segment()?.genericArgList()?.genericArgs()
    .filter((arg) => arg.kind === Kind.TYPE_ARG || arg.kind === Kind.CONST_ARG).length ?? 0;
  const owner = item.kind === "variant" ? item.parent! : item;
  const params = genericParams(owner).filter(({ kind, origin }) => kind !== "lifetimeParam" && origin === "declared");
  const required = params.filter(({ index }) => !signature(owner).defaults[index]).length;
  if (path.segment()?.parenthesizedArgList()) return item.kind === "trait";
  return given <= params.length && (given >= required || (given === 0 && !needsAll));
}

function hasAssociated(item: Item, name: string, site: Item, user: SyntaxNode | undefined): boolean {
  if (item.kind === "trait") return types.supertraits(item).some((trait) => member(trait, name).length > 0);
  if (!isAdt(item) && item.kind !== "typeAlias") return false;
  const type = types.substitute(types.typeOfItem(item), []);
  if (type.kind === "adt" && type.item.kind === "enum" && member(type.item, name).length > 0) return true;
  const found = types.associatedItemsOf(type, ownerAt(site), site).find((each) => each.name === name);
  const args = argumentsOf(user);
  return found !== undefined && (found.kind !== "function" || !args || signature(found).inputs.length === args.length);
}

function argumentsOf(user: SyntaxNode | undefined): ast.Expr[] | undefined {
  const call = ast.CallExpr.cast(user?.parent);
  return call?.expr()?.equals(user) ? call.argList()?.args() : undefined;
}

function suits(semantics: Semantics, item: Item, user: SyntaxNode | undefined, site: Item): boolean {
  const areFieldsVisible = () => members(item).every((field) => isVisibleFrom(field, site));
  switch (user?.kind) {
    case Kind.MACRO_CALL:
      return styleOf(item) === "bang";
    case Kind.META:
      return styleOf(item) === "attribute";
    case Kind.PATH_TYPE: {
      const { parent } = user;
      const isTrait = parent?.kind === Kind.TYPE_BOUND || ast.Impl.cast(parent)?.traitType()?.equals(user) ||
        ast.TypeAnchor.cast(parent)?.traitType()?.equals(user);
      if (item.kind === "trait") return !!isTrait || user.tree.edition < 2021;
      return !isTrait && item.kind !== "module" && item.kind !== "variant";
    }
    case Kind.RECORD_EXPR:
    case Kind.RECORD_PAT: {
      if (item.kind === "typeAlias") return true;
      const list = (user as ast.RecordExpr | ast.RecordPat).fieldList();
      const fields = list?.fields().map((field) => member(item, field.fieldName()?.identifier() ?? "")[0]) ?? [];
      const isRecord = item.kind === "struct" || item.kind === "union" || item.kind === "variant";
      return isRecord && fields.every((field) => field && isVisibleFrom(field, site));
    }
    case Kind.TUPLE_STRUCT_PAT:
      return item.has(Flag.Tuple) && areFieldsVisible();
    case Kind.PATH_EXPR:
      return (!item.has(Flag.Tuple) || areFieldsVisible()) && suitsCall(semantics, item, user, site);
    default:
      return true;
  }
}

function suitsCall(semantics: Semantics, item: Item, callee: SyntaxNode, site: Item): boolean {
  const args = argumentsOf(callee);
  if (!args || item.kind === "const" || item.kind === "static") return true;
  if (item.kind !== "function" && !item.has(Flag.Tuple)) return false;
  const { params, isVariadic } = types.signatureOf(item);
  if (isVariadic || args.some((arg) => arg.attrs().length > 0)) return true;
  return params.length === args.length && args.every((arg, index) => {
    const type = semantics.typeOf(arg);
    // Without a callee, the type of a number is only a guess, and that of a closure is not known.
    if (!type || types.containsType(type, (part) => part.kind === "closure" || /^(i32|f64)$/.test(nameOf(part)))) {
      return true;
    }
    return types.coercesTo(type, types.substitute(params[index], []), ownerAt(site));
  });
}

function nameOf(type: Ty): string {
  return type.kind === "primitive" ? type.name : "";
}

/** The type of the value that a path builds, matches or annotates, as far as the code around it shows. */
function wantedType(semantics: Semantics, path: ast.Path): Ty | undefined {
  const user = path.parent;
  const inference = semantics.inferenceAt(path);
  if (ast.Type.is(user)) {
    const holder = user.ancestor(ast.union(ast.LetStmt, ast.RetType, ast.Expr));
    const value = ast.LetStmt.cast(holder)?.initializer() ??
      ast.Fn.cast(holder?.parent)?.body()?.stmtList()?.tailExpr();
    return value && semantics.typeOf(value);
  }
  if (ast.Pat.is(user)) return semantics.typeOf(user);
  const expr = user && semantics.exprOf(argumentsOf(user) ? user.parent! : user);
  return expr && inference?.expectedType(expr);
}
