/** The methods and types that operators stand for. */
import { ast, Kind, type SyntaxNode } from "@ochre/syntax";
import { type Item, knownItem, member, type Semantics, type Ty, types } from "@ochre/hir/internal";

const BINARY: Record<string, string> = {
  "+": "ops::Add add",
  "-": "ops::Sub sub",
  "*": "ops::Mul mul",
  "/": "ops::Div div",
  "%": "ops::Rem rem",
  "&": "ops::BitAnd bitand",
  "|": "ops::BitOr bitor",
  "^": "ops::BitXor bitxor",
  "<<": "ops::Shl shl",
  ">>": "ops::Shr shr",
  "==": "cmp::PartialEq eq",
  "!=": "cmp::PartialEq ne",
  "<": "cmp::PartialOrd lt",
  "<=": "cmp::PartialOrd le",
  ">": "cmp::PartialOrd gt",
  ">=": "cmp::PartialOrd ge",
};
const UNARY = { "-": "ops::Neg neg", "!": "ops::Not not", "*": "ops::Deref deref" };

export const OperatorExpr = ast.union(
  ast.BinExpr,
  ast.PrefixExpr,
  ast.IndexExpr,
  ast.TryExpr,
  ast.AwaitExpr,
  ast.RangeExpr,
);

/** The method that an operator expression calls, built in or not, or the struct that a range makes. */
export function operatorTarget(semantics: Semantics, node: SyntaxNode): Item | undefined {
  const expr = semantics.exprOf(node);
  const inference = expr && semantics.inferenceAt(node);
  if (!expr || !inference) return undefined;
  if (node.kind === Kind.RANGE_EXPR) {
    const type = inference.typeOf(expr);
    return type.kind === "adt" ? type.item : undefined;
  }
  const overloaded = inference.resolution(expr)?.item;
  if (overloaded) return overloaded;
  const { owner } = inference.body;
  const find = (entry: string | undefined, self: Ty, ...args: Ty[]) => {
    const [path, name] = entry?.split(" ") ?? [];
    const trait = path ? knownItem(owner.crate, `core::${path}`) : undefined;
    if (!trait || self.kind === "unknown") return undefined;
    const impl = types.findImpl(self, trait, args, owner);
    return (impl && member(impl, name)[0]) ?? member(trait, name)[0];
  };
  switch (expr.kind) {
    case "binary":
      return find(BINARY[expr.operator], inference.typeOf(expr.left), inference.typeOf(expr.right));
    case "assign": {
      const entry = expr.operator && `${BINARY[expr.operator].replace(" ", "Assign ")}_assign`;
      return find(entry, inference.typeOf(expr.left), inference.typeOf(expr.right));
    }
    case "unary":
      return find(UNARY[expr.operator], inference.typeOf(expr.operand));
    case "index":
      return find(
        "ops::Index index",
        types.stripReferences(inference.typeOf(expr.operand)),
        inference.typeOf(expr.index),
      );
    case "try":
      return find("ops::Try branch", inference.typeOf(expr.operand));
    case "await":
      return find("future::Future poll", inference.typeOf(expr.operand));
    default:
      return undefined;
  }
}
