/**
 * A small `core`, `alloc` and `std` that stand in when the real ones are absent: signatures only, at the real paths.
 *
 * @module
 */
import type { CrateData } from "../db/inputs.ts";
import { allocCollections } from "./alloc_collections.ts";
import { allocPointers } from "./alloc_pointers.ts";
import { allocText } from "./alloc_text.ts";
import { coreData } from "./core_data.ts";
import { coreFormatting } from "./core_formatting.ts";
import { coreIterators } from "./core_iterators.ts";
import { coreMemory } from "./core_memory.ts";
import { coreNumbers } from "./core_numbers.ts";
import { coreOperators } from "./core_operators.ts";
import { coreSequences } from "./core_sequences.ts";
import { coreTraits } from "./core_traits.ts";
import { allocRoot, corePrelude, coreRoot, stdPrelude, stdRoot } from "./crate_roots.ts";
import { allocMacros, coreMacros, panicModules, stdMacros } from "./macros.ts";
import { type Modules, toRust } from "./notation.ts";
import { stdCollections } from "./std_collections.ts";
import { stdConcurrency } from "./std_concurrency.ts";
import { stdSystem } from "./std_system.ts";

/**
 * The stand-in for the standard library: its crates, and the text of each file under `folder`. The crates are marked
 * `incomplete`, so what they lack is never reported as an error.
 */
export function builtinStd(folder = "/ochre-std"): { crates: CrateData[]; files: Map<string, string> } {
  const crates: CrateData[] = [];
  const files = new Map<string, string>();
  const add = (name: string, root: string, macros: string, topics: readonly Modules[]) => {
    const modules = topics.flatMap((topic) => Object.entries(topic));
    const declarations = modules.map(([module]) => `pub mod ${module};\n`).sort().join("");
    const rootFile = `${folder}/${name}/src/lib.rs`;
    files.set(rootFile, `${toRust(root)}\n#[macro_use]\nmod macros;\n\n${declarations}`);
    for (const [module, text] of [["macros", macros], ...modules]) {
      files.set(`${folder}/${name}/src/${module}.rs`, toRust(text));
    }
    const dependencies = crates.map((earlier) => ({ name: earlier.name, crate: earlier.id }));
    const id = `builtin:${name}`;
    crates.push({ id, name, rootFile, edition: 2024, origin: "sysroot", dependencies, cfg: [], incomplete: true });
  };
  add("core", coreRoot, coreMacros, [
    corePrelude,
    panicModules,
    coreTraits,
    coreOperators,
    coreData,
    coreIterators,
    coreSequences,
    coreNumbers,
    coreFormatting,
    coreMemory,
  ]);
  add("alloc", allocRoot, allocMacros, [allocPointers, allocText, allocCollections]);
  add("std", stdRoot, stdMacros, [stdPrelude, stdCollections, stdConcurrency, stdSystem]);
  return { crates, files };
}
