/** The standard library's crates, read from its source as it lies. Cargo is never run on it. */
import type { CrateData } from "@ochre/hir";
import { isFile, names, readText } from "../disk/files.ts";
import { absolute, byVersion } from "../disk/paths.ts";
import { editionIn } from "../edition.ts";
import type { Toolchain } from "../model.ts";
import type { Problem } from "../project.ts";
import { type ProjectSettings, variable } from "../settings.ts";
import { cargoHome } from "./locate.ts";

/** The crates that shape the library's public face, each with its dependencies among those before it. */
const CRATES: Record<string, string[]> = {
  core: [],
  alloc: ["core"],
  "cfg-if": ["core"],
  hashbrown: ["core", "alloc"],
  std_detect: ["core", "alloc", "cfg-if"],
  std: ["core", "alloc", "cfg-if", "hashbrown", "std_detect"],
  proc_macro: ["core", "std"],
  test: ["core", "std"],
};

const FEATURES: Record<string, string[]> = {
  hashbrown: ["alloc", "core", "nightly", "rustc-dep-of-std", "rustc-internal-api"],
  proc_macro: ["rustc-dep-of-std"],
};

/** The `library` folder: as the user names it, else the toolchain's, else the distribution's. */
export function findLibrary(toolchain: Toolchain, settings: ProjectSettings, problems: Problem[]): string | undefined {
  const named = { "cargo.sysrootSrc": settings.sysrootSrc, RUST_SRC_PATH: variable("RUST_SRC_PATH", settings) };
  for (const [setting, folder] of Object.entries(named)) {
    if (!folder) continue;
    const library = [absolute(folder), absolute(folder, "library")].find(isLibrary);
    if (library) return library;
    const message = `${setting} is ignored, because ${folder} has no core/src/lib.rs. ` +
      "Point it at the `library` folder of Rust's source.";
    problems.push({ severity: "warning", message });
  }
  const own = toolchain.sysroot && `${toolchain.sysroot}/lib/rustlib/src/rust/library`;
  if (own && isLibrary(own)) return own;
  const packaged = names("/usr/src").filter((name) => name.startsWith("rustc-")).sort(byVersion).reverse();
  return ["/usr/lib/rustlib/src/rust", "/usr/local/lib/rustlib/src/rust", ...packaged.map((name) => `/usr/src/${name}`)]
    .map((folder) => `${folder}/library`).find(isLibrary);
}

export function sysrootCrates(library: string, toolchain: Toolchain, settings: ProjectSettings): CrateData[] {
  // The library is shipped optimized, whatever the profile of the code that uses it.
  const cfg = toolchain.cfg.filter((option) => option !== "debug_assertions");
  const arch = cfg.find((option) => option.startsWith("target_arch="))?.split('"')[1] ?? "";
  const crates = new Map<string, CrateData>();
  for (const [name, dependencies] of Object.entries(CRATES)) {
    const folder = findCrate(library, name, settings);
    if (!folder) continue;
    const manifest = `${folder}/Cargo.toml`;
    const text = readText(manifest);
    crates.set(name, {
      id: `sysroot:${name}`,
      name: name.replace("-", "_"),
      rootFile: `${folder}/src/lib.rs`,
      edition: editionIn(text ?? "") ?? 2024,
      origin: "sysroot",
      dependencies: dependencies.flatMap((other) => crates.get(other) ?? []).map(({ name, id }) => ({
        name,
        crate: id,
      })),
      cfg: [...cfg, ...(FEATURES[name] ?? []).map((feature) => `feature="${feature}"`)],
      env: name === "std" ? { STD_ENV_ARCH: arch } : undefined,
      // These are the parts from other repositories that the library exports.
      incomplete: name === "std" && !crates.has("std_detect") ||
        name === "core" && !isFile(`${library}/stdarch/crates/core_arch/src/mod.rs`),
    });
  }
  return [...crates.values()];
}

function isLibrary(folder: string): boolean {
  return isFile(`${folder}/core/src/lib.rs`);
}

function findCrate(library: string, name: string, settings: ProjectSettings): string | undefined {
  const hasRoot = (folder: string) => isFile(`${folder}/src/lib.rs`);
  if (name !== "hashbrown" && name !== "cfg-if") {
    return [`${library}/${name}`, `${library}/stdarch/crates/${name}`].find(hasRoot);
  }
  const lock = readText(`${library}/Cargo.lock`) ?? "";
  const release = `${name}-${new RegExp(`name = "${name}"\\s+version = "(.*)"`).exec(lock)?.[1]}`;
  const registries = `${cargoHome(settings)}/registry/src`;
  return [`${library}/vendor/${release}`, `${library}/vendor/${name}`].find(hasRoot) ??
    names(registries).map((registry) => `${registries}/${registry}/${release}`).find(hasRoot);
}
