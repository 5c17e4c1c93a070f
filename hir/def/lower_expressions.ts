/** Lowers expressions, apart from blocks and the control flow that `lower_blocks.ts` has. */
import { formatPieces } from "@ochre/lexer";
import { ast, Kind, type SyntaxNode } from "@ochre/syntax";
import type { Context } from "../expand/mod.ts";
import { type BinaryOperator, type Expr, type ExprData, type Literal, MAX_BODY_DEPTH } from "./body.ts";
import type { BodyBuilder } from "./body_builder.ts";
import { lowerBlock, lowerClosure, lowerIf, lowerJump, lowerLoop, lowerMatch } from "./lower_blocks.ts";
import { lowerPattern } from "./lower_patterns.ts";
import { pathTo } from "./lower_types.ts";
import { resolvePath } from "./resolve.ts";

const Link = ast.union(
  ast.BinExpr,
  ast.MethodCallExpr,
  ast.CallExpr,
  ast.FieldExpr,
  ast.IndexExpr,
  ast.AwaitExpr,
  ast.TryExpr,
  ast.CastExpr,
);
type Link = NonNullable<ReturnType<typeof Link.cast>>;

/** `near` stands in for the expression if it is missing. */
export function lowerExpr(b: BodyBuilder, node: ast.Expr | undefined, near: SyntaxNode): Expr {
  if (!node || b.depth >= MAX_BODY_DEPTH) return b.missingExpr(near);
  b.depth++;
  const expr = Link.is(node) ? lowerChain(b, node) : lowerOperand(b, node);
  b.depth--;
  return expr;
}

export function lowerOptional(b: BodyBuilder, node: ast.Expr | undefined): Expr | undefined {
  return node && lowerExpr(b, node, node);
}

function lowerList(b: BodyBuilder, nodes: readonly ast.Expr[] | undefined): Expr[] {
  const exprs: Expr[] = [];
  for (const node of nodes ?? []) if (b.isActive(node)) exprs.push(lowerExpr(b, node, node));
  return exprs;
}

/** A chain nests to the left, and may be far too long to follow by recursion. */
function lowerChain(b: BodyBuilder, outermost: Link): Expr {
  const links = [outermost];
  let first = outermost.child(ast.Expr);
  for (; Link.is(first); first = first.child(ast.Expr)) links.push(first);
  const { locals } = b;
  let expr = lowerExpr(b, first, links[links.length - 1]);
  for (let index = links.length - 1; index >= 0; index--) {
    expr = b.expr(links[index], link(b, links[index], expr), locals);
  }
  return expr;
}

const COMPARISONS = new Set(["==", "!=", "<=", ">="]);

function link(b: BodyBuilder, node: Link, operand: Expr): ExprData {
  switch (node.kind) {
    case Kind.METHOD_CALL_EXPR: {
      const list = node.genericArgList();
      return {
        kind: "methodCall",
        receiver: operand,
        name: node.nameRef()?.identifier() ?? "",
        genericArgs: list && b.types.genericArgs(list),
        args: lowerList(b, node.argList()?.args()),
      };
    }
    case Kind.CALL_EXPR:
      return { kind: "call", callee: operand, args: lowerList(b, node.argList()?.args()) };
    case Kind.FIELD_EXPR:
      return { kind: "field", operand, name: node.nameRef()?.identifier() ?? "" };
    case Kind.INDEX_EXPR:
      return { kind: "index", operand, index: lowerExpr(b, node.indexExpr(), node) };
    case Kind.AWAIT_EXPR:
      return { kind: "await", operand };
    case Kind.TRY_EXPR:
      return { kind: "try", operand };
    case Kind.CAST_EXPR:
      return { kind: "cast", operand, type: b.types.type(node.type()) };
    case Kind.BIN_EXPR: {
      const operator = node.operator() ?? "+";
      const right = lowerExpr(b, node.rhs(), node);
      // What is left of an operator without its `=` is a binary operator.
      if (!operator.endsWith("=") || COMPARISONS.has(operator)) {
        return { kind: "binary", operator: operator as BinaryOperator, left: operand, right };
      }
      return { kind: "assign", operator: operator.slice(0, -1) as BinaryOperator || undefined, left: operand, right };
    }
  }
}

function lowerOperand(b: BodyBuilder, node: Exclude<ast.Expr, Link>): Expr {
  switch (node.kind) {
    case Kind.PAREN_EXPR:
      return b.alias(node, lowerExpr(b, node.expr(), node));
    case Kind.MACRO_EXPR: {
      const expr = b.types.inExpansion(node.macroCall(), (root) => lowerExpr(b, ast.Expr.cast(root), root));
      return b.alias(node, expr ?? b.missingExpr(node));
    }
    case Kind.IF_EXPR:
      return lowerIf(b, node);
    case Kind.LET_EXPR: {
      const { locals } = b;
      const value = lowerExpr(b, node.expr(), node);
      return b.expr(node, { kind: "let", pat: lowerPattern(b, node.pat(), node), value }, locals);
    }
    default:
      return b.expr(node, operandData(b, node));
  }
}

function operandData(
  b: BodyBuilder,
  node: Exclude<ast.Expr, Link | ast.ParenExpr | ast.MacroExpr | ast.IfExpr | ast.LetExpr>,
): ExprData {
  switch (node.kind) {
    case Kind.PATH_EXPR: {
      const path = node.path();
      const name = path?.singleName();
      const local = name && b.findLocal(name.identifier(), b.contextOf(name));
      return local ? { kind: "local", local } : { kind: "path", path: b.types.path(path, "value") };
    }
    case Kind.LITERAL: {
      const literal = readLiteral(node);
      return literal ? { kind: "literal", literal } : { kind: "missing" };
    }
    case Kind.BLOCK_EXPR:
      return lowerBlock(b, node);
    case Kind.LOOP_EXPR:
    case Kind.WHILE_EXPR:
    case Kind.FOR_EXPR:
      return lowerLoop(b, node);
    case Kind.MATCH_EXPR:
      return lowerMatch(b, node);
    case Kind.CLOSURE_EXPR:
      return lowerClosure(b, node);
    case Kind.BREAK_EXPR:
      return { kind: "break", target: lowerJump(b, node.lifetime()), value: lowerOptional(b, node.expr()) };
    case Kind.CONTINUE_EXPR:
      return { kind: "continue", target: lowerJump(b, node.lifetime()) };
    case Kind.RETURN_EXPR:
    case Kind.BECOME_EXPR:
      return { kind: "return", value: lowerOptional(b, node.expr()) };
    case Kind.YIELD_EXPR:
      return { kind: "yield", value: lowerOptional(b, node.expr()) };
    case Kind.YEET_EXPR:
      return { kind: "yeet", value: lowerOptional(b, node.expr()) };
    case Kind.PREFIX_EXPR:
      return { kind: "unary", operator: node.operator() ?? "!", operand: lowerExpr(b, node.expr(), node) };
    case Kind.REF_EXPR:
      return {
        kind: "ref",
        operand: lowerExpr(b, node.expr(), node),
        mutable: !!node.mutToken(),
        raw: !!node.rawToken(),
      };
    case Kind.RANGE_EXPR: {
      const inclusive = node.operator() === "..=";
      return { kind: "range", start: lowerOptional(b, node.lhs()), end: lowerOptional(b, node.rhs()), inclusive };
    }
    case Kind.TUPLE_EXPR:
      return { kind: "tuple", elements: lowerList(b, node.exprs()) };
    case Kind.ARRAY_EXPR: {
      if (!node.semicolonToken()) return { kind: "array", elements: lowerList(b, node.exprs()) };
      const [element, count] = node.exprs();
      const length = b.types.constant(count);
      return { kind: "repeat", element: lowerExpr(b, element, node), count: lowerExpr(b, count, node), length };
    }
    case Kind.RECORD_EXPR:
      return lowerRecord(b, node);
    case Kind.UNDERSCORE_EXPR:
      return { kind: "underscore" };
    case Kind.FORMAT_ARGS_EXPR:
      return lowerFormatArgs(b, node);
    case Kind.OFFSET_OF_EXPR:
      return { kind: "offsetOf", type: b.types.type(node.type()) };
    case Kind.ASM_EXPR: {
      const operands = node.pieces().flatMap((piece) => {
        const operand = ast.AsmOperandNamed.cast(piece)?.operand();
        return lowerList(b, (operand?.child(ast.AsmOperandExpr) ?? operand)?.children(ast.Expr));
      });
      const diverges = node.children(ast.AsmOptions).some((options) => /\bnoreturn\b/.test(options.text));
      return { kind: "asm", operands, diverges };
    }
  }
}

function readLiteral(node: ast.Literal): Literal | undefined {
  const kind = node.literalKind();
  if (kind === "string" || kind === "cString") return { kind };
  const literal = node.value();
  const suffix = literal?.suffix || undefined;
  if (literal && kind === "float") return { kind, text: node.token().text, suffix };
  switch (literal?.kind) {
    case "int":
      return { kind: "int", value: literal.value, suffix };
    case "bool":
      return { kind: "bool", value: literal.value };
    case "char":
      return { kind: "char", value: literal.value.codePointAt(0) ?? 0 };
    case "byte":
      return { kind: "byte", value: literal.value };
    case "byteString":
      return { kind: "byteString", length: literal.value.length };
    default:
      return undefined;
  }
}

function lowerRecord(b: BodyBuilder, node: ast.RecordExpr): ExprData {
  const list = node.fieldList();
  const fields = (list?.fields() ?? []).filter((field) => b.isActive(field)).map((field) => ({
    name: field.fieldName()?.identifier() ?? "",
    value: lowerExpr(b, field.expr(), field),
  }));
  const base = lowerOptional(b, list?.spread());
  return { kind: "record", path: b.types.path(node.path(), "type"), fields, base, hasRest: !!list?.dot2Token() };
}

function lowerFormatArgs(b: BodyBuilder, node: ast.FormatArgsExpr): ExprData {
  const written = node.template();
  const template = lowerExpr(b, written, node);
  const args = node.formatArgs().map((arg) => ({
    name: arg.argName()?.firstToken()?.text.replace("r#", ""),
    value: lowerExpr(b, arg.expr(), arg),
  }));
  const captures: { start: number; end: number; value: Expr }[] = [];
  const counts: Expr[] = [];
  const pieces = written?.kind === Kind.LITERAL ? formatPieces(written.token().text) : [];
  let next = 0;
  let hasArgument = false;
  pieces.forEach(({ kind, text, start, end }, index) => {
    if (kind === "open" || kind === "argument") hasArgument = kind === "argument";
    if (kind === "close" && !hasArgument) next++;
    const isCount = (kind === "width" || kind === "precision") &&
      (text === "*" || pieces[index + 1]?.kind === "dollar");
    if (kind !== "argument" && !isCount) return;
    let value = (text === "*" ? args[next++] : /^\d/.test(text) ? args[Number(text)] : args.find((arg) =>
      arg.name === text
    ))?.value;
    if (!value && !/^[\d*]/.test(text)) {
      value = b.unlistedExpr(written!, capture(b, text, b.contextOf(written!)));
      captures.push({ start, end, value });
    }
    if (value && isCount) counts.push(value);
  });
  return { kind: "formatArgs", template, args, captures, counts };
}

function capture(b: BodyBuilder, name: string, context: Context): ExprData {
  const local = b.findLocal(name, context);
  if (local) return { kind: "local", local };
  const found = resolvePath(b.place.site, { segments: [name], isGlobal: false, context }, "value");
  return { kind: "path", path: pathTo(name, found?.target) };
}
