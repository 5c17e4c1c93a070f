import { type Expr, signature, type Ty, types } from "@ochre/hir/internal";
import { ast, Kind } from "@ochre/syntax";
import {
  exitsOf,
  type Flow,
  flowAt,
  holdsReference,
  isDeferring,
  isSettled,
  loansOf,
  regionsOf,
  resultTypeAt,
} from "../../analysis/mod.ts";
import type { Assist } from "../../assist.ts";
import { asStatements, braced, plainBlock } from "../../edit/blocks.ts";
import { code } from "../../edit/code.ts";
import { knownPath, typeSource } from "../../imports/mod.ts";
import { refuse } from "../../refusal.ts";
import { writtenType } from "./written_type.ts";
import { iteratorType } from "../loops/iteration.ts";

const Owner = ast.union(ast.Fn, ast.ClosureExpr);

export const addReturnType: Assist = {
  id: "add_return_type",
  summary: "Writes the return type of a closure, or of a function that has none but ends in a value.",
  worksInMacros: true,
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
    const type = isClosure ? resultTypeAt(flow, value) : ownType(flow, [value, ...returnedValues(flow)]);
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

function returnedValues(flow: Flow): Expr[] {
  return exitsOf(flow, flow.body.root ?? []).flatMap(({ expr }) => expr.kind === "return" && expr.value || []);
}

/** The expressions that give the value of one with branches. */
function leavesOf(flow: Flow, expr: Expr | undefined): Expr[] {
  if (!expr || flow.typeOf(expr).kind === "never") return [];
  const all = (parts: (Expr | undefined)[]) => parts.flatMap((part) => leavesOf(flow, part));
  if (expr.kind === "if") return all([expr.then, expr.otherwise]);
  if (expr.kind === "match") return all(expr.arms.map((arm) => arm.body));
  if (expr.kind !== "loop" && (expr.kind !== "block" || isDeferring(expr))) return [expr];
  const breaks = flow.within(expr).map((part) =>
    part.kind === "break" && part.target === expr.target ? part.value : undefined
  );
  return all([expr.kind === "block" ? expr.tail : undefined, ...breaks]);
}

/** The type that a function's values have of themselves, while `()` is expected of them. */
function ownType(flow: Flow, values: readonly Expr[]): Ty | undefined {
  const leaves = values.flatMap((value) => leavesOf(flow, value));
  const whole = leaves.filter((leaf) => !types.hasUnknown(flow.typeOf(leaf)));
  const sure = whole.filter((leaf) => isSettled(flow, leaf)).map((leaf) => flow.typeOf(leaf));
  const common = sure.find((type) => sure.every((other) => types.coercesTo(other, type, flow.owner)));
  if (sure.length > 0) return common ?? refuse("the function gives values of several types");
  const [first] = [...whole, ...leaves];
  return first && flow.typeOf(first);
}

/** A closure has no name, so it is returned as `impl Fn`, and an iterator that holds one as `impl Iterator`. */
function spelling(flow: Flow, type: Ty): string | undefined {
  const to = { site: flow.owner };
  const isNameless = (part: Ty) => ["closure", "fnItem", "future"].includes(part.kind);
  if (types.hasUnknown(type)) return undefined;
  if (!type.args.some((arg) => types.containsType(arg, isNameless))) return typeSource(type, to, { allowImpl: true });
  const trait = iteratorType(flow, type) === type && knownPath("core::iter::Iterator", to);
  const item = trait && typeSource(types.iteratedType(type, flow.owner), to);
  return item ? `impl ${trait}<Item = ${item}>` : undefined;
}

/** A signature takes no `_`, and its references need a lifetime that elision can find. */
function signatureType(flow: Flow, type: Ty, value: Expr): string {
  const bare = spelling(flow, type) ?? refuse("the type is not fully known, or has no name");
  const isBorrowed = flow.within([value, ...returnedValues(flow)])
    .some((part) => part.kind === "local" && holdsReference(flow.typeOf(part))) || loansOf(flow, value).length > 0;
  const takesReferences = flow.body.params.some((pat) => holdsReference(flow.inference.typeOfPat(pat)));
  const isHidden = bare.startsWith("impl ") && isBorrowed && takesReferences && flow.edition < 2024;
  if (/\bFn\w*\(/.test(bare) && (isHidden || /[&']/.test(bare))) {
    refuse("the lifetimes of the closure cannot be written");
  }
  const text = isHidden ? `${bare} + '_` : bare;
  if (!/[&']/.test(text)) return text;
  const { inputs, hasSelf } = signature(flow.owner);
  const regions = inputs.map((input) => regionsOf(input.type));
  const named = new Set(regions.flatMap((each) => [...each.named]));
  const count = regions.reduce((sum, each) => sum + each.elided, named.size);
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
