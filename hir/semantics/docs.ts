/** The documentation of an item, with the macros in its `#[doc = ..]` attributes expanded. */
import { documentation } from "@ochre/syntax";
import { evaluateString, readDocValues } from "../expand/mod.ts";
import { eagerExpander, type Item, itemSyntax, moduleFile, outlineOf } from "../def/mod.ts";

function outerDocs(item: Item): string | undefined {
  const syntax = itemSyntax(item);
  if (!syntax) return undefined;
  const { source, node } = syntax;
  const isPlain = !source.expansion && !node.attrs().some((attribute) => /\bdoc\s*=/.test(attribute.text));
  if (isPlain) return documentation(node);
  const expander = eagerExpander(item);
  const values = readDocValues(source, node, item.crate.cfg).flatMap((value) => evaluateString(value, expander) ?? []);
  if (values.length === 0) return documentation(node);
  const lines = values.flatMap((value) => value.split("\n"));
  const indent = Math.min(...lines.filter((line) => /^ +\S/.test(line)).map((line) => line.search(/\S/)));
  return lines.map((line) => line.slice(Math.min(indent, line.search(/[^ ]|$/)))).join("\n");
}

/** An item's documentation as Markdown. A module's file adds its own. */
export function docsOf(item: Item): string | undefined {
  const file = item.kind === "module" ? moduleFile(item) : undefined;
  const parts = [outerDocs(item), file && documentation(outlineOf(file).tree.root)].filter((part) =>
    part !== undefined
  );
  return parts.length === 0 ? undefined : parts.join("\n");
}
