import { ast, Kind } from "@ochre/syntax";
import {
  EXPANDED,
  importTargets,
  isEnabled,
  type Item,
  lookup,
  narrower,
  rootModule,
  type Visibility,
  visibilityOf,
} from "@ochre/hir/internal";
import type { Assist } from "../../assist.ts";
import type { AssistContext } from "../../context.ts";
import { code } from "../../edit/code.ts";
import { clashesIn } from "../../imports/import_item.ts";
import { conditionsAround } from "../../imports/insert.ts";
import { escapeName, pathTo } from "../../imports/mod.ts";
import { compareTrees } from "../../imports/order.ts";
import { readTree, under, type UseTree } from "../../imports/use_tree.ts";
import { refuse } from "../../refusal.ts";
import { type GlobUse, globUses } from "./glob_uses.ts";
import { ScopeUses } from "./scope_uses.ts";
import { headOf, prefixOf, replaceTrees, textFor } from "./trees.ts";
import { denies } from "../items/lints.ts";

export const expandGlobImport: Assist = {
  id: "expand_glob_import",
  summary: "Replaces a `*` by the names that are used through it. A name that exists only under a `cfg` gets a `use` " +
    "of its own, under that `cfg`.",
  example: {
    before: "use std::cmp::$0*;\n\nfn least(a: u8) -> u8 { min(a, max(a, 1)) }",
    after: "use std::cmp::{max, min};\n\nfn least(a: u8) -> u8 { min(a, max(a, 1)) }",
  },
  offer(cx) {
    const tree = ast.UseTree.cast(cx.tokenAtCursor(Kind.STAR)?.parent);
    const item = tree?.closest(ast.Use);
    const use = item && cx.semantics.itemOf(item);
    if (!tree || !item || !use || cx.hasErrors(item)) return;
    if (!isEnabled(use)) refuse("`cfg` turns the import off");
    const visibility = visibilityOf(use);
    const extent = item.visibility() ? visibility ?? rootModule(use.crate) : use.scope;
    const found = globUses(cx.semantics, tree, use, new ScopeUses(cx.semantics, use.scope, extent));
    if (typeof found === "string") refuse(found);

    const own = readTree(tree).path.slice(0, -1);
    const path = [...prefixOf(tree), ...own];
    const head = headOf(item);
    const lists = Map.groupBy(found.filter(({ name }) => name !== "_"), (each) => headFor(cx, each, item, use, tree));
    const leaves = (uses: readonly GlobUse[] = []): UseTree[] =>
      uses.map(({ name }) => ({ path: [escapeName(name, cx.edition)] })).sort((a, b) => compareTrees(a, b, cx.edition));
    for (const { name } of found) {
      if (name !== "_" && clashesIn(use.scope, [...path, name].join("::"))) {
        refuse(`an import of \`${name}\` would clash with the item of that name here`);
      }
    }
    // A name that only documentation or inactive code needs counts as unused.
    const allowance = denies(cx, use, "unused_imports", "unused") ? "#[allow(unused_imports)]\n" : "";
    const others = [...lists].filter(([other]) => other !== head)
      .map(([other, uses]) => `${allowance}${other}${textFor(under(path, leaves(uses)), item.useTree()!)};`);
    for (const { bindings: [{ target }] } of found.filter(({ name }) => name === "_")) {
      const trait = target.kind === "trait" ? pathTo(target, { site: use.scope }, { forImport: true }) : undefined;
      others.push(`${allowance}${head}${trait ?? refuse(`there is no path to \`${target.name}\` from here`)} as _;`);
    }
    cx.add("Expand glob import", (edit) => {
      const names = leaves(lists.get(head));
      const replacement = own.length === 0 || names.length === 0 ? names : [under(own, names)];
      const isGone = names.length === 0 && item.descendants(ast.UseTree).every((each) => each.contains(tree));
      if (isGone && others.length > 0) {
        return edit.replace(
          { start: item.tokens().find((token) => !token.isTrivia)!.start, end: item.end },
          code`${others.join("\n")}`,
        );
      }
      if (allowance && names.length > 0) {
        edit.insert(item.tokens().find((token) => !token.isTrivia)!.start, code`${allowance.trim()}\n`);
      }
      replaceTrees(edit, item, (each) => each.equals(tree) ? replacement : undefined);
      if (others.length > 0) edit.insert(item.end, code`\n${others.join("\n")}`);
    });
  },
};

/** A glob passes on each name as far as that name may go, where a plain import would be an error. */
function headFor(cx: AssistContext, found: GlobUse, item: ast.Use, use: Item, tree: ast.UseTree): string {
  const wanted = visibilityOf(use);
  const reaches: Visibility[] = found.bindings.length > 0
    ? found.bindings.map((binding) => binding.visibility)
    : found.declarations.map(visibilityOf);
  const widest = reaches.reduce((one, other) => narrower(one, other) === one ? other : one);
  const actual = narrower(wanted, widest);
  let head = headOf(item);
  if (actual && actual !== wanted) {
    const names: string[] = [];
    for (let module = actual; module.parent; module = module.parent.module) names.unshift(module.name);
    const visibility = actual === use.module
      ? ""
      : actual.parent
      ? `pub(in crate::${names.join("::")}) `
      : "pub(crate) ";
    head = head.replace(/pub\b[^\n]*use $/, `${visibility}use `);
  }
  return conditionOf(cx, found, item, tree) + head;
}

function conditionOf(cx: AssistContext, { name, declarations }: GlobUse, item: ast.Use, tree: ast.UseTree): string {
  const [source] = importTargets(cx.semantics, tree);
  const holding = conditionsAround(item);
  const inner = (attr: string) => attr.replace(/^#\s*\[\s*cfg\s*\(|\)\s*\]$/g, "");
  const combine = (word: string, parts: string[]) => parts.length === 1 ? parts[0] : `${word}(${parts.join(", ")})`;
  // A name that comes by a further glob is there only when that glob is.
  const via = source?.kind === "module"
    ? (lookup(source, name, "type", EXPANDED) ?? lookup(source, name, "value", EXPANDED))?.via
    : undefined;
  const conditions = declarations.map((declaration) =>
    [declaration, ...via?.import?.name === "*" ? [via.item] : []]
      .flatMap((each) => cx.semantics.nodeOfItem(each)?.attrs() ?? [])
      .filter((attr) => attr.simpleName() === "cfg" && !holding.includes(attr.text)).map((attr) => inner(attr.text))
  );
  if (conditions.length === 0 || conditions.some((each) => each.length === 0)) return "";
  const alternatives = [...new Set(conditions.map((each) => combine("all", each)))];
  if (alternatives.some((each) => alternatives.includes(`not(${each})`))) return "";
  if (declarations[0].crate !== cx.semantics.siteOf(item)?.crate) {
    return declarations.some(isEnabled) ? "" : refuse(`\`${name}\` exists only in other builds of its crate`);
  }
  return `#[cfg(${combine("any", alternatives)})]\n`;
}
