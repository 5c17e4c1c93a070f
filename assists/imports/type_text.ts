/**
 * Types as they are written: what their syntax means and leaves out, and how their text fits other places.
 *
 * @module
 */
import { ast, Kind, make, type SyntaxNode, type TextRange } from "@ochre/syntax";
import {
  genericParams,
  Item,
  segmentMeanings,
  type Semantics,
  type Ty,
  TypeLowering,
  types,
} from "@ochre/hir/internal";
import { ownerAt } from "./paths.ts";

/** A type as it can stand before `::`, `(` or `{` in an expression or pattern. */
export function asQualifier(text: string): string {
  const type = make.type`${text}`;
  if (type?.kind !== Kind.PATH_TYPE) return `<${text}>`;
  let result = text;
  for (const segment of type.path()?.segments().reverse() ?? []) {
    const list = segment.genericArgList();
    const at = list && !list.colon2Token() ? list.start - type.start : undefined;
    if (at !== undefined) result = `${result.slice(0, at)}::${result.slice(at)}`;
  }
  return result;
}

/** The text that replaces a whole path. `constantType` is given when the path named a const parameter. */
export function inPlaceOf(path: ast.Path, text: string, constantType?: string): string {
  const user = path.parent;
  const around = user?.parent;
  if (constantType !== undefined) {
    if (around?.kind === Kind.CONST_ARG || around?.kind === Kind.TYPE_ARG) return text;
    // A bare literal would be an `i32`.
    if (/^-?\d[\d_]*$/.test(text)) return text[0] === "-" ? `(${text}${constantType})` : text + constantType;
    return text.startsWith("{") ? `(${text})` : text;
  }
  if (user?.kind !== Kind.PATH_TYPE) return asQualifier(text);
  const type = make.type`${text}`;
  const isSum = (type?.child(ast.TypeBoundList)?.bounds().length ?? 0) > 1;
  const isTight = around?.kind === Kind.REF_TYPE || around?.kind === Kind.PTR_TYPE || around?.kind === Kind.CAST_EXPR ||
    (around?.kind === Kind.RET_TYPE && around.parent?.kind !== Kind.FN);
  // `x as Vec<u8> < y` is fine, but `Fn() -> dyn A + Send` would give the bound away.
  const isOpen = type?.kind === Kind.DYN_TRAIT_TYPE || type?.kind === Kind.IMPL_TRAIT_TYPE;
  return isOpen && isTight && (isSum || user.nextSignificantToken()?.kind === Kind.PLUS) ? `(${text})` : text;
}

/** Visits two types in step, as far as they have the same shape. `visit` returns whether to go deeper. */
export function zipTypes(
  one: SyntaxNode,
  other: SyntaxNode,
  visit: (one: SyntaxNode, other: SyntaxNode) => boolean,
): void {
  if (!visit(one, other) || one.kind !== other.kind) return;
  const parts = (node: SyntaxNode) =>
    ast.PathType.is(node) ? node.path()?.segment()?.genericArgList()?.genericArgs() ?? [] : node.children();
  const others = parts(other);
  for (const [index, part] of parts(one).entries()) if (others[index]) zipTypes(part, others[index], visit);
}

/** The type that a node stands for, in terms of the parameters around it. */
export function typeOfSyntax(semantics: Semantics, node: ast.Type): Ty {
  const place = semantics.placeOf(node);
  return place ? types.lowerType(new TypeLowering(place).type(node), ownerAt(place.site)) : types.UNKNOWN;
}

/** The places where a type leaves a lifetime to be inferred. Those of a `fn(..)` or `Fn(..)` are its own affair. */
export function elidedLifetimes(semantics: Semantics, type: ast.Type): ElidedLifetime[] {
  const found: ElidedLifetime[] = [];
  const insertion = (at: number, before: string, after: string) => found.push({ start: at, end: at, before, after });
  type.walk((node) => {
    const isSugar = node.kind === Kind.RET_TYPE || node.kind === Kind.PARENTHESIZED_ARG_LIST;
    if (isSugar || node.kind === Kind.FN_PTR_TYPE) return false;
    if (ast.RefType.is(node) && !node.lifetime()) insertion(node.start + 1, "", " ");
    if (ast.Lifetime.is(node) && node.text === "'_") found.push({ ...node.range, before: "", after: "" });
    const segment = ast.PathType.cast(node)?.path()?.segment();
    const [target] = segment ? segmentMeanings(semantics, segment) : [];
    const list = segment?.genericArgList();
    if (!(target instanceof Item) || list?.child(ast.LifetimeArg)) return true;
    const count = genericParams(target).filter(({ kind }) => kind === "lifetimeParam").length;
    for (let index = 0; index < count; index++) {
      if (list) insertion(list.childToken(Kind.L_ANGLE)!.end, "", ", ");
      else insertion(segment!.end, index === 0 ? "<" : ", ", index === count - 1 ? ">" : "");
    }
  });
  return found;
}

/** A range to be replaced by a lifetime, with the text that must go around it. */
export interface ElidedLifetime extends TextRange {
  readonly before: string;
  readonly after: string;
}

/** A `dyn` type that does not say how long it lives, so that its surroundings decide. */
export function isOpenObject(type: SyntaxNode | undefined): type is ast.DynTraitType {
  return ast.DynTraitType.is(type) && !type.typeBoundList()?.bounds().some((bound) => bound.lifetime());
}
