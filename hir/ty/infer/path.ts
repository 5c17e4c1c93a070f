/** Paths in expressions and patterns. */
import { type Expr, Flag, type GenericArg, type Item, member, type Pat, type Path } from "../../def/mod.ts";
import { isCertainlyAbsent, isConfiguredOut } from "../lookup/certainty.ts";
import { containerArguments, Probe } from "../lookup/probe.ts";
import { constParamType, declaredType } from "../lower/items.ts";
import { resolve } from "../solve/variables.ts";
import { fnItemType, NO_ARGS, type Ty, UNKNOWN } from "../ty.ts";
import type { Context, Use } from "./context.ts";
import { hasKnownFields } from "./place.ts";

/** The generic arguments of an item in an expression: those `known` already, those `written`, and variables. */
export function memberArguments(
  cx: Context,
  item: Item,
  written: readonly GenericArg[] | undefined,
  known: readonly Ty[],
): readonly Ty[] {
  if (!written) return cx.solver.freshArguments(item, known);
  return cx.lowering.arguments(item, written, known, true).map((arg, index) =>
    known[index] ?? cx.solver.normalize(arg)
  );
}

export function inferValuePath(cx: Context, node: Expr | Pat, path: Path, scope: Item): Ty {
  const { target } = path;
  if (target?.kind === "constParam") return constParamType(target.owner, target.index);
  const use = resolveValue(cx, node, path, scope);
  if (!use) return UNKNOWN;
  const { declaration: item, args } = use;
  cx.use(node, item, args);
  if (item.kind === "function" || item.has(Flag.Tuple)) return fnItemType(item, args);
  return item.has(Flag.Record) ? UNKNOWN : cx.instantiate(declaredType(item), args);
}

/** The struct, union or variant that the path of a record or tuple-struct names, and its type. */
export function resolveVariant(
  cx: Context,
  node: Expr | Pat,
  path: Path,
): { variant: Item; type: Ty } | undefined {
  const { segments, target } = path;
  let use: Use | undefined;
  if (target?.kind === "variant") use = directUse(cx, path, target);
  else {
    const isRelative = path.resolved < segments.length;
    use = isRelative ? variantOf(qualifierType(cx, path), segments[segments.length - 1].name) : undefined;
    use ??= structOf(cx.structural(cx.solver.normalize(cx.lowering.pathType(path, segments.length, true))));
  }
  if (!use) return undefined;
  cx.use(node, use.declaration, use.args);
  return { variant: use.declaration, type: cx.instantiate(declaredType(use.declaration), use.args) };
}

function structOf(ty: Ty): Use | undefined {
  return ty.kind === "adt" && ty.item.kind !== "enum" ? { declaration: ty.item, args: ty.args } : undefined;
}

function variantOf(ty: Ty, name: string): Use | undefined {
  const declaration = ty.kind === "adt" && ty.item.kind === "enum" ? member(ty.item, name)[0] : undefined;
  return declaration && { declaration, args: ty.args };
}

/** The type that all but the last segment name. */
function qualifierType(cx: Context, path: Path): Ty {
  return resolve(cx.structural(cx.solver.normalize(cx.lowering.pathType(path, path.segments.length - 1, true))));
}

function directUse(cx: Context, { segments }: Path, declaration: Item): Use {
  const own = segments[segments.length - 1].args;
  // `Option::<T>::None` and `None::<T>` are the same.
  const written = declaration.kind === "variant" ? own ?? segments[segments.length - 2]?.args : own;
  const generic = declaration.kind === "variant" ? declaration.parent! : declaration;
  return { declaration, args: memberArguments(cx, generic, written, NO_ARGS) };
}

const VALUES = new Set(["function", "const", "static", "struct", "variant"]);

function resolveValue(cx: Context, node: Expr | Pat, path: Path, scope: Item): Use | undefined {
  const { anchor, segments, target } = path;
  if (segments.length === 0 || (!anchor && !target)) return undefined;
  if (!anchor && path.resolved === segments.length) {
    if (target?.kind === "selfType") return structOf(cx.solver.normalize(declaredType(target.owner)));
    return target && "entry" in target && VALUES.has(target.kind) ? directUse(cx, path, target) : undefined;
  }
  const { name, args: written } = segments[segments.length - 1];
  const traitPath = anchor ? (segments.length === 1 ? anchor.trait : undefined) : path;
  if (traitPath?.target?.kind === "trait" && (anchor || path.resolved === segments.length - 1)) {
    const declaration = member(traitPath.target, name).find((item) => item.kind !== "typeAlias");
    if (declaration) {
      const known = anchor ? [cx.lower(anchor.type)] : cx.solver.freshArguments(traitPath.target).slice(0, 1);
      const outer = memberArguments(cx, traitPath.target, traitPath.segments[traitPath.resolved - 1].args, known);
      return { declaration, args: memberArguments(cx, declaration, written, outer) };
    }
  }
  if (anchor?.trait && segments.length === 1) return undefined;
  const type = qualifierType(cx, path);
  if (type === UNKNOWN) return undefined;
  const variant = variantOf(type, name);
  if (variant) return variant;
  const probe = new Probe(cx.solver, name, scope);
  const pick = probe.associated(type);
  const isCertain = () =>
    !probe.isDoubtful && isCertainlyAbsent([type], name, cx.solver, scope) &&
    (type.kind !== "adt" || (hasKnownFields(type.item) && !isConfiguredOut(type.item, name)));
  if (!pick) {
    if (name !== "" && isCertain()) cx.report({ kind: "unresolvedAssociatedItem", node, type, name });
    return undefined;
  }
  cx.isDoubtful ||= probe.isDoubtful;
  if (!pick.isVisible && isCertain()) cx.report({ kind: "private", node, item: pick.item, index: undefined });
  else if (!pick.isVisible) cx.isDoubtful = true;
  return { declaration: pick.item, args: memberArguments(cx, pick.item, written, containerArguments(pick, cx.solver)) };
}
