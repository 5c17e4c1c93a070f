/** The names of parameters before the arguments of calls and generic lists, where the argument does not say as much. */
import { ast, Kind, type SyntaxNode } from "@ochre/syntax";
import { type Definition, genericParams, Item, type Semantics } from "@ochre/hir/internal";
import { calleeOf } from "../render/callee.ts";
import { counterpart } from "../render/counterpart.ts";
import type { HintSink } from "./hint.ts";

/** Names that tell nothing when a function has no other parameter. */
const OBVIOUS = new Set(["predicate", "value", "pat", "rhs", "other", "msg", "op"]);
/** Methods whose result goes by the name of their receiver. */
const TRANSPARENT = new Set(["clone", "as_ref", "into", "to_owned", "to_string"]);
/** Expressions that are known by the one that they start with. */
const Wrapper = ast.union(
  ast.MethodCallExpr,
  ast.FieldExpr,
  ast.IndexExpr,
  ast.CallExpr,
  ast.TryExpr,
  ast.AwaitExpr,
  ast.PrefixExpr,
  ast.RefExpr,
  ast.CastExpr,
);

export function parameterHints(sink: HintSink, written: ast.CallExpr | ast.MethodCallExpr): void {
  const { semantics } = sink;
  const args = written.argList()?.args() ?? [];
  const call = args.length > 0 ? counterpart(semantics, written) : undefined;
  const callee = call && calleeOf(semantics, call);
  if (!callee) return;
  const { item, params } = callee;
  args.slice(0, params.length).forEach((argument, position) => {
    const { name, declaration } = params[position];
    if (!name || isRedundant(semantics, name, argument, params.length === 1 ? item?.name ?? "" : undefined)) return;
    addName(sink, argument, name, declaration);
  });
}

function addName(sink: HintSink, before: SyntaxNode, name: string, find: () => Definition | SyntaxNode | undefined) {
  const parts = [sink.link(sink.options.colons === false ? name : `${name}:`, find)];
  sink.add({ offset: before.start, kind: "parameter", parts, padding: "right" });
}

function words(name: string): string {
  return name.replace(/^r#/, "").replace(/^_+|_+$/g, "").toLowerCase();
}

/** Whether `whole` is `part`, or starts or ends with it as whole words. */
function hasAffix(whole: string, part: string): boolean {
  return whole === part || whole.startsWith(`${part}_`) || whole.endsWith(`_${part}`);
}

function snakeCase(name: string): string {
  return name.replace(/(?<=[a-z\d])(?=[A-Z])/g, "_").toLowerCase();
}

/** `soleOf` is the name of the function, when this is its only parameter. */
function isRedundant(semantics: Semantics, parameter: string, argument: ast.Expr, soleOf: string | undefined): boolean {
  const name = words(parameter);
  if (!name) return true;
  if (soleOf !== undefined && (name.length === 1 || OBVIOUS.has(name) || hasAffix(words(soleOf), name))) return true;
  const spoken = spokenWords(argument).join("_");
  if (spoken && (hasAffix(spoken, name) || hasAffix(name, spoken))) return true;
  const made = argument.kind === Kind.CALL_EXPR ? argument.expr() : argument;
  const path = made?.kind === Kind.PATH_EXPR || made?.kind === Kind.RECORD_EXPR ? made.path() : undefined;
  if (!path || !/[A-Z]/.test(path.text)) return false;
  const type = semantics.typeOf(argument);
  return type?.kind === "adt" && snakeCase(type.item.name) === name;
}

/** The names along an expression, by which a reader knows its value: `self`, `items` and `len` for `self.items.len()`. */
function spokenWords(argument: ast.Expr): string[] {
  const names: (string | undefined)[] = [];
  for (
    let expr: ast.Expr | undefined = argument;
    expr;
    expr = Wrapper.has(expr.kind) ? expr.child(ast.Expr) : undefined
  ) {
    const holder = expr.kind === Kind.MACRO_EXPR ? expr.macroCall() : expr;
    const name = (holder?.child(ast.Path)?.segment() ?? holder)?.child(ast.NameRef)?.text;
    if (expr.kind !== Kind.METHOD_CALL_EXPR || !TRANSPARENT.has(name ?? "")) names.push(name && words(name));
  }
  return names.filter((name) => name !== undefined).reverse();
}

export function genericParameterHints(sink: HintSink, list: ast.GenericArgList): void {
  const wanted = sink.options.genericParameters ?? ["const"];
  const args = list.genericArgs().filter(({ kind }) => kind !== Kind.ASSOC_TYPE_ARG);
  // A constant that is not written as one is a bare name in capitals. Most lists have none, and need no look-up.
  const mayBeConstant = ({ kind, text }: SyntaxNode) => kind === Kind.CONST_ARG || /(?:^|:)[A-Z][A-Z_\d]+$/.test(text);
  if (wanted.every((sort) => sort === "const") && !(wanted.length > 0 && args.some(mayBeConstant))) return;
  const name = list.parent?.child(ast.NameRef)?.firstToken();
  const owner = name && sink.semantics.mentionsAt(name)[0]?.definition;
  if (!(owner instanceof Item)) return;
  const hasLifetimes = args[0]?.kind === Kind.LIFETIME_ARG;
  const params = genericParams(owner.kind === "variant" ? owner.parent! : owner)
    .filter(({ kind, origin }) => origin === "declared" && (hasLifetimes || kind !== "lifetimeParam"));
  args.slice(0, params.length).forEach((argument, position) => {
    const param = params[position];
    const isWanted = wanted.some((sort) => param.kind === `${sort}Param`);
    if (isWanted && !hasAffix(words(argument.text), words(param.name))) {
      addName(sink, argument, param.name, () => param);
    }
  });
}
