/** The generic parameters that an item declares. They follow from its syntax alone, so they never wait on a name. */
import { ast, Kind } from "@ochre/syntax";
import { query, sameElements } from "../db/mod.ts";
import { detach, inactiveCfg } from "../expand/mod.ts";
import type { Item, ItemKind } from "./item.ts";
import { type ItemSyntax, readItem } from "./listing.ts";
import type { GenericParam, SelfType } from "./type_ref.ts";

const GENERIC: ReadonlySet<ItemKind> = new Set(["function", "struct", "enum", "union", "trait", "typeAlias", "impl"]);
const NONE: readonly GenericParam[] = [];

/** The nodes of an item's active generic parameters. */
export function paramNodes(item: Item, { source, node }: ItemSyntax): ast.GenericParam[] {
  const params = node.child(ast.GenericParamList)?.genericParams() ?? [];
  return params.filter((param) => !inactiveCfg(source, param, item.crate.cfg));
}

const declaredParams = query("genericParams", (owner: Item, previous: readonly GenericParam[] | undefined) => {
  const syntax = readItem(owner, "header");
  if (!syntax) return NONE;
  const params: GenericParam[] = [];
  const add = (kind: GenericParam["kind"], name: string, origin: GenericParam["origin"], offset: number) => {
    const index = params.length;
    const old = previous?.[index];
    const isSame = old?.kind === kind && old.name === name && old.offset === offset;
    params.push(isSame ? old : { kind, name: detach(name), owner, index, origin, offset });
  };
  if (owner.kind === "trait") add("typeParam", "Self", "self", 0);
  for (const param of paramNodes(owner, syntax)) {
    const offset = param.start - syntax.node.start;
    if (param.kind === Kind.LIFETIME_PARAM) {
      add("lifetimeParam", param.lifetime()?.identifier() ?? "", "declared", offset);
    } else {add(
        param.kind === Kind.TYPE_PARAM ? "typeParam" : "constParam",
        param.name()?.identifier() ?? "",
        "declared",
        offset,
      );}
  }
  return params.length === 0 ? NONE : params;
}, { cycle: () => NONE, equals: sameElements });

/** A trait's `Self`, and then what stands between the item's angle brackets. */
export function genericParams(item: Item): readonly GenericParam[] {
  return GENERIC.has(item.kind) ? declaredParams(item) : NONE;
}

const selfType = query("selfType", (owner: Item): SelfType | undefined => ({ kind: "selfType", name: "Self", owner }), {
  cycle: () => undefined,
});

/** What `Self` means inside `site`. */
export function selfTypeOf(site: Item): SelfType | GenericParam | undefined {
  for (let outer: Item | undefined = site; outer && outer.kind !== "module"; outer = outer.parent) {
    if (outer.kind === "trait") return genericParams(outer)[0];
    if (outer.kind === "impl" || isAdt(outer)) return selfType(outer);
  }
}

/** Whether an item is a struct, enum or union. */
export function isAdt(item: Item): boolean {
  return item.kind === "struct" || item.kind === "enum" || item.kind === "union";
}
