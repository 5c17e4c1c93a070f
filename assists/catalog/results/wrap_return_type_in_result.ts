import { EXPANDED, type Expr, type Item, lexical, searchRegions, signature, type Ty, types } from "@ochre/hir/internal";
import { ast, indentationAt, Kind, make, needsParens } from "@ochre/syntax";
import { implementsKnown } from "../../analysis/comparisons.ts";
import {
  diverges,
  exitsOf,
  type Flow,
  flowAt,
  freshNames,
  hasConditionalCode,
  resultTypeAt,
} from "../../analysis/mod.ts";
import type { Assist } from "../../assist.ts";
import type { AssistContext } from "../../context.ts";
import { isSingleExpression } from "../../edit/blocks.ts";
import { code, cursor } from "../../edit/code.ts";
import { needsParensIn } from "../../edit/fit.ts";
import { refuse } from "../../refusal.ts";
import { callerWraps, useWraps } from "./callers.ts";
import { spelled, variantsOf } from "./variants.ts";
import { applyWraps, type Wrap } from "./wraps.ts";

const Owner = ast.union(ast.Fn, ast.ClosureExpr);
const Conditional = ast.union(ast.LetStmt, ast.ExprStmt, ast.RecordExprField, ast.MatchArm);
const RESULT = "core::result::Result";

export const wrapReturnTypeInResult: Assist = {
  id: "wrap_return_type_in_result",
  summary: "Makes a function or closure return a `Result`, by an alias of that name if one is in scope. Each value " +
    "that it returns is put in `Ok`, and each call takes it out again.",
  example: {
    before:
      "fn half(a: u8) -> $0u8 {\n    if a == 0 {\n        return 0;\n    }\n    a / 2\n}\n\nfn f() -> u8 { half(8) }",
    after:
      "fn half(a: u8) -> Result<u8, ${0:()}> {\n    if a == 0 {\n        return Ok(0);\n    }\n    Ok(a / 2)\n}\n\n" +
      "fn f() -> u8 { half(8).unwrap() }",
  },
  offer(cx) {
    const result = cx.nodeAtCursor(ast.RetType);
    const [owner, written] = [Owner.cast(result?.parent), result?.type()];
    const block = ast.BlockExpr.cast(owner?.body());
    if (!owner || !written || !block || written.kind === Kind.NEVER_TYPE || cx.hasErrors(owner)) return;
    const flow = flowAt(cx.semantics, block);
    const body = flow.expr(block);
    const fn = owner.kind === Kind.FN ? flow.owner : undefined;
    const type = fn ? flow.inference.returnType : flow.typeOf(flow.expr(owner)).args.at(-1) ?? types.UNKNOWN;
    if (types.isKnownType(type, RESULT) || type.kind === "unknown") return;
    if (owner.kind === Kind.FN) requireFreeSignature(owner, flow.owner);
    if (mayReturnInOtherBuilds(block) || flow.within(body).some(({ kind }) => kind === "missing")) {
      refuse("some of the body cannot be analysed, and may return");
    }
    const alias = resultAlias(fn ? fn.parent?.scope ?? fn : body.scope);
    const path = alias ? "Result" : spelled(RESULT, { scope: fn ?? body.scope, locals: undefined }, "type");
    const unwrap = !alias || implementsKnown(flow, alias, "core::fmt::Debug") ? ".unwrap()" : ".ok().unwrap()";
    const exits = new Exits(cx, flow).of(block);
    // What the other files say is found out only when the action is taken.
    const file = cx.semantics.view(cx.path);
    const near = fn
      ? file && callerWraps(cx.semantics, fn, [{ file }], unwrap)
      : closureWraps(flow, flow.expr(owner), unwrap);

    cx.add("Wrap return type in Result", (edit) => {
      edit.replace(written, alias ? code`${path}<${written}>` : code`${path}<${written}, ${cursor("()")}>`);
      const callers = fn ? callerWraps(cx.semantics, fn, searchRegions(cx.semantics, fn), unwrap) : near;
      applyWraps(edit, [...exits, ...callers ?? []]);
    });
  },
};

/** Code under `cfg` is not analysed, so it must plainly be no exit, and no part of the result. */
function mayReturnInOtherBuilds(block: ast.BlockExpr): boolean {
  return hasConditionalCode(block) && block.descendants(ast.Attr).some((attribute) => {
    const owner = attribute.closest(Conditional);
    if (!attribute.text.includes("cfg") || !owner || !block.contains(owner)) return attribute.text.includes("cfg");
    const isEnded = owner.kind !== Kind.EXPR_STMT || owner.semicolonToken() !== undefined;
    return owner.kind === Kind.MATCH_ARM || !isEnded || /\b(?:return|break)\b|\?|\w!/.test(owner.text);
  });
}

function requireFreeSignature(node: ast.Fn, fn: Item): void {
  const { parent } = fn;
  if (parent?.kind === "trait" || (parent?.kind === "impl" && parent.entry.path)) refuse("a trait fixes the signature");
  if (node.abi() || node.attrs().some((attr) => /proc_macro|no_mangle|export_name|panic_handler/.test(attr.text))) {
    refuse("the signature is fixed from outside");
  }
  // Its twin for other builds would keep the old type.
  const isTwin = (other: ast.Fn) => !other.equals(node) && other.name()?.text === node.name()?.text;
  if (node.parent?.children(ast.Fn).some(isTwin)) refuse("it has another definition for other builds");
}

/** The error type, if `Result` is here an alias that takes the value's type alone. */
function resultAlias(scope: Item): Ty | undefined {
  const alias = lexical(scope, "Result", "type", EXPANDED)?.target;
  if (alias?.kind !== "typeAlias") return;
  const { params, defaults } = signature(alias);
  const type = types.typeOfItem(alias);
  const takesValue = types.isKnownType(type, RESULT) && type.args[0].kind === "param" && type.args[0].index === 0;
  if (!takesValue || params.some((param, index) => param.kind !== "typeParam" || (index > 0 && !defaults[index]))) {
    return;
  }
  const error = type.args[1];
  const fallback = error.kind === "param" ? defaults[error.index] : undefined;
  return fallback?.kind === "type" ? types.lowerType(fallback.type, alias) : error;
}

function closureWraps(flow: Flow, closure: Expr, unwrap: string): Wrap[] {
  const [site] = flow.sitesMatching(closure);
  if (site?.root.kind !== "bind" || site.statement?.type || (closure.kind === "closure" && closure.isAsync)) {
    return refuse("the closure is handed on, and its type would change");
  }
  return flow.usesOf(site.root.local).flatMap((use) => useWraps(flow, use, undefined, unwrap));
}

/** Finds each place where a body gives its result. */
class Exits {
  readonly #wraps: Wrap[] = [];

  constructor(readonly cx: AssistContext, readonly flow: Flow) {}

  of(block: ast.BlockExpr): Wrap[] {
    const { flow } = this;
    const body = flow.expr(block);
    const last = block.stmtList()?.lastChild();
    if (block.stmtList()?.tailExpr() || diverges(flow, body)) this.#value(block);
    else this.#appendUnit(block, last, body);
    for (const { kind, expr } of exitsOf(flow, body)) {
      if (kind === "try") this.#try(expr);
      else if (expr.kind === "return") this.#jump(expr, expr.value);
    }
    return this.#wraps;
  }

  #ok(at: Expr): string {
    return spelled(`${RESULT}::Ok`, at);
  }

  #appendUnit(block: ast.BlockExpr, last: { start: number; end: number } | undefined, body: Expr): void {
    const { text } = this.cx.tree;
    const end = text.slice(0, block.end - 1).trimEnd().length;
    const gap = last && block.text.includes("\n")
      ? `\n${indentationAt(text, last.start)}`
      : block.text.includes("//")
      ? "\n"
      : " ";
    this.#wraps.push({ path: this.cx.path, start: end, end, after: `${gap}${this.#ok(body)}(())` });
  }

  #jump(jump: Expr, value: Expr | undefined): void {
    const { flow } = this;
    const range = flow.written(jump) ?? refuse(`a macro hides a \`${jump.kind}\``);
    const operand = flow.node(jump).child(ast.Expr);
    if (value && operand) this.#value(operand);
    else this.#wraps.push({ ...range, after: ` ${this.#ok(jump)}(())` });
  }

  #value(node: ast.Expr): void {
    const { flow } = this;
    const expr = flow.semantics.exprOf(node);
    if (!expr) return this.#wrap(node, flow.expr(node.ancestor(ast.BlockExpr) ?? node));
    const branches = branchesOf(node);
    if (!branches) return diverges(flow, expr) ? undefined : this.#wrap(node, expr);
    for (const branch of branches) this.#value(branch);
    if (!("target" in expr) || !expr.target) return;
    for (const part of flow.within(expr)) {
      if (part.kind === "break" && part.target === expr.target) this.#jump(part, part.value);
    }
  }

  #wrap(node: ast.Expr, at: Expr): void {
    const range = this.cx.semantics.writtenRange(node) ?? refuse("a macro makes a returned value");
    const [open, close] = isSingleExpression(this.flow, node) ? ["(", ")"] : ["({ ", " })"];
    const isTight = /\w/.test(this.cx.textOf(range.path)[range.start - 1]);
    this.#wraps.push({ ...range, before: `${isTight ? " " : ""}${this.#ok(at)}${open}`, after: close });
  }

  /** A `?` on an `Option` returns a value of the old type, which now needs an `Ok` too. */
  #try(expr: Expr): void {
    const { flow } = this;
    const node = ast.TryExpr.cast(flow.node(expr));
    const operand = node?.expr();
    const range = flow.written(expr);
    if (!node || !operand || !range) return refuse("a macro hides a `?`");
    const variants = variantsOf(flow.typeOf(flow.expr(operand)), expr);
    if (!variants || variants.error) {
      // In a body that does not compile yet, this is the reason for the `Result`.
      if (
        variantsOf(resultTypeAt(flow, expr), expr) || types.isKnownType(resultTypeAt(flow, expr), "core::task::Poll")
      ) {
        refuse("a `?` returns a value of the old type");
      }
      return;
    }
    const it = freshNames(flow.semantics, node, { start: node.end, end: node.end })("it");
    const arms = `${variants.success}(${it}) => ${it}, ${variants.failure} => return ${
      this.#ok(expr)
    }(${variants.failure})`;
    const shape = make.expr`match x {}`;
    const [open, close] = shape && needsParens(shape, node) ? ["(", ")"] : ["", ""];
    const [left, right] = needsParensIn(operand, "match $ {}") ? ["(", ")"] : ["", ""];
    this.#wraps.push({ ...range, before: `${open}match ${left}`, after: `${right} { ${arms} }${close}`, replaced: 1 });
  }
}

/** The parts of an expression that give its value, `break`s aside. */
function branchesOf(node: ast.Expr): ast.Expr[] | undefined {
  switch (node.kind) {
    case Kind.BLOCK_EXPR: {
      const tail = node.stmtList()?.tailExpr();
      return tail && !node.asyncToken() && !node.constToken() && !node.tryBlockModifier() ? [tail] : undefined;
    }
    case Kind.IF_EXPR:
      return node.elseToken() && node.children(ast.Expr).slice(1);
    case Kind.MATCH_EXPR:
      return node.matchArmList()?.arms().flatMap((arm) => arm.expr() ?? []);
    case Kind.LOOP_EXPR:
      return [];
  }
}
