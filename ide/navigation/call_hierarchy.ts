/** Who calls a function, and whom it calls. */
import { declarationOf, type Expr, type Item, type Semantics, types, usagesOf } from "@ochre/hir/internal";
import { ast, type SyntaxNode, type TextRange } from "@ochre/syntax";
import { nameAt } from "./definition.ts";
import { type Target, targetsOf } from "./target.ts";

/** The calls between two functions. */
export interface Calls {
  /** The function at the other end. */
  readonly other: Target;
  /** The names by which the calls are made, in the caller's file. */
  readonly ranges: readonly TextRange[];
}

function functionsAt(semantics: Semantics, path: string, offset: number): Item[] {
  const mentions = nameAt(semantics, path, offset)?.mentions ?? [];
  return mentions.flatMap(({ definition }) =>
    definition.kind === "function" || definition.kind === "const" || definition.kind === "static" ? [definition] : []
  );
}

/** The functions that the name at a cursor means. The `focus` of each is a cursor for the other two questions. */
export function callHierarchyAt(semantics: Semantics, path: string, offset: number): Target[] {
  return functionsAt(semantics, path, offset).filter((item) => item.kind === "function")
    .flatMap((item) => targetsOf(semantics, item).slice(0, 1));
}

function grouped(semantics: Semantics, calls: readonly { item: Item; range: TextRange }[]): Calls[] {
  return [...Map.groupBy(calls, ({ item }) => item)].flatMap(([item, own]) => {
    const [other] = targetsOf(semantics, item);
    return other ? [{ other, ranges: own.map(({ range: { start, end } }) => ({ start, end })) }] : [];
  });
}

/** The functions that mention the function at a cursor. */
export function incomingCalls(semantics: Semantics, path: string, offset: number): Calls[] {
  const calls = functionsAt(semantics, path, offset).flatMap((callee) => {
    const declared = declarationOf(callee);
    // A call that is resolved only as far as the trait may well reach this impl's method.
    return usagesOf(semantics, declared).filter(({ mention: { role, definition } }) =>
      role === "use" && (declared === callee || definition === callee || definition === declared)
    );
  });
  return grouped(
    semantics,
    calls.flatMap((usage) => {
      const item = semantics.ownerOf(usage.mention.token);
      return item ? [{ item, range: usage }] : [];
    }),
  );
}

function calledName(node: SyntaxNode): SyntaxNode | undefined {
  return ast.MethodCallExpr.is(node) ? node.nameRef() : ast.PathExpr.cast(node)?.path()?.segment()?.nameRef();
}

/** The functions that the function at a cursor calls. */
export function outgoingCalls(semantics: Semantics, path: string, offset: number): Calls[] {
  const calls = functionsAt(semantics, path, offset).flatMap((caller) => {
    const inference = types.infer(caller);
    const callees = inference.body.exprs.flatMap((expr): Expr[] =>
      expr.kind === "call" ? [expr.callee] : expr.kind === "methodCall" ? [expr] : []
    );
    return callees.flatMap((callee) => {
      const item = inference.resolution(callee)?.item;
      const name = item?.kind === "function" ? calledName(semantics.nodeOf(caller, callee)) : undefined;
      const range = name && semantics.writtenRange(name);
      return range?.path === path ? [{ item: item!, range }] : [];
    });
  });
  return grouped(semantics, calls.sort((a, b) => a.range.start - b.range.start));
}
