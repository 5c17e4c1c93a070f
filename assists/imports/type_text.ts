/**
 * Fits the text of a type or constant into the places where a name stood.
 *
 * @module
 */
import { ast, Kind, make } from "@ochre/syntax";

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
