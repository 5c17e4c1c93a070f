/** A package's targets: those that its manifest declares, and those that Cargo's layout implies. */
import type { Observer } from "../disk/observer.ts";
import { absolute } from "../disk/paths.ts";
import { toEdition } from "../edition.ts";
import type { Target } from "../model.ts";
import { asString, asStrings, asTable, asTables, type Table } from "../untyped.ts";
import type { Manifest } from "./manifest.ts";

const LAYOUT = [
  { kind: "bin", folder: "src/bin", switch: "autobins" },
  { kind: "example", folder: "examples", switch: "autoexamples" },
  { kind: "test", folder: "tests", switch: "autotests" },
  { kind: "bench", folder: "benches", switch: "autobenches" },
] as const;

/** Of a package that is no member, only the library and the build script are ever built. */
export function targetsOf(manifest: Manifest, isMember: boolean, disk: Observer): Target[] {
  const { folder, table } = manifest;
  const edition = manifest.field("edition") ?? (table.package ? undefined : "newest");
  const targets: Target[] = [];
  const add = (kind: Target["kind"], name: string, path: string, entry: Table = {}) =>
    targets.push({
      kind,
      name,
      rootFile: absolute(folder, path),
      edition: toEdition(entry.edition ?? edition),
      isProcMacro: kind === "lib" && isProcMacro(entry) || undefined,
      requiredFeatures: entry["required-features"] ? asStrings(entry["required-features"]) : undefined,
    });

  const library = asTable(table.lib);
  if (table.lib || manifest.field("autolib") !== false && disk.isFile(`${folder}/src/lib.rs`)) {
    const name = asString(library.name) ?? manifest.name.replaceAll("-", "_");
    add("lib", name, asString(library.path) ?? "src/lib.rs", library);
  }
  const script = manifest.field("build") ?? disk.isFile(`${folder}/build.rs`);
  if (script) add("build-script", "build-script-build", asString(script) ?? "build.rs");

  for (const { kind, ...layout } of isMember ? LAYOUT : []) {
    const implied = impliedTargets(`${folder}/${layout.folder}`, disk);
    if (kind === "bin" && disk.isFile(`${folder}/src/main.rs`)) implied.set(manifest.name, `${folder}/src/main.rs`);
    const declared = asTables(table[kind]);
    for (const entry of declared) {
      const name = asString(entry.name) ?? manifest.name;
      const path = asString(entry.path) ?? implied.get(name) ??
        (kind === "bin" ? implied.get(manifest.name) : undefined);
      if (path) add(kind, name, path, entry);
    }
    // In 2015, declaring one target of a kind turns off the search for the others.
    if (!(manifest.field(layout.switch) ?? (declared.length === 0 || toEdition(edition) > 2015))) continue;
    for (const [name, path] of implied) {
      const isDeclared = targets.some((known) =>
        known.kind === kind && (known.name === name || known.rootFile === path)
      );
      if (!isDeclared) add(kind, name, path);
    }
  }
  return targets;
}

function isProcMacro(library: Table): boolean {
  return Boolean(library["proc-macro"] ?? library.proc_macro) ||
    asStrings(library["crate-type"]).includes("proc-macro");
}

/** `name.rs` and `name/main.rs` in a folder, by name. */
function impliedTargets(folder: string, disk: Observer): Map<string, string> {
  return new Map(
    disk.names(folder).flatMap((name): [string, string][] => {
      if (name.endsWith(".rs")) return [[name.slice(0, -".rs".length), `${folder}/${name}`]];
      return disk.isFile(`${folder}/${name}/main.rs`) ? [[name, `${folder}/${name}/main.rs`]] : [];
    }),
  );
}
