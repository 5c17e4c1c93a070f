/** A word in the arguments of a macro that is unknown, or that has not parsed them. It is taken for an expression. */
import { type Definition, Item, outermostGroup, resolveSegments, type Ty, types } from "@ochre/hir/internal";
import { ast, Kind } from "@ochre/syntax";
import type { Context } from "./context.ts";
import { offerScope, presentValue, visibleLocals } from "./expressions.ts";
import { offerMembers } from "./members.ts";
import { namesOf, offerAll } from "./names.ts";

export function completeUnparsed(context: Context): void {
  const { written, word } = context;
  const call = ast.MacroCall.cast(outermostGroup(written)?.parent);
  if (!call) return;
  const before = word.text.slice(Math.max(call.start, word.range.start - 200), word.range.start);
  const [, chain, separator] = /((?:\w+(\.|::))+)$/.exec(before) ?? [];
  if (!chain) return written.previousSignificantToken()?.kind === Kind.DOT ? undefined : offerScope(context, call);
  const segments = chain.split(separator).slice(0, -1);
  if (separator === "::") return offerPath(context, segments);
  const local = visibleLocals(context, call).find(({ name }) => name === segments[0]);
  let type = local && types.infer(local.owner).typeOfLocal(local);
  for (const name of segments.slice(1)) type &&= fieldType(context, type, name);
  if (type) offerMembers(context, type, false);
}

function fieldType({ owner }: Context, type: Ty, name: string): Ty | undefined {
  return types.autoderef(type, owner).flatMap((step) => types.fieldsOf(step, owner)).find((field) =>
    field.name === name
  )?.type;
}

function offerPath(context: Context, segments: string[]): void {
  const path = { segments, isGlobal: false, context: undefined };
  const named: Definition | undefined = resolveSegments(context.site, path, "type", false)[segments.length - 1];
  const isType = named instanceof Item && named.kind !== "module" && named.kind !== "trait";
  const names = namesOf(context, named, isType ? types.substitute(types.typeOfItem(named), []) : undefined);
  offerAll(context, names, (name) => presentValue(context, name));
}
