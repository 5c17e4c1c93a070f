/** What the code around the cursor asks for, and how well a candidate answers it. */
import { type Item, type Ty, types } from "@ochre/hir/internal";
import { ast, Kind, type SyntaxNode } from "@ochre/syntax";
import { calleeOf } from "../render/callee.ts";
import type { Context } from "./context.ts";

export interface Expectation {
  readonly type?: Ty;
  /** The name of the parameter, field or binding that the value goes to. */
  readonly name?: string;
}

export const Score = {
  SameType: 30,
  SameName: 25,
  FittingType: 18,
  Local: 4,
  Field: 2,
  TraitMember: -3,
  Postfix: -5,
  Indirect: -6,
  Import: -9,
} as const;

export function expectationAt({ semantics }: Context, written: SyntaxNode): Expectation {
  const isCallee = written.parent?.kind === Kind.CALL_EXPR || written.parent?.kind === Kind.MACRO_EXPR;
  const node = isCallee ? written.parent : written;
  const expr = semantics.exprOf(node);
  const type = expr && semantics.inferenceAt(node)?.expectedType(expr);
  const isTelling = type && type.kind !== "unknown" && type !== types.UNIT;
  let value = node;
  while (value.parent?.kind === Kind.REF_EXPR) value = value.parent;
  const user = value.parent;
  let name: string | undefined;
  if (ast.LetStmt.is(user)) name = ast.IdentPat.cast(user.pat())?.name()?.text;
  else if (ast.RecordExprField.is(user)) name = user.nameRef()?.text;
  else if (ast.ArgList.is(user)) {
    const position = user.args().findIndex((argument) => argument.equals(value));
    name = calleeOf(semantics, user.parent as ast.CallExpr)?.params[position]?.name;
  }
  return { type: isTelling ? type : undefined, name: name?.replace(/^_/, "") };
}

/** `typeOf` is asked only when a type is expected. */
export function fit({ expected }: Context, name: string, typeOf: () => Ty | undefined): number {
  const byName = name === expected.name ? Score.SameName : name.startsWith("_") ? -3 : 0;
  const type = expected.type && typeOf();
  if (!expected.type || !type || type.kind === "unknown") return byName;
  if (type === expected.type) return byName + Score.SameType;
  const weakened = type.kind === "ref" && type.mutable ? types.refType(type.inner) : type;
  return byName + (types.couldUnify(type, expected.type) || weakened === expected.type ? Score.FittingType : 0);
}

/** The type of an item's value or result, with what `receivers` says of its generic parameters filled in. */
export function resultType(item: Item, receivers: readonly Ty[] = []): Ty {
  const declared = item.kind === "function" ? types.signatureOf(item).result : types.typeOfItem(item);
  const args: Ty[] = [];
  if (item.parent?.kind === "impl") {
    const self = types.implSelfType(item.parent);
    const receiver = receivers.find((type) => type.head === self.head);
    if (receiver) bind(self, receiver, args);
  } else if (item.parent?.kind === "trait" && receivers.length > 0) args[0] = types.stripReferences(receivers[0]);
  return types.substitute(declared, args);
}

function bind(pattern: Ty, actual: Ty, args: Ty[]): void {
  if (pattern.kind === "param") args[pattern.index] = actual;
  else if (pattern.head === actual.head && pattern.args.length === actual.args.length) {
    pattern.args.forEach((part, position) => bind(part, actual.args[position], args));
  }
}
