/** Says which parameter a lifetime is, or which loop or block a label is. */
import { ast, Kind, type SyntaxNode } from "@ochre/syntax";
import { type GenericParam, genericParams, type Item, type Label } from "../def/mod.ts";
import { binderNodes } from "./definition.ts";
import type { Semantics } from "./semantics.ts";

export function lifetimeMeaning(semantics: Semantics, lifetime: ast.Lifetime): GenericParam | Label | undefined {
  const user = lifetime.parent;
  if (user?.kind === Kind.LABEL) return labelOf(semantics, user.parent);
  if (user?.kind === Kind.BREAK_EXPR || user?.kind === Kind.CONTINUE_EXPR) return labelOf(semantics, user);
  const name = lifetime.identifier();
  const site = semantics.siteOf(lifetime);
  if (!site || name === "'static" || name === "'_") return undefined;
  return inBinders(lifetime, name, site) ?? lifetimesAround(site).find((param) => param.name === name);
}

function labelOf(semantics: Semantics, node: SyntaxNode | undefined): Label | undefined {
  const expr = node && semantics.exprOf(node);
  return expr && "target" in expr ? expr.target?.label : undefined;
}

function inBinders(lifetime: ast.Lifetime, name: string, owner: Item): GenericParam | undefined {
  for (const outer of lifetime.ancestors()) {
    if (ast.Item.is(outer)) return undefined;
    const params = outer.child(ast.ForBinder)?.genericParamList()?.children(ast.LifetimeParam);
    const node = params?.find((param) => param.lifetime()?.identifier() === name);
    if (!node) continue;
    const param = { kind: "lifetimeParam", name, owner, index: -1, origin: "binder", offset: 0 } as const;
    binderNodes.set(param, node);
    return param;
  }
}

/** The lifetime parameters of the items around `site`, innermost first. */
export function lifetimesAround(site: Item): GenericParam[] {
  const params: GenericParam[] = [];
  for (let outer = site; outer.kind !== "module"; outer = outer.parent!) {
    params.push(...genericParams(outer).filter((param) => param.kind === "lifetimeParam"));
    if (outer.parent?.kind === "block" && outer.kind !== "block" && outer.kind !== "macroCall") break;
  }
  return params;
}
