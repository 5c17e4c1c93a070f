/** Finds all that has to follow when the parameters of a function change. */
import {
  couldMention,
  type Expr,
  Flag,
  type Item,
  macroAround,
  occurrencesOf,
  searchRegions,
  type Semantics,
  usagesOf,
} from "@ochre/hir/internal";
import { ast, Kind, type SyntaxNode, type TextRange } from "@ochre/syntax";
import { refuse } from "../refusal.ts";
import { type Flow, flowAt } from "./flow.ts";
import { hasConditionalCode } from "./surroundings.ts";
import { isQuoted } from "./written_uses.ts";

export interface CallSite {
  readonly path: string;
  readonly flow: Flow;
  readonly call: Expr;
}

/** Refuses if something other than its calls depends on the parameters of a function. */
export function requireOwnSignature(owner: Item, fn: ast.Fn): void {
  if (owner.parent?.kind === "trait" || (owner.parent?.kind === "impl" && owner.parent.entry.path)) {
    refuse("the signature is that of a trait");
  }
  const isOrdinary = (attribute: ast.Attr) =>
    /^(?:allow|cold|deprecated|doc|expect|inline|must_use|track_caller|cfg|cfg_attr)$/.test(
      attribute.simpleName() ?? "",
    );
  if (fn.abi() || !fn.attrs().every(isOrdinary)) refuse("something outside the program may call the function");
  if (hasConditionalCode(fn.paramList() ?? fn)) refuse("the parameters depend on `cfg`");
}

/** Every call of a function. Refuses if it is used in any other way, or may be where that cannot be seen. */
export function callsOf(semantics: Semantics, fn: Item): CallSite[] {
  const name = `\`${fn.name}\``;
  const regions = searchRegions(semantics, fn);
  for (
    const { token, mentions, path } of occurrencesOf(semantics, fn.name, regions, (token) => couldMention(token, fn))
  ) {
    const isOff = token.ancestors().some((outer) => ast.Item.is(outer) && !isEnabledNode(semantics, outer));
    const mayCall = /^[(:]/.test(token.nextSignificantToken()?.text ?? "") && token.parent.kind !== Kind.NAME;
    if ((mentions.length === 0 && mayCall) || (isOff && token.parent.parent?.kind === Kind.FN)) {
      refuse(
        `${name} may be called or declared in ${path.slice(path.lastIndexOf("/") + 1)}, in code that is not understood`,
      );
    }
  }
  return usagesOf(semantics, fn, regions).filter(({ mention }) => mention.role === "use").flatMap(
    ({ token, mention, path }) => {
      if (macroAround(token)) refuse(`${name} is called in the rules of a macro`);
      const user = mention.token.parent.parent;
      const node = ast.MethodCallExpr.cast(user) ?? ast.CallExpr.cast(user?.ancestor(ast.PathExpr)?.parent);
      if (!node) refuse(`${name} is used as a value`);
      const flow = flowAt(semantics, node);
      if (isQuoted(flow, token)) refuse("a macro turns a call into a string");
      return { path, flow, call: flow.expr(node) };
    },
  );
}

function isEnabledNode(semantics: Semantics, node: SyntaxNode): boolean {
  return !semantics.itemOf(node)?.has(Flag.Inactive);
}

/** An argument as it is written. `index` counts the receiver. */
export function argumentRange({ flow, call }: Pick<CallSite, "flow" | "call">, index: number): TextRange {
  const list = flow.node(call).child(ast.ArgList);
  const node = list?.args()[index - (call.kind === "methodCall" ? 1 : 0)];
  const range = node && flow.semantics.writtenRange(node);
  if (!list || !range || !flow.written(call) || hasConditionalCode(list)) {
    refuse("a call is put together by a macro, or depends on `cfg`");
  }
  return { start: range.start, end: range.end };
}
