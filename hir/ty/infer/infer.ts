/** Infers one body, from its signature to the defaults for what stays open. */
import { query } from "../../db/mod.ts";
import { type Body, body, type Expr, type Item } from "../../def/mod.ts";
import type { Inference } from "../inference.ts";
import { statedBounds } from "../lower/clauses.ts";
import { declaredType, signatureOf } from "../lower/items.ts";
import { isOpen, newVariable, shallow, Sort, sortOf } from "../solve/variables.ts";
import { F64, I32, mapArgs, NEVER, primitiveType, type Ty, UNIT, UNKNOWN } from "../ty.ts";
import { tryCoerce } from "./coerce.ts";
import { Context } from "./context.ts";
import { checkExpr } from "./expr.ts";
import { inferBinding } from "./pat.ts";
import { InferredBody } from "./result.ts";

/** The types in the body of a function, const, static or discriminant. */
export const infer: (owner: Item) => Inference = query("infer", (owner: Item) => inferBody(body(owner)), {
  cycle: (owner): Inference => new InferredBody(new Context(body(owner)), UNKNOWN),
  store: (owner) => owner.crate.database.stores.bodies,
  weight: ({ body }) => body.exprs.length + 8,
});

const inferred = new WeakSet<Body>();

/** Whether `infer` has been through this body, so that asking it again is likely to cost nothing. */
export function isInferred(code: Body): boolean {
  return inferred.has(code);
}

function inferBody(code: Body): Inference {
  inferred.add(code);
  const cx = new Context(code);
  const { owner, params, root } = code;
  const inputs = owner.kind === "function" ? signatureOf(owner).params : [];
  params.forEach((pat, index) => inferBinding(cx, pat, cx.solver.normalize(inputs[index] ?? UNKNOWN), undefined));
  const declared = owner.kind === "variant"
    ? discriminantType(owner.parent!)
    : cx.solver.normalize(declaredType(owner));
  cx.returnType = cx.tryType = revealOpaques(cx, declared, new Map());
  if (root) checkExpr(cx, root, cx.returnType);
  applyDefaults(cx);
  if (root) cx.noteOverflow(root);
  return new InferredBody(cx, declared);
}

function discriminantType(enumeration: Item): Ty {
  const written = enumeration.entry.attributes.flatMap(({ path, list }) => path === "repr" ? list ?? [] : []);
  return primitiveType(written.find(({ path }) => /^[iu](?:\d+|size)$/.test(path))?.path ?? "isize");
}

/** Inside its function, an `impl Trait` result is whatever type the body gives, and must have the trait. */
function revealOpaques(cx: Context, ty: Ty, revealed: Map<Ty, Ty>): Ty {
  if (ty.kind !== "opaque") return mapArgs(ty, (arg) => revealOpaques(cx, arg, revealed), undefined);
  if (ty.item !== cx.owner) return ty.item.kind === "typeAlias" ? UNKNOWN : ty;
  let variable = revealed.get(ty);
  if (variable) return variable;
  revealed.set(ty, variable = newVariable(Sort.Sized));
  for (const bound of statedBounds(ty)) {
    cx.require(mapArgs(bound, (arg) => revealOpaques(cx, arg, revealed), undefined));
  }
  return variable;
}

function applyDefaults(cx: Context): void {
  const { solver } = cx;
  cx.release(0);
  solver.progress();
  const typeOf = (literal: Expr) => shallow(cx.exprTypes[literal.id] ?? UNKNOWN);
  cx.defaulted = cx.defaulted.filter((literal) => typeOf(literal).kind === "variable");
  for (const literal of cx.defaulted) {
    const ty = typeOf(literal);
    if (ty.kind === "variable") cx.unify(ty, sortOf(ty) === Sort.Integer ? I32 : F64);
  }
  solver.progress();
  for (const { operand, from, to } of cx.casts) {
    const { isDoubtful } = cx;
    if (to.kind !== "primitive" || isOpen(shallow(from))) tryCoerce(cx, operand, from, to);
    cx.isDoubtful = isDoubtful;
  }
  solver.progress();
  const fallback = cx.owner.crate.data.edition >= 2024 ? NEVER : UNIT;
  for (const each of cx.diverging) if (isOpen(shallow(each))) cx.unify(each, fallback);
  solver.progress();
}
