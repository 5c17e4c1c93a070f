/**
 * While only one `From` impl can apply, the compiler infers types from it. Such code breaks when there is a second.
 *
 * @module
 */
import { ast } from "@ochre/syntax";
import { type Expr, searchRegions, type Ty, types } from "@ochre/hir/internal";
import { type Flow, isSettled, tryFlowAt } from "../../analysis/mod.ts";
import { refuse } from "../../refusal.ts";
import type { TargetType } from "./target_type.ts";

/** Refuses if code needs the type to be converted only from `sources` and from itself, and not from `added`. */
export function requireSettledConversions(target: TargetType, added: Ty, sources: readonly Ty[]): void {
  const isAlike = (other: Ty) =>
    types.isInteger(added) ? types.isInteger(other) : types.isFloat(added) && types.isFloat(other);
  const numbers = sources.filter(isAlike);
  const isFirst = sources.length === 0;
  if (numbers.length !== 1 && !isFirst) return;
  const isTarget = ({ head }: Ty) => head === target.type.head;
  const isSource = (type: Ty) => isFirst ? isTarget(type) || type === types.UNKNOWN : type === numbers[0];
  const { semantics } = target.cx;
  for (const { file } of searchRegions(semantics, target.item)) {
    if (!file.source.text()?.includes(target.item.name)) continue;
    for (const owner of semantics.treeOf(file).root.descendants(ast.Fn)) {
      const body = owner.body();
      // Inference is costly, and the first impl matters only to a few forms.
      const isSuspect = body &&
        (!isFirst || (owner.text.includes(target.item.name) && /\b(from|into)\(|Ok\([^]*\?/.test(body.text)));
      const flow = isSuspect ? tryFlowAt(semantics, body) : undefined;
      const relies = (expr: Expr) =>
        convertsUnsettled(flow!, expr, isTarget, isSource) || (isFirst && hasOpenError(flow!, expr, isTarget));
      if (flow?.body.exprs.some(relies)) {
        refuse(`a type in \`${flow.owner.name}\` is inferred from the one \`From\` that applies now`);
      }
    }
  }
}

type Test = (type: Ty) => boolean;

/** `Enum::from(1)`, `1.into()`, or a call of a function that takes `impl Into<Enum>`. */
function convertsUnsettled(flow: Flow, expr: Expr, isTarget: Test, isSource: Test): boolean {
  if (expr.kind !== "call" && expr.kind !== "methodCall") return false;
  const resolution = flow.inference.resolution(expr.kind === "call" ? expr.callee : expr);
  if (!resolution?.args.some(isSource)) return false;
  const { declaration, args } = resolution;
  const isConversion = (trait: { name: string } | undefined) => /^(Try)?(From|Into)$/.test(trait?.name ?? "");
  const converts = isConversion(declaration.parent)
    ? args.some(isTarget)
    : types.ownClauses(declaration).some((clause) =>
      isConversion(clause.head.item) && clause.args.some((arg) => isTarget(types.substitute(arg, args)))
    );
  const operands = expr.kind === "call" ? expr.args : [expr.receiver, ...expr.args];
  return converts && operands.some((operand) => isSource(flow.typeOf(operand)) && !isSettled(flow, operand));
}

/** A closure or `async` block that only ever says `Ok`, in a function that passes its error on by `?`. */
function hasOpenError(flow: Flow, expr: Expr, isTarget: Test): boolean {
  const isOpen = expr.kind === "closure" ? !expr.result : expr.kind === "block" && expr.modifier === "async";
  if (!isOpen || !types.containsType(flow.inference.returnType, isTarget)) return false;
  const { text } = flow.node(expr);
  return /\bOk\(/.test(text) && !/\bErr\(/.test(text) &&
    flow.body.exprs.some((each) => each.kind === "try" && !isSettled(flow, each.operand));
}
