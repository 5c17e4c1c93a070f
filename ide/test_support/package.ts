/** A Cargo package whose files are in memory. */
import { builtinStd, Database, type PackageData, Semantics } from "@ochre/hir";

/** The first file is the root of the package's one target. */
export function inPackage(files: Record<string, string>, targetKind: PackageData["targetKind"] = "lib"): Semantics {
  const std = builtinStd();
  const crate = {
    id: "demo",
    name: "demo",
    rootFile: Object.keys(files)[0],
    edition: 2021,
    origin: "workspace",
    dependencies: [],
    cfg: ["test"],
    package: { name: "demo", version: "1.0.0", manifest: "/Cargo.toml", targetKind, targetName: "demo" },
  } as const;
  return new Semantics(
    new Database([crate, ...std.crates], { readFile: (path) => files[path] ?? std.files.get(path) }),
  );
}
