/** Spells the patterns that a `match` lacks. */
import { Flag, type Item, members } from "../../def/mod.ts";
import type { Witness } from "../inference.ts";
import { standardName } from "../known.ts";

function shortPath(item: Item): string {
  const enumeration = item.kind === "variant" ? item.parent! : undefined;
  const isInPrelude = enumeration && ["Option", "Result"].includes(standardName(enumeration));
  return !enumeration || isInPrelude ? item.name : `${enumeration.name}::${item.name}`;
}

/** `pathOf` spells a variant or struct. */
export function displayWitness(witness: Witness, pathOf: (item: Item) => string | undefined = shortPath): string {
  const each = (fields: readonly Witness[]) => fields.map((field) => displayWitness(field, pathOf));
  switch (witness.kind) {
    case "wildcard":
      return "_";
    case "literal":
      return witness.text;
    case "ref":
      return `${witness.mutable ? "&mut " : "&"}${displayWitness(witness.inner, pathOf)}`;
    case "tuple":
      return `(${each(witness.fields).join(", ")}${witness.fields.length === 1 ? "," : ""})`;
    case "slice": {
      const parts = each(witness.fields);
      return `[${(witness.rest === undefined ? parts : parts.toSpliced(witness.rest, 0, "..")).join(", ")}]`;
    }
    case "constructor": {
      const { item, fields } = witness;
      const path = pathOf(item) ?? shortPath(item);
      if (item.has(Flag.Tuple)) return `${path}(${each(fields).join(", ")})`;
      if (!item.has(Flag.Record)) return path;
      const parts = each(fields).flatMap((text, index) => text === "_" ? [] : `${members(item)[index].name}: ${text}`);
      if (parts.length < fields.length) parts.push("..");
      return parts.length === 0 ? `${path} {}` : `${path} { ${parts.join(", ")} }`;
    }
  }
}
