/** The docs of anything that a name can mean, ready to show. */
import { type Crate, type Definition, docsOf, Item, member, rootModule, types } from "@ochre/hir/internal";
import { docsAddress, linkLabels, linksIn, linkTarget } from "./doc_links.ts";
import { presentDocs } from "./markdown.ts";

/** The item whose docs stand for a definition's, with those docs as they are written. */
function writtenDocs(definition: Definition, crate: Crate): { item: Item; text: string } | undefined {
  if (definition.kind === "builtinType") return ownDocs(documentingModule(crate, "core", `prim_${definition.name}`));
  if (definition.kind === "deriveHelper") return ownDocs(definition.derive);
  if (definition.kind === "selfType") {
    const type = types.typeOfItem(definition.owner);
    return type.kind === "adt" ? ownDocs(type.item) : undefined;
  }
  if (!(definition instanceof Item)) return undefined;
  return ownDocs(definition) ??
    (definition.parent?.kind === "impl" ? ownDocs(types.traitItemOf(definition)) : undefined);
}

function ownDocs(item: Item | undefined): { item: Item; text: string } | undefined {
  const text = item && docsOf(item);
  return item && text?.trim() ? { item, text } : undefined;
}

/** The standard library documents keywords and primitive types on empty private modules. */
export function documentingModule(from: Crate, crateName: "core" | "std", name: string): Item | undefined {
  const crate = from.database.sysrootCrate(crateName);
  const root = crate && rootModule(crate);
  const holder = root && (crateName === "core" ? member(root, "primitive_docs")[0] ?? root : root);
  return holder && member(holder, name)[0];
}

/** A definition's docs as Markdown for an editor. With `links`, those that name items lead to the web. */
export function documentationOf(definition: Definition, crate: Crate, links = true): string | undefined {
  const docs = writtenDocs(definition, crate);
  if (!docs || !links) return docs && presentDocs(docs.text);
  const labels = linkLabels(docs.text);
  const addresses = new Map<string, string | undefined>();
  return presentDocs(docs.text, (prose) => {
    let rewritten = "";
    let position = 0;
    for (const link of linksIn(prose, labels)) {
      if (!addresses.has(link.target)) {
        const target = linkTarget(docs.item, link.target);
        addresses.set(link.target, target ? docsAddress(target) : pageAddress(link.target, docs.item));
      }
      const address = addresses.get(link.target);
      if (!address) continue;
      rewritten += prose.slice(position, link.start) + link.leadingTo(address);
      position = link.end;
    }
    return rewritten + prose.slice(position);
  });
}

/** A link such as `../vec/index.html` or `#examples` starts from the item's own page. */
function pageAddress(target: string, item: Item): string | undefined {
  const page = /^(?:#[\w.-]+|[\w./-]+\.html(?:#[\w.-]+)?)$/.test(target) ? docsAddress(item) : undefined;
  return page && new URL(target, page).href;
}
