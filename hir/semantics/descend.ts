/** Follows a token down through the macro calls and attribute macros around it. */
import { ast, Kind, type SyntaxNode, type SyntaxToken } from "@ochre/syntax";
import {
  attributeExpansion,
  callOf,
  derivesOf,
  ExpansionBudget,
  helperAttributes,
  Item,
  type MacroCall,
} from "../def/mod.ts";
import type { Semantics } from "./semantics.ts";

/** A token that is copied more often than this is followed no further. */
const MAX_COPIES = 2_000;

/** The outermost token tree that a token is in. */
export function outermostGroup(token: SyntaxToken): SyntaxNode | undefined {
  let group: SyntaxNode | undefined;
  for (let node: SyntaxNode | undefined = token.parent; node?.kind === Kind.TOKEN_TREE; node = node.parent) {
    group = node;
  }
  return group;
}

/** The outermost attribute macro that takes a node of its own file. */
export function attributeCallAround(semantics: Semantics, node: SyntaxNode): MacroCall | undefined {
  if (!semantics.database.host.procMacros) return undefined;
  let call: MacroCall | undefined;
  for (let holder = semantics.placeOf(node)?.holder; holder instanceof Item; holder = holder.holder) {
    call = attributeExpansion(holder) ?? call;
  }
  return call;
}

/** The calls that are handed a token: an attribute macro, a call, or for a helper attribute's arguments its derives. */
function takers(semantics: Semantics, token: SyntaxToken): MacroCall[] {
  const attribute = attributeCallAround(semantics, token.parent);
  if (attribute) return [attribute];
  const user = outermostGroup(token)?.parent;
  const node = ast.Meta.is(user) && token.kind === Kind.IDENT ? user.ancestor(ast.Adt) : ast.MacroCall.cast(user);
  const item = node && semantics.itemOf(node);
  if (item?.kind === "macroCall") return [callOf(item)].filter((call) => call !== undefined);
  const helper = ast.Meta.cast(user)?.path()?.text ?? "";
  return (item ? derivesOf(item) : []).flatMap(({ call }) =>
    call && helperAttributes(call.macro).includes(helper) ? [call] : []
  );
}

function copiesIn(semantics: Semantics, call: MacroCall, token: SyntaxToken): SyntaxToken[] {
  let copies = semantics.macros.copiesOf(call, "argument", token.start);
  if (copies.length === 0 && call.style === "attribute") {
    copies = semantics.macros.copiesOf(call, "attribute", token.start);
  }
  const tree = semantics.treeOf(call);
  // A procedural macro may give a span to tokens of its own making.
  return copies.flatMap(({ start }) => tree.tokenAt(start) ?? []).filter((copy) =>
    call.macro.kind === "macro" || copy.text === token.text
  );
}

export function descend(semantics: Semantics, token: SyntaxToken): SyntaxToken[] {
  if (token.isTrivia || (token.parent.kind !== Kind.TOKEN_TREE && !semantics.database.host.procMacros)) return [token];
  const budget = new ExpansionBudget();
  const admits = (call: MacroCall) => budget.admits(call, false);
  const reached: SyntaxToken[] = [];
  const pending = [token];
  for (let steps = 0; pending.length > 0; steps++) {
    const next = pending.pop()!;
    const copies = steps < MAX_COPIES
      ? takers(semantics, next).filter(admits).flatMap((call) => copiesIn(semantics, call, next))
      : [];
    if (copies.length === 0) reached.push(next);
    else for (const copy of copies.reverse()) pending.push(copy);
  }
  return reached;
}

/**
 * Visits the tree of every expansion that the calls at or below `node` lead to, outer ones first. The derives are left
 * out. `onExceeded` is told of each written call that runs past its budget.
 */
export function walkExpansions(
  semantics: Semantics,
  node: SyntaxNode,
  visit: (root: SyntaxNode, call: MacroCall) => void,
  onExceeded?: (call: MacroCall, reason: string) => void,
): void {
  const budget = new ExpansionBudget();
  for (const outermost of callsBelow(semantics, node)) {
    for (const pending = [outermost]; pending.length > 0;) {
      const call = pending.pop()!;
      if (!budget.admits(call, call === outermost)) {
        onExceeded?.(outermost, budget.exceeded!);
        break;
      }
      const { root } = semantics.treeOf(call);
      visit(root, call);
      for (const inner of callsBelow(semantics, root).reverse()) pending.push(inner);
    }
  }
}

/** The calls and attribute macros written at or below a node, apart from those that another of them takes. */
export function callsBelow(semantics: Semantics, node: SyntaxNode): MacroCall[] {
  const calls: MacroCall[] = [];
  const runsAttributes = semantics.database.host.procMacros !== undefined;
  const { tree } = node;
  const { green } = tree;
  for (let index = node.index, end = green.after(index); index < end;) {
    const kind = green.kind(index);
    const mayBeCall = kind === Kind.MACRO_CALL || (runsAttributes && ast.Item.has(kind));
    const item = mayBeCall ? semantics.itemOf(tree.nodeAt(index)) : undefined;
    const call = item && (attributeExpansion(item) ?? (kind === Kind.MACRO_CALL ? callOf(item) : undefined));
    if (call) calls.push(call);
    index = call || kind === Kind.TOKEN_TREE ? green.after(index) : index + 1;
  }
  return calls;
}
