/** An inferred type, spelled so that writing it changes nothing. */
import { type Expr, signature, type Ty, types } from "@ochre/hir/internal";
import { ast, type SyntaxNode } from "@ochre/syntax";
import { calleeOf, type Flow, holdsReference, regionsOf } from "../../analysis/mod.ts";
import { typeSource } from "../../imports/mod.ts";
import { refuse } from "../../refusal.ts";

/** Parts that have no name, such as a closure's type, are `_`. */
export function writtenType(flow: Flow, type: Ty, at: SyntaxNode, value?: Expr): string {
  if (types.hasUnknown(type)) refuse("the type is not fully known");
  // In a signature, a lifetime that is left out stands for every lifetime, and no longer for the one inferred.
  const hasSignature = types.containsType(type, (part) => {
    if (part.kind === "fnPointer") return part.args.some(holdsReference);
    const isCallable = part.kind === "dyn" && part.bounds.some((it) => it.kind === "trait" && /^Fn/.test(it.item.name));
    return isCallable && part.args.some((bound) => bound.args.slice(1).some(holdsReference));
  });
  if (types.containsType(type, ({ kind }) => kind === "fnItem")) refuse("the type of a function has no name");
  if (hasSignature && !(value && isDeclaredWithoutLifetimes(flow, value))) {
    refuse("the lifetimes in a function's type cannot be written");
  }
  const text = type.kind === "never"
    ? undefined
    : typeSource(type, { site: flow.semantics.siteOf(at) ?? flow.owner }, { placeholders: true, owner: flow.owner });
  return text === undefined || text === "_" ? refuse("the type has no name") : text;
}

/** Whether the type of a value is written out elsewhere with all of its lifetimes left out, as it would be here. */
function isDeclaredWithoutLifetimes(flow: Flow, value: Expr): boolean {
  const callee = calleeOf(flow, value);
  const declared = value.kind === "cast" ? value.type : callee && signature(callee.declaration).type;

  const written = callee
    ? flow.semantics.nodeOfItem(callee.declaration)?.child(ast.RetType)
    : flow.node(value).child(ast.Type);
  // What an alias hides is not seen in the text.
  const isSpelled = written !== undefined && /\b(?:fn|Fn|FnMut|FnOnce)\(/.test(written.text) &&
    !written.text.includes("'");
  return isSpelled && regionsOf(declared).generic.size === 0;
}
