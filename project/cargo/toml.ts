/** Reading TOML that may be in the middle of being edited. */
import { parse, TomlError } from "smol-toml";
import type { Table } from "../untyped.ts";

const MAX_SKIPPED_LINES = 20;

/** Parses what it can, by leaving out the lines that it cannot. `error` is the first fault, as `line:column: cause`. */
export function parseToml(text: string): { readonly table: Table; readonly error?: string } {
  const lines = text.replace(/^\uFEFF/, "").split("\n");
  let error: string | undefined;
  for (let skipped = 0; skipped <= MAX_SKIPPED_LINES; skipped++) {
    try {
      return { table: parse(lines.join("\n"), { integersAsBigInt: "asNeeded" }), error };
    } catch (fault) {
      if (!(fault instanceof TomlError)) return { table: {}, error: error ?? `1:1: ${fault}` };
      error ??= `${fault.line}:${fault.column}: ${fault.message.split("\n")[0].replace("Invalid TOML document: ", "")}`;
      // Something left open is noticed only further on, so the search goes back from there.
      const culprit = lines.findLastIndex((line, index) => index < fault.line && line.trim() !== "");
      if (culprit < 0) break;
      lines[culprit] = "";
    }
  }
  return { table: {}, error };
}
