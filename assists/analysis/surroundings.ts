/** What holds where code stands, and what stands in it that is not code. */
import { type Expr, Flag } from "@ochre/hir/internal";
import { ast, Kind, rangeContains, type SyntaxNode, type SyntaxToken, type TextRange } from "@ochre/syntax";
import type { Flow } from "./flow.ts";

/** Whether an expression may have to be evaluated by the compiler. */
export function isConstContext(flow: Flow, expr: Expr): boolean {
  let child = expr;
  for (const outer of flow.ancestors(expr)) {
    if (outer.kind === "closure") return false;
    if (outer.kind === "block" ? outer.modifier === "const" : outer.kind === "repeat" && outer.count === child) {
      return true;
    }
    child = outer;
  }
  return flow.owner.kind !== "function" || flow.owner.has(Flag.Const);
}

/** Whether unsafe operations are allowed at an expression. */
export function isInUnsafe(flow: Flow, expr: Expr): boolean {
  return flow.owner.has(Flag.Unsafe) ||
    flow.ancestors(expr).some((outer) => outer.kind === "block" && outer.modifier === "unsafe");
}

function isConditional(attribute: ast.Attr): boolean {
  return /^cfg(?:_attr)?$/.test(attribute.simpleName() ?? "");
}

/** Whether some of the code is there in only some builds, and so may not have been analysed. */
export function hasConditionalCode(node: SyntaxNode, range: TextRange = node): boolean {
  if (!node.tree.text.slice(range.start, range.end).includes("cfg")) return false;
  return node.descendants(ast.Attr).some((attribute) => rangeContains(range, attribute) && isConditional(attribute));
}

/** The `#[cfg]`s on a node, which new code that depends on it needs too. */
export function cfgAttributesOf(node: SyntaxNode): ast.Attr[] {
  return node.attrs().filter((attribute) => attribute.simpleName() === "cfg");
}

export function commentsIn(node: SyntaxNode, range: TextRange = node): SyntaxToken[] {
  if (!/\/[/*]/.test(node.text)) return [];
  return [...node.tokens().filter((token) => token.kind === Kind.COMMENT && rangeContains(range, token))];
}

/** The comments that would be lost if a node were rewritten from the `kept` parts alone. */
export function commentsOutside(node: SyntaxNode, kept: readonly TextRange[]): SyntaxToken[] {
  return commentsIn(node).filter((comment) => !kept.some((range) => rangeContains(range, comment)));
}
