/** Spells the parts of a header on one line, the same way however they were laid out or whichever macro made them. */
import { ast, Kind, type SyntaxElement, type SyntaxNode, type SyntaxToken } from "@ochre/syntax";

const NO_SPACE_AFTER = new Set(["(", "[", "<", "::", "&", "&&", "*", "?", "!", "-", "$", "~"]);
const NO_SPACE_BEFORE = new Set([")", "]", ">", ",", ";", ":"]);
const ATTACHED = ast.union(
  ast.GenericArgList,
  ast.GenericParamList,
  ast.ParamList,
  ast.ParenthesizedArgList,
  ast.ReturnTypeSyntax,
  ast.UseBoundGenericArgs,
  ast.TupleFieldList,
);

/** A type, bound, pattern or other part of a header, without comments, attributes or trailing commas. */
export function oneLine(node: SyntaxNode | undefined): string {
  if (!node) return "";
  const { tree } = node;
  let text = "";
  let last = "";
  for (let index = node.index, end = tree.green.after(index); index < end;) {
    const element = tree.elementAt(index);
    const isWhole = element.isToken || element.kind === Kind.CONST_ARG || element.kind === Kind.MACRO_CALL;
    const isSkipped = isLeftOut(element);
    index = isWhole || isSkipped ? tree.green.after(index) : index + 1;
    if (!isWhole || isSkipped) continue;
    const piece = element.isToken ? element.text : collapsed(element);
    if (text && !NO_SPACE_AFTER.has(last) && !NO_SPACE_BEFORE.has(piece) && !isAttached(element)) text += " ";
    text += last = piece;
  }
  return text;
}

/** Code with each run of whitespace and comments as one space. */
export function collapsed(node: SyntaxNode): string {
  let text = "";
  for (const token of node.tokens()) text += token.isTrivia ? text.endsWith(" ") ? "" : " " : token.text;
  return text.trim();
}

/** Whether a bound serves only `std`'s unstable work on constant traits and sizes, and so tells a reader nothing. */
function isInternalBound(bound: SyntaxElement | undefined): boolean {
  return bound?.kind === Kind.TYPE_BOUND && /const\W+(?:\w+::)*Destruct$/.test(bound.text);
}

/** The bounds of a list that are worth showing, joined by `+`. */
export function boundsText(list: ast.TypeBoundList | undefined): string {
  return list?.bounds().filter((bound) => !isInternalBound(bound)).map(oneLine).join(" + ") ?? "";
}

function isLeftOut(element: SyntaxElement): boolean {
  if (!element.isToken) return element.kind === Kind.ATTR;
  if (element.isTrivia) return true;
  if (element.kind === Kind.COMMA) return isTrailing(element);
  // `[const] Trait` and `~const Trait` are unstable, and mean `Trait` to everyone else.
  return element.parent.kind === Kind.TYPE_BOUND && /^(?:[[\]~]|const)$/.test(element.text);
}

function isTrailing(comma: SyntaxToken): boolean {
  if (!/^[)>\]}]$/.test(comma.nextSignificantToken()?.text ?? "")) return false;
  const { parent } = comma;
  return (parent.kind !== Kind.TUPLE_TYPE && parent.kind !== Kind.TUPLE_PAT) || parent.children().length > 1;
}

function isAttached(element: SyntaxElement): boolean {
  const parent = element.parent;
  if (!parent) return false;
  if (element.kind === Kind.COLON2) return parent.kind !== Kind.PATH_SEGMENT;
  if (element.kind !== Kind.L_PAREN && element.kind !== Kind.L_ANGLE) return false;
  return parent.kind === Kind.VISIBILITY || parent.kind === Kind.TUPLE_STRUCT_PAT || ATTACHED.has(parent.kind);
}
