/** The built-in `std`, placed on disk so that an editor can open what a jump leads to. */
import { builtinStd, type CrateData } from "@ochre/hir";
import { hash } from "../cache/hash.ts";
import { cacheFolder, writeAtomically } from "../cache/store.ts";
import { readText } from "../disk/files.ts";
import type { Problem } from "../project.ts";
import type { ProjectSettings } from "../settings.ts";

export const NO_STD_SOURCE: Problem = {
  severity: "warning",
  message: "The standard library's source was not found, so a small built-in one stands in. " +
    "Install it with `rustup component add rust-src` or your distribution's rust-src package, or set RUST_SRC_PATH.",
};

/** Analysis reads `files`, never the copies, so it does not matter if those cannot be written or get damaged. */
export function standInStd(settings: ProjectSettings): { crates: CrateData[]; files: Map<string, string> } {
  const builtin = builtinStd("");
  const texts = [...builtin.files];
  const cache = cacheFolder(settings);
  const folder = cache ? `${cache}/std/${hash(JSON.stringify(texts))}` : "/ochre-std";
  const files = new Map(texts.map(([path, text]) => [folder + path, text]));
  for (const [path, text] of cache ? files : []) {
    if (readText(path) !== text) writeAtomically(path, new TextEncoder().encode(text));
  }
  return { crates: builtin.crates.map((crate) => ({ ...crate, rootFile: folder + crate.rootFile })), files };
}
