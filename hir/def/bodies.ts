/** The body of each function and constant, and the way from its parts back to syntax. */
import { ast, type SyntaxNode } from "@ochre/syntax";
import { query } from "../db/mod.ts";
import type { Body, Expr, Local, Located, Pat } from "./body.ts";
import { BodyBuilder } from "./body_builder.ts";
import type { Item } from "./item.ts";
import { itemSyntax, readItem } from "./listing.ts";
import { lowerOptional } from "./lower_expressions.ts";
import { lowerPattern, lowerSelf } from "./lower_patterns.ts";
import { placeInItem } from "./place.ts";
import { syntaxOf } from "./trees.ts";

function emptyBody(owner: Item): Body {
  const [exprsByNode, patsByNode, localsByNode] = [new Map(), new Map(), new Map()];
  return {
    owner,
    params: [],
    root: undefined,
    exprs: [],
    pats: [],
    locals: [],
    exprsByNode,
    patsByNode,
    localsByNode,
    isPartial: true,
  };
}

/** Whether items of this sort have code of their own. */
export function ownsBody({ kind }: Item): boolean {
  return kind === "function" || kind === "const" || kind === "static" || kind === "variant";
}

/** The lowered code of a function, constant, static or variant. */
export const body: (owner: Item) => Body = query("body", (owner: Item) => {
  const syntax = readItem(owner, "body");
  if (!syntax) return emptyBody(owner);
  const { node } = syntax;
  const b = new BodyBuilder(owner, placeInItem(owner, syntax), node.index);
  const params: Pat[] = [];
  const list = node.child(ast.ParamList);
  const self = list?.selfParam();
  if (self) params.push(lowerSelf(b, self));
  for (const param of list?.params() ?? []) {
    if (!b.isActive(param) || param.dot3Token()) continue;
    const pat = param.pat();
    params.push(pat ? lowerPattern(b, pat, param) : b.unlistedPat(param, { kind: "wildcard" }));
  }
  const root = lowerOptional(b, (node.child(ast.ConstArg) ?? node).child(ast.Expr));
  const hasErrors = node.tree.parseErrors.some(({ range }) => range.start <= node.end && range.end >= node.start);
  return b.finish(params, root, hasErrors);
}, {
  cycle: emptyBody,
  store: (owner) => owner.crate.database.stores.bodies,
  weight: (lowered) => lowered.exprs.length + lowered.pats.length + 8,
});

/** The node that an expression, pattern or label of the body of `owner` was lowered from. */
export function nodeOf(owner: Item, { file, node }: Located): SyntaxNode {
  // A body with anything in it has syntax.
  const base = file === owner.file ? itemSyntax(owner, true)!.node.index : 0;
  return syntaxOf(file).tree.nodeAt(base + node);
}

/** The expressions directly in one, in the order of evaluation. Those within patterns are left out. */
export function childExprs(expr: Expr): Expr[] {
  return operandsOf(expr).filter((operand) => operand !== undefined);
}

function operandsOf(expr: Expr): readonly (Expr | undefined)[] {
  switch (expr.kind) {
    case "missing":
    case "literal":
    case "local":
    case "path":
    case "underscore":
    case "continue":
    case "offsetOf":
      return [];
    case "block":
      return [
        ...expr.statements.flatMap((each) => each.kind === "let" ? [each.value, each.otherwise] : [each.expr]),
        expr.tail,
      ];
    case "if":
      return [expr.condition, expr.then, expr.otherwise];
    case "let":
    case "break":
    case "return":
    case "yield":
    case "yeet":
      return [expr.value];
    case "loop":
    case "closure":
      return [expr.body];
    case "while":
      return [expr.condition, expr.body];
    case "for":
      return [expr.value, expr.body];
    case "match":
      return [expr.value, ...expr.arms.flatMap((arm) => [arm.guard, arm.body])];
    case "call":
      return [expr.callee, ...expr.args];
    case "methodCall":
      return [expr.receiver, ...expr.args];
    case "field":
    case "await":
    case "try":
    case "cast":
    case "unary":
    case "ref":
      return [expr.operand];
    case "index":
      return [expr.operand, expr.index];
    case "binary":
      return [expr.left, expr.right];
    case "assign":
      return [expr.right, expr.left];
    case "range":
      return [expr.start, expr.end];
    case "tuple":
    case "array":
      return expr.elements;
    case "repeat":
      return [expr.element, expr.count];
    case "record":
      return [...expr.fields.map((field) => field.value), expr.base];
    case "formatArgs":
      return [expr.template, ...[...expr.args, ...expr.captures].map((each) => each.value)];
    case "asm":
      return expr.operands;
  }
}

/** The patterns directly in one. */
export function childPats(pat: Pat): readonly Pat[] {
  switch (pat.kind) {
    case "bind":
    case "ref":
    case "box":
      return pat.inner ? [pat.inner] : [];
    case "tuple":
    case "tupleStruct":
    case "slice":
      return pat.elements;
    case "record":
      return pat.fields.map((field) => field.pat);
    case "or":
      return pat.alternatives;
    case "range":
      return [pat.start, pat.end].filter((limit) => limit !== undefined);
    default:
      return [];
  }
}

/** The nearest local called `name`, from `innermost` outwards, whatever its hygiene. */
export function localNamed(innermost: Local | undefined, name: string): Local | undefined {
  let local = innermost;
  while (local && local.name !== name) local = local.previous;
  return local;
}
