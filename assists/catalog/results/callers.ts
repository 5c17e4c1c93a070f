/** Keeps the callers of a function as they were, once it returns its value in an `Ok`. */
import {
  type Expr,
  Flag,
  isEnabled,
  type Item,
  occurrencesOf,
  type Region,
  type Semantics,
  types,
  usagesOf,
} from "@ochre/hir/internal";
import { ast, Kind, type SyntaxToken } from "@ochre/syntax";
import { type Flow, flowAt, freshNames, isConstContext, isDeferring } from "../../analysis/mod.ts";
import { refuse } from "../../refusal.ts";
import type { Wrap } from "./wraps.ts";

const Call = ast.union(ast.MethodCallExpr, ast.PathExpr);

/** What to add to each use of `fn` in the regions. `unwrap` is the text that takes the value out again. */
export function callerWraps(semantics: Semantics, fn: Item, regions: readonly Region[], unwrap: string): Wrap[] {
  const occurrences = occurrencesOf(semantics, fn.name, regions);
  const isOnlyOne = occurrences.every(({ mentions }) => mentions.every(({ definition }) => definition === fn));
  if (occurrences.some(({ token, mentions }) => mentions.length === 0 && mayBeCall(semantics, fn, token, isOnlyOne))) {
    refuse(`a use of \`${fn.name}\` may be in code that cannot be analysed`);
  }
  const mentions = usagesOf(semantics, fn, regions).flatMap((usage) => usage.mentions);
  return mentions.filter(({ definition, role }) => definition === fn && role === "use").flatMap(({ token }) => {
    const node = token.ancestor(Call) ?? refuse(`\`${fn.name}\` is used other than by a call`);
    const flow = flowAt(semantics, node);
    return useWraps(flow, flow.expr(node), fn, unwrap);
  });
}

function mayBeCall(semantics: Semantics, fn: Item, token: SyntaxToken, isOnlyOne: boolean): boolean {
  const before = token.previousSignificantToken();
  if (token.nextSignificantToken()?.text !== "(" || before?.kind === Kind.FN_KW) return false;
  if (before?.kind === Kind.DOT ? !fn.has(Flag.HasSelf) : fn.parent?.kind === "impl" && !before?.text.endsWith(":")) {
    return false;
  }
  const site = semantics.siteOf(token);
  return isOnlyOne || (site !== undefined && isEnabled(site) && token.parent.kind !== Kind.TOKEN_TREE);
}

/** `use` is a method call, or a path or local that names what was wrapped. */
export function useWraps(flow: Flow, use: Expr, fn: Item | undefined, unwrap: string): Wrap[] {
  const parent = flow.parent(use);
  const call = use.kind === "methodCall" ? use : parent?.kind === "call" && parent.callee === use ? parent : undefined;
  if (!call) return [valueWrap(flow, use, fn, unwrap)];
  const value = fn?.has(Flag.Async) ? flow.parent(call) : call;
  if (!value || (value !== call && value.kind !== "await")) return refuse("a call is not awaited at once");
  if (expectsResult(flow, value)) return [];
  if (isConstContext(flow, value)) refuse("a call is evaluated at compile time, where `unwrap` is not");
  const range = flow.semantics.writtenRange(flow.node(value), undefined, true) ?? refuse("a call is made by a macro");
  const isRecursive = flow.owner === fn && !flow.ancestors(value).some(isDeferring) && flow.written(value);
  return [{ ...range, after: isRecursive ? "?" : unwrap }];
}

/** A function that is handed on is put in a closure that unwraps. */
function valueWrap(flow: Flow, use: Expr, fn: Item | undefined, unwrap: string): Wrap {
  const parent = flow.parent(use);
  const range = flow.written(use);
  const isArgument = (parent?.kind === "call" || parent?.kind === "methodCall") && parent.args.includes(use);
  const resolution = isArgument
    ? flow.inference.resolution(parent.kind === "call" ? parent.callee : parent)
    : undefined;
  if (!fn || !range || resolution?.declaration.kind !== "function" || fn.has(Flag.Async | Flag.Unsafe)) {
    return refuse("it is used as a value, whose type would change");
  }
  const node = flow.node(use);
  const fresh = freshNames(flow.semantics, node, node);
  const names = types.signatureOf(fn).params.map(() => fresh("it")).join(", ");
  return { ...range, before: `|${names}| `, after: `(${names})${unwrap}` };
}

/** Whether the caller was written ahead, for the `Result` that is not yet there. */
function expectsResult(flow: Flow, value: Expr): boolean {
  const parent = flow.parent(value);
  const type = flow.typeOf(value);
  const isResult = (part: types.Ty | undefined) => !!part && types.isKnownType(part, "core::result::Result");
  if (parent?.kind === "try") return type.kind !== "adt" || !/^(?:Option|Poll|ControlFlow)$/.test(type.item.name);
  return isResult(flow.inference.expectedType(value)) ||
    flow.inference.diagnostics.some((it) => it.kind === "unresolvedMethod" && it.expr === parent) ||
    flow.sitesMatching(value).some(({ root }) =>
      "path" in root && root.path.target?.kind === "variant" &&
      isResult(types.typeOfItem(root.path.target))
    );
}
