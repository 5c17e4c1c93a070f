/** `rust-project.json`, in which a build system other than Cargo lists its crates. */
import type { CrateData } from "@ochre/hir";
import type { Discovery, Findings } from "./discover.ts";
import { causeOf } from "./disk/files.ts";
import { absolute, isWithin, nameOf, parentOf } from "./disk/paths.ts";
import { toEdition } from "./edition.ts";
import { guessCfg, spellOption, withOverrides } from "./toolchain/cfg.ts";
import { asString, asStrings, asTable, asTables, type Table } from "./untyped.ts";

export function readRustProject({ source, settings, toolchain, disk, problems }: Discovery): Findings {
  const root = parentOf(source.path);
  const complain = (cause: string) => problems.push({ severity: "error", message: `${source.path}: ${cause}` });
  const pathIn = (table: Table, key: string) => typeof table[key] === "string" ? absolute(root, table[key]) : undefined;
  let description: Table;
  try {
    const text = source.content ? JSON.stringify(source.content) : disk.read(source.path);
    if (text === undefined) throw new Error("it cannot be read");
    description = asTable(JSON.parse(text.replace(/^\uFEFF/, "")));
    if (!Array.isArray(description.crates)) throw new Error("it has no `crates` list");
  } catch (error) {
    complain(`${causeOf(error)}. Mend it, or generate it again.`);
    return { root };
  }

  const entries = asTables(description.crates);
  const idOf = (index: unknown) => `${source.path}#${pathIn(entries[Number(index)], "root_module")}#${index}`;
  const crates = entries.flatMap((entry, index): CrateData[] => {
    const rootFile = pathIn(entry, "root_module");
    if (!rootFile) {
      complain(`crate ${index} has no \`root_module\`, so it is left out.`);
      return [];
    }
    const declared = asTables(entry.deps);
    const dependencies = declared.flatMap(({ crate, name }) => {
      const isValid = typeof crate === "number" && typeof name === "string" && entries[crate]?.root_module;
      if (!isValid) complain(`a dependency of crate ${index} needs a \`name\`, and a \`crate\` that is in the list.`);
      return isValid ? [{ name: name.replaceAll("-", "_"), crate: idOf(crate) }] : [];
    });
    const isMember = Boolean(entry.is_workspace_member ?? isWithin(rootFile, root));
    const target = asString(entry.target) ?? toolchain.target;
    const groups = asStrings(entry.cfg_groups).flatMap((group) => asStrings(asTable(description.cfg_groups)[group]));
    const cfg = [
      ...target === toolchain.target ? toolchain.cfg : guessCfg(target),
      ...[...asStrings(entry.cfg), ...groups].map(spellOption),
      ...isMember && settings.setTest !== false ? ["test"] : [],
    ];
    return [{
      id: idOf(index),
      name: (asString(entry.display_name) ?? defaultName(rootFile)).replaceAll("-", "_"),
      rootFile,
      edition: toEdition(entry.edition),
      origin: isMember ? "workspace" : "library",
      dependencies,
      cfg: withOverrides(cfg, isMember ? settings.cfgs : []),
      env: Object.fromEntries(Object.entries(asTable(entry.env)).map(([name, value]) => [name, String(value)])),
      procMacro: entry.is_proc_macro ? { library: pathIn(entry, "proc_macro_dylib_path") } : undefined,
      incomplete: dependencies.length < declared.length,
    }];
  });
  const sysroot = pathIn(description, "sysroot") ?? toolchain.sysroot;
  return {
    root,
    crates,
    toolchain: { ...toolchain, sysroot },
    library: pathIn(description, "sysroot_src"),
  };
}

/** The file's name, or for `lib.rs` and its like, that of the folder which it stands for. */
function defaultName(rootFile: string): string {
  return nameOf(rootFile.replace(/(\/src)?\/(lib|main|mod)\.rs$|\.rs$/, ""));
}
