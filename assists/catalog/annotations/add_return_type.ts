import { type Expr, signature, type Ty, types } from "@ochre/hir/internal";
import { ast, Kind } from "@ochre/syntax";
import { type Flow, flowAt, holdsReference, isSettled, loansOf, regionsOf, resultTypeAt } from "../../analysis/mod.ts";
import type { Assist } from "../../assist.ts";
import { asStatements, braced, plainBlock } from "../../edit/blocks.ts";
import { code } from "../../edit/code.ts";
import { typeSource } from "../../imports/mod.ts";
import { refuse } from "../../refusal.ts";
import { writtenType } from "./written_type.ts";

const Owner = ast.union(ast.Fn, ast.ClosureExpr);

export const addReturnType: Assist = {
  id: "add_return_type",
  summary: "Writes the return type of a closure, or of a function that has none but ends in a value.",
  example: { before: "fn f(a: u8) { $0a > 9 }", after: "fn f(a: u8) -> bool { a > 9 }" },
  offer(cx) {
    const owner = cx.nodeAtCursor(Owner);
    const [params, body] = [owner?.paramList(), owner?.body()];
    if (!owner || !params || !body || owner.retType() || cx.hasErrors(owner)) return;
    const list = plainBlock(body);
    const tail = list ? list.tailExpr() : body;
    const isAtHead = params.end <= cx.offset && cx.range.end <= body.start + (list ? 1 : 0);
    if (!tail || !(isAtHead || (tail.start <= cx.offset && cx.range.end <= tail.end))) return;
    const flow = flowAt(cx.semantics, body);
    const isClosure = owner.kind === Kind.CLOSURE_EXPR;
    const value = flow.expr(tail);
    const type = isClosure ? resultTypeAt(flow, value) : ownType(flow, value);
    if (!type || type === types.UNIT || type.kind === "never") return;
    if (isClosure && !flow.inference.isCertain && !isSettled(flow, value)) {
      refuse("the type depends on code that is not understood");
    }
    const text = isClosure ? writtenType(flow, type, owner) : signatureType(flow, type, value);
    cx.add(`Add this ${isClosure ? "closure" : "function"}'s return type`, (edit) => {
      edit.insert(params.end, ` -> ${text}${params.end === body.start ? " " : ""}`);
      if (list) return;
      const contents = asStatements(body);
      edit.replace(body, contents.includes("\n") ? braced(contents) : code`{ ${contents} }`);
    }, { target: tail });
  },
};

/** The type that a function's last expression has of itself, while `()` is expected of it. */
function ownType(flow: Flow, expr: Expr): Ty | undefined {
  const branches = expr.kind === "if"
    ? [expr.then, expr.otherwise]
    : expr.kind === "match"
    ? expr.arms.map((arm) => arm.body)
    : expr.kind === "block" && (!expr.modifier || expr.modifier === "unsafe")
    ? [expr.tail]
    : undefined;
  if (!branches) return flow.typeOf(expr).kind === "never" ? undefined : flow.typeOf(expr);
  const known = branches.flatMap((branch) => {
    const type = branch && ownType(flow, branch);
    return branch && type ? { type, isSure: isSettled(flow, branch) } : [];
  });
  const whole = known.filter(({ type }) => !types.hasUnknown(type));
  const best = whole.find(({ isSure }) => isSure) ?? whole.find(({ type }) => type.head.name !== "i32") ?? known[0];
  return best?.type;
}

/** A signature takes no `_`, and its references need a lifetime that elision can find. */
function signatureType(flow: Flow, type: Ty, value: Expr): string {
  const text = types.hasUnknown(type) ? undefined : typeSource(type, { site: flow.owner }, { allowImpl: true });
  if (text === undefined) return refuse("the type is not fully known, or has no name");
  if (!/[&']/.test(text)) return text;
  const { inputs, hasSelf } = signature(flow.owner);
  const regions = inputs.map((input) => regionsOf(input.type));
  const named = new Set(regions.flatMap((each) => [...each.named]));
  const count = regions.reduce((sum, each) => sum + each.elided, named.size);
  const isBorrowed = flow.within(value).some((part) => part.kind === "local" && holdsReference(flow.typeOf(part))) ||
    loansOf(flow, value).length > 0;
  const withLifetime = (name: string) => text.replace(/&(?!')/g, `&${name} `).replaceAll("'_", name);
  if (!isBorrowed) return withLifetime("'static");
  if (count === 1 || (hasSelf && inputs[0].type.kind === "ref" && count - regions[0].elided === 0)) {
    return named.size === 1 ? withLifetime([...named][0]) : text;
  }
  if (count === 0) return withLifetime("'static");
  const usesOnlySelf = flow.body.params.slice(1).flatMap((pat) => flow.bindingsIn(pat))
    .every(({ local }) => !holdsReference(flow.inference.typeOfLocal(local)) || flow.usesOf(local).length === 0);
  return hasSelf && usesOnlySelf ? text : refuse("the result needs a named lifetime");
}
