import type { Expr } from "@ochre/hir/internal";
import { ast, Kind, make, needsParens, type SyntaxToken } from "@ochre/syntax";
import { isStandard } from "../../analysis/comparisons.ts";
import {
  commentsIn,
  type Flow,
  flowAt,
  holdsReference,
  isMutating,
  isPlace,
  isPure,
  tokensIn,
  useOf,
} from "../../analysis/mod.ts";
import type { Assist } from "../../assist.ts";
import type { AssistContext } from "../../context.ts";
import type { EditBuilder } from "../../edit/builder.ts";
import { refuse } from "../../refusal.ts";

/** A call as it is written, perhaps among the arguments of another macro. */
interface Written {
  readonly start: number;
  readonly group: ast.TokenTree;
  /** The call where it has meaning. */
  readonly node: ast.MacroExpr;
}

export const removeDbg: Assist = {
  id: "remove_dbg",
  summary: "Takes out a call of `dbg!`, or all that are selected, and leaves its value.",
  kind: "quickfix",
  example: { before: "fn f(a: u8) -> u8 { $0dbg!(a + 1) * 2 }", after: "fn f(a: u8) -> u8 { (a + 1) * 2 }" },
  offer(cx) {
    const names = cx.hasSelection && [...tokensIn(cx.tree.root, cx.range)].filter(isName);
    const around = names && names.length > 0 ? names : nameAround(cx);
    const calls = around.flatMap((name) => writtenCall(cx, name) ?? []);
    if (calls.length === 0) return;
    const removals = calls.map((call) => removal(cx, call));
    const target = { start: calls[0].start, end: Math.max(...calls.map(({ group }) => group.end)) };
    cx.add("Remove dbg!()", (edit) => removals.forEach((remove) => remove(edit)), { target });
  },
};

function isName(token: SyntaxToken | undefined): token is SyntaxToken {
  return token?.text === "dbg" && token.nextSignificantToken()?.kind === Kind.BANG;
}

/** The name of the innermost call that holds the cursor. */
function nameAround(cx: AssistContext): SyntaxToken[] {
  for (const token of cx.tokens) {
    const groups = [...token.ancestors()].filter((node) => ast.TokenTree.is(node));
    const before = groups.map((group) => group.previousSignificantToken()?.previousSignificantToken());
    const name = [token, token.previousSignificantToken(), ...before].find(isName);
    if (name) return [name];
  }
  return [];
}

function writtenCall(cx: AssistContext, name: SyntaxToken): Written | undefined {
  const { semantics } = cx;
  const group = ast.TokenTree.cast(name.nextSignificantToken()?.nextSignificantToken()?.parent);
  const copy = name.parent.kind === Kind.TOKEN_TREE ? semantics.descend(name)[0] : name;
  const node = ast.MacroExpr.cast(copy?.ancestor(ast.MacroCall)?.parent);
  const isOwn = semantics.mentionsAt(name).some(({ definition }) =>
    definition.kind === "macro" && isStandard(definition)
  );
  const path = node?.macroCall()?.path();
  const start = path && semantics.writtenRange(path)?.start;
  return group?.closeToken() && node && isOwn && start !== undefined ? { start, group, node } : undefined;
}

/** Only the name and the delimiters are edited, so that calls within calls can be taken out together. */
function removal(cx: AssistContext, { start, group, node }: Written): (edit: EditBuilder) => void {
  if (cx.tree.text.slice(start, group.start).includes("/")) refuse("a comment stands in the macro's name");
  const inside = group.text.slice(1, -1);
  const parsed = make.expr`[${inside}]`;
  const args = parsed?.kind === Kind.ARRAY_EXPR ? parsed.exprs() : refuse("the arguments are not expressions");
  const flow = flowAt(cx.semantics, node);
  const base = group.start - (parsed?.start ?? 0);
  const values = args.map((arg) => valueAt(flow, base + arg.start, base + arg.end));
  const statement = node.tree === cx.tree ? ast.ExprStmt.cast(node.parent) : undefined;
  const isIdle = (value: Expr | undefined) =>
    value && (isPure(flow, value) || value.kind === "local" && !flow.hasSignificantDrop(flow.typeOf(value)));
  const hasComments = commentsIn(group).length > 0;
  if (statement && values.every(isIdle) && commentsIn(statement).length === 0) {
    return (edit) => edit.deleteLines(statement);
  }

  const [only] = args;
  const [open, close] = args.length !== 1
    ? ["(", ")"]
    : takesFromPlace(flow, values[0], node)
    ? needsParens(make.expr`{ x }` ?? only, node) ? ["({ ", " })"] : ["{ ", " }"]
    : needsParens(only, node)
    ? ["(", ")"]
    : ["", ""];
  const kept = args.length === 1 && !hasComments ? only : { start: 1, end: inside.length + 1 };
  const comma = args.length === 1 && hasComments ? only.nextSignificantToken() : undefined;
  const gap = (side: string | undefined) => /\w/.test(side ?? "") ? " " : "";
  return (edit) => {
    edit.replace({ start, end: base + kept.start }, open || gap(cx.tree.text[start - 1]));
    if (comma?.kind === Kind.COMMA) edit.delete({ start: base + comma.start, end: base + comma.end });
    edit.replace({ start: base + kept.end, end: group.end }, close || gap(cx.tree.text[group.end]));
  };
}

/** The outermost expression of the body that is written exactly there. */
function valueAt(flow: Flow, start: number, end: number): Expr | undefined {
  return flow.body.exprs.findLast((expr) => {
    const range = expr.file === flow.owner.file ? undefined : flow.written(expr);
    return range?.start === start && range.end === end;
  });
}

/** `dbg!` moves or copies out of a place. Without it, what follows would work on the place itself. */
function takesFromPlace(flow: Flow, value: Expr | undefined, node: ast.MacroExpr): boolean {
  const call = flow.semantics.exprOf(node);
  if (!value || !call || !isPlace(flow, value)) return false;
  const type = flow.typeOf(value);
  const { mode, path, outermost, isBehindReference } = useOf(flow, call);
  const isWhole = path.length === 0 && flow.sitesMatching(call).every(({ root }) => root.kind === "bind");
  if (isBehindReference || (isWhole && (mode === "move" || mode === "copy"))) return false;
  if (flow.hasSignificantDrop(type) || isMutating(mode)) return true;
  const user = flow.parent(outermost);
  return mode === "borrow" && flow.isCopy(type) && !!user && user.kind !== "formatArgs" &&
    holdsReference(flow.typeOf(user));
}
