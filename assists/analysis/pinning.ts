/** Writes a type into an expression that used to get it from elsewhere. */
import { childExprs, type Expr, type ExprOf, type Ty, types } from "@ochre/hir/internal";
import { ast, type SyntaxNode, type TextEdit } from "@ochre/syntax";
import { typeSource } from "../imports/mod.ts";
import { refuse } from "../refusal.ts";
import { exitsOf } from "./exits.ts";
import type { Flow } from "./flow.ts";
import { holdsReference } from "./loans.ts";
import { baseOf } from "./places.ts";
import { isCoerced, isSettled, isTypeDemanded, needsExpectedType, paramsIn } from "./typing.ts";

/** A type as it can be written at an expression, with `_` for the parts that cannot. */
export function typeTextAt(flow: Flow, type: Ty, at: Pick<Expr, "scope" | "locals">): string | undefined {
  if (type.kind === "fnItem" || type.kind === "never") return undefined;
  return typeSource(type, { site: at.scope, locals: at.locals }, { placeholders: true, owner: flow.owner });
}

/** Whether a number would do harm by not saying its type: it flows into a cast, or has a method called on it. */
export function needsKnownType(flow: Flow, expr: Expr, depth = 0): boolean {
  const parent = flow.parent(expr);
  if (!parent || depth > 20) return depth > 20;
  if (parent.kind === "cast") return true;
  if (parent.kind === "methodCall" && parent.receiver === expr) return true;
  if (parent.kind === "formatArgs" || parent.kind === "assign" || isTypeDemanded(flow, expr)) return false;
  const sites = flow.sitesMatching(expr);
  const uses = sites.flatMap(({ root }) => flow.bindingsIn(root)).flatMap(({ local }) => flow.usesOf(local));
  if (sites.length > 0) return uses.some((use) => needsKnownType(flow, use, depth + 4));
  const type = flow.typeOf(expr);
  const mentions = (outer: Ty): boolean => outer === type || outer.args.some(mentions);
  const isPart = baseOf(parent) === expr;
  return (isPart || mentions(flow.typeOf(parent))) && needsKnownType(flow, parent, depth + 1);
}

/**
 * Edits within an expression that make it say its own type: a suffix on a number, or arguments on a generic name.
 * `spell` writes a type for the place where the expression goes. The result is `undefined` if there is no such way.
 */
export function pinningEdits(flow: Flow, expr: Expr, spell: (type: Ty) => string | undefined): TextEdit[] | undefined {
  if (isSettled(flow, expr)) return [];
  const type = flow.typeOf(expr);
  const pin = (part: Expr) => pinningEdits(flow, part, spell);
  const all = (parts: readonly Expr[]) => {
    const edits = parts.map(pin);
    return edits.every((each) => each !== undefined) ? edits.flat() : undefined;
  };
  const first = (parts: readonly (Expr | undefined)[]) =>
    parts.values().map((part) => part && flow.typeOf(part) === type ? pin(part) : undefined).find((edits) => edits);
  if (needsExpectedType(flow, expr)) return undefined;
  switch (expr.kind) {
    case "literal":
      return suffixEdits(flow, expr, type);
    case "unary":
    case "ref":
    case "try":
      return pin(expr.operand);
    case "binary":
      return first(/<<|>>/.test(expr.operator) ? [expr.left] : [expr.left, expr.right]);
    case "tuple":
      return all(expr.elements);
    case "array":
    case "range":
    case "repeat":
      return childExprs(expr).length > 0 ? pin(childExprs(expr)[0]) : undefined;
    case "block":
      return first([expr.tail]);
    case "if":
      return first([expr.then, expr.otherwise]);
    case "match":
      return first(expr.arms.map(({ body }) => body));
    case "path":
      return argumentEdits(flow, expr, spell);
    case "call": {
      const byArguments = expr.args.length > 0 && isFixedByInputs(flow, expr.callee) ? all(expr.args) : undefined;
      return byArguments ?? argumentEdits(flow, expr.callee, spell);
    }
    case "methodCall": {
      const receiver = pin(expr.receiver);
      if (receiver && isFixedByInputs(flow, expr, 1)) return receiver;
      const own = receiver && argumentEdits(flow, expr, spell);
      return own && [...receiver, ...own];
    }
    default:
      return undefined;
  }
}

function isFixedByInputs(flow: Flow, user: Expr, count?: number): boolean {
  const declaration = flow.inference.resolution(user)?.declaration;
  if (!declaration || !["function", "struct", "variant"].includes(declaration.kind)) return false;
  const { params, result } = types.signatureOf(declaration);
  const fixed = new Set<number>();
  for (const input of params.slice(0, count)) paramsIn(input, true, fixed);
  return paramsIn(result).isSubsetOf(fixed);
}

function suffixEdits(flow: Flow, literal: Expr, type: Ty): TextEdit[] | undefined {
  const written = flow.written(literal);
  if (!written || type.kind !== "primitive") return undefined;
  const { text } = flow.node(literal);
  return [{ start: written.end, end: written.end, text: text.endsWith(".") ? `0${type.name}` : type.name }];
}

/** `Vec::new` becomes `Vec::<u8>::new`, `None` becomes `None::<u8>`, and `.parse` becomes `.parse::<u8>`. */
function argumentEdits(flow: Flow, user: Expr, spell: (type: Ty) => string | undefined): TextEdit[] | undefined {
  const resolution = flow.inference.resolution(user);
  const node = flow.node(user);
  if (!resolution || !flow.written(user) || ast.MethodCallExpr.cast(node)?.genericArgList()) return undefined;
  const { declaration, args } = resolution;
  const params = types.genericParams(declaration);
  const isOwn = (index: number) => params[index].owner === declaration || declaration.kind === "variant";
  const own = args.filter((_, index) => isOwn(index) && params[index].origin === "declared").map(spell);
  const insert = (after: SyntaxNode | undefined, text: string) => {
    const range = after && flow.semantics.writtenRange(after);
    return range && [{ start: range.end, end: range.end, text }];
  };
  if (
    !own.every((text) => text !== undefined) &&
    own.some((text, index) => !text && args.at(index - own.length)?.kind !== "closure")
  ) {
    return undefined;
  }
  const list = `::<${own.map((text) => text ?? "_").join(", ")}>`;
  const isTraitItem = declaration.parent?.kind === "trait";
  if (ast.MethodCallExpr.is(node)) {
    const hasTraitArguments = isTraitItem && args.length - own.length > 1;
    return own.length > 0 && !hasTraitArguments ? insert(node.nameRef(), list) : undefined;
  }
  const path = ast.PathExpr.cast(node)?.path();
  if (!path || path.text.includes("<") || user.kind !== "path") return undefined;
  if (own.length === args.length) return own.length > 0 ? insert(path, list) : undefined;
  const qualifier = path.qualifier();
  const range = qualifier && flow.semantics.writtenRange(qualifier);
  if (!range || !declaration.parent) return undefined;
  if (user.path.target?.kind === "trait") {
    const self = spell(args[0]);
    const isPlain = args.length === 1 && self !== undefined;
    return isPlain ? [{ start: range.start, end: range.end, text: `<${self} as ${qualifier.text}>` }] : undefined;
  }
  const self = spell(isTraitItem ? args[0] : types.substitute(types.typeOfItem(declaration.parent), args));
  if (self === undefined || user.path.target?.kind === "typeAlias") return undefined;
  const text = /^[\w:]+(?:<|$)/.test(self) ? self.replace("<", "::<") : `<${self}>`;
  return [{ start: range.start, end: range.end, text }];
}

/** Edits that give a closure's parameters, and if need be its result, the types that its place used to give them. */
export function closureTypeEdits(flow: Flow, closure: ExprOf<"closure">): TextEdit[] {
  const node = ast.ClosureExpr.cast(flow.node(closure));
  const { args } = flow.typeOf(closure);
  const untyped = "the closure gets its signature from where it stands";
  if (!node || !flow.written(closure) || closure.isAsync) refuse(untyped);
  // Only a bound can say that the result borrows from a parameter.
  if (holdsReference(args[args.length - 1]) && args.slice(0, -1).some(holdsReference)) refuse(untyped);
  if (!closure.result && (isCoerced(flow, closure.body) || needsExpectedType(flow, closure.body))) refuse(untyped);
  if (!closure.result && exitsOf(flow, closure.body).some(({ kind }) => kind === "try")) refuse(untyped);
  return (node.paramList()?.params() ?? []).flatMap((param, index) => {
    if (param.type() || (param.text === "_" && !holdsReference(args[index]))) return [];
    const { end } = flow.semantics.writtenRange(param) ?? refuse(untyped);
    const text = typeTextAt(flow, args[index], closure) ?? refuse(untyped);
    return { start: end, end, text: `: ${text}` };
  });
}
