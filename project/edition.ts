/**
 * The edition of a file, from its nearest manifest. Syntax features wait for this, so the few keys that matter are
 * picked out of the text: no TOML parser has to load, and a manifest that is broken elsewhere still gives its answer.
 */
import type { Edition } from "@ochre/syntax";
import { readText } from "./disk/files.ts";
import { absolute, ancestors, parentOf } from "./disk/paths.ts";

const EDITIONS: readonly Edition[] = [2015, 2018, 2021, 2024];
const NEWEST = EDITIONS[EDITIONS.length - 1];

/** The edition that a file's nearest `Cargo.toml` gives or inherits, else the newest. */
export function editionOf(path: string): Edition {
  for (const folder of ancestors(parentOf(absolute(path)))) {
    const keys = keysOf(readText(absolute(folder, "Cargo.toml")) ?? "");
    if (keys.has("package.edition")) return toEdition(keys.get("package.edition"));
    if (keys.has("package.edition.workspace")) {
      return inheritedEdition(absolute(folder, keys.get("package.workspace") ?? ""));
    }
    if (keys.has("package.name")) return toEdition(undefined);
    if (keys.has("workspace.package.edition")) return inheritedEdition(folder);
  }
  return NEWEST;
}

/** The edition that a manifest's text states for its own package. */
export function editionIn(manifest: string): Edition | undefined {
  const year = /^edition = "(\d+)"/m.exec(manifest)?.[1];
  return year === undefined ? undefined : toEdition(year);
}

/** A manifest's value as an edition. None means 2015, and one that Ochre does not know is read as the newest. */
export function toEdition(value: unknown): Edition {
  return value === undefined ? EDITIONS[0] : EDITIONS.find((edition) => edition === Number(value)) ?? NEWEST;
}

function inheritedEdition(folder: string): Edition {
  for (const above of ancestors(folder)) {
    const year = keysOf(readText(absolute(above, "Cargo.toml")) ?? "").get("workspace.package.edition");
    if (year) return toEdition(year);
  }
  return NEWEST;
}

/** The plain values of a TOML text by their dotted keys, down to one level of inline table. */
function keysOf(text: string): Map<string, string> {
  const keys = new Map<string, string>();
  const bare = (key: string) => key.replace(/["'\s]/g, "");
  let table = "";
  for (const line of text.replace(/"""[^]*?"""|'''[^]*?'''/g, '""').split("\n")) {
    const header = /^\s*\[+([^\]]*)\]+\s*(#|$)/.exec(line);
    if (header) table = `${bare(header[1])}.`;
    const [, key, rest] = /^([\w\s."'-]+)=\s*(.*)/.exec(line) ?? [];
    if (!key) continue;
    const inline = rest.startsWith("{") ? [...rest.matchAll(/([\w"'.-]+)\s*=\s*["']?([^"',}\s]*)/g)] : undefined;
    for (const [, inner, value] of inline ?? []) keys.set(`${table}${bare(key)}.${bare(inner)}`, value);
    if (!inline) keys.set(table + bare(key), /^["']?([^"']*)/.exec(rest)?.[1] ?? "");
  }
  return keys;
}
