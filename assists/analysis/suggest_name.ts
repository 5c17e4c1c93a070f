/** A name for a value, from what it is passed as, how it is made, or what type it has. */
import { type Expr, signature, type Ty, types } from "@ochre/hir/internal";
import type { Flow } from "./flow.ts";
import { calleeOf } from "./loans.ts";

/** Methods that hand on their receiver in another form. */
const PASSING =
  /^(?:clone|to_owned|to_string|into|as_ref|as_mut|as_str|borrow|borrow_mut|unwrap|expect|copied|cloned|iter|iter_mut|into_iter|collect)$/;
const VAGUE = /^(?:new|default|from|some|none|ok|err|option|str|string|self|other|value|val|rhs|.)$/;
const WRAPPERS = /^(?:Box|Rc|Arc|Option|Result)$/;

/** It may be taken, or be a keyword: pass it to `freshNames`. */
export function suggestName(flow: Flow, expr: Expr): string {
  const names = [fromDestination(flow, expr), fromOrigin(flow, expr), fromType(flow.typeOf(expr))];
  return names.map((name) => name && snakeCase(name)).find((name) => name && !VAGUE.test(name) && !/^\d/.test(name)) ??
    "var_name";
}

export function snakeCase(name: string): string {
  return name.replace(/(?<=[\p{Ll}\d])(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll})/gu, "_").toLowerCase().replace(/^_+/, "");
}

function fromDestination(flow: Flow, expr: Expr): string | undefined {
  const parent = flow.parent(expr);
  if (parent?.kind === "record") return parent.fields.find(({ value }) => value === expr)?.name;
  const callee = parent && parent.file === expr.file ? calleeOf(flow, parent) : undefined;
  return callee && signature(callee.declaration).inputs[callee.args.indexOf(expr)]?.name;
}

function fromOrigin(flow: Flow, expr: Expr): string | undefined {
  if (expr.file !== flow.owner.file) return undefined;
  switch (expr.kind) {
    case "methodCall":
      return PASSING.test(expr.name)
        ? fromOrigin(flow, expr.receiver)
        : expr.name.replace(/^(?:get|to|into)_(?=.)/, "");
    case "call":
      return expr.callee.kind === "path" ? expr.callee.path.segments.at(-1)?.name : undefined;
    case "field":
      return expr.name;
    case "ref":
    case "try":
    case "await":
    case "cast":
      return fromOrigin(flow, expr.operand);
    default:
      return undefined;
  }
}

function fromType(type: Ty): string | undefined {
  const bare = types.stripReferences(type);
  if (bare.kind === "slice" || bare.kind === "array") return "items";
  if (bare.kind !== "adt") return undefined;
  return WRAPPERS.test(bare.item.name) && bare.args.length > 0 ? fromType(bare.args[0]) : bare.item.name;
}
