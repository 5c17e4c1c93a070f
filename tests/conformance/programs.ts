/**
 * Checks many small, odd programs: the examples that Clippy is tested on, and the listings of the Rust book. An error
 * of ours is false if rustc accepts the file.
 *
 * `programs [FILE or FOLDER..]`
 */
import { type CrateData, Database, Semantics } from "@ochre/hir";
import { diagnostics } from "@ochre/ide";
import { createHost, loadProject } from "@ochre/project";
import type { Edition } from "@ochre/syntax";
import { join } from "node:path";
import { realStd, rustFiles, rustSources, WORK_DIR } from "../support/workspaces.ts";

function editionOf(text: string): Edition {
  return Number(/^\/\/@.*edition[: =]+(\d{4})/m.exec(text)?.[1] ?? 2024) as Edition;
}

function compiles(path: string, edition: Edition): boolean {
  const output = join(WORK_DIR, "program.rmeta");
  const args = [
    path,
    `--edition=${edition}`,
    "--crate-type=lib",
    "--crate-name=program",
    "--emit=metadata",
    "-o",
    output,
  ];
  return new Deno.Command("rustc", { args, env: { RUSTC_BOOTSTRAP: "1" }, stderr: "null" }).outputSync().success;
}

export async function run(args: string[]): Promise<boolean> {
  const folders = args.length > 0
    ? args
    : ["src/tools/clippy/tests/ui", "src/doc/book/listings"].map((each) => join(rustSources(), each));
  const paths = folders.flatMap((folder) =>
    folder.endsWith(".rs") ? [folder] : rustFiles(folder).map((name) => join(folder, name))
  );
  const project = await loadProject({ kind: "file", path: paths[0] }, { sysrootSrc: realStd() });
  const sysroot = project.crates.filter(({ origin }) => origin === "sysroot");
  const { cfg } = project.crates.find(({ origin }) => origin === "workspace")!;
  const crates = paths.map((rootFile): CrateData => ({
    id: rootFile,
    name: "program",
    rootFile,
    edition: editionOf(Deno.readTextFileSync(rootFile)),
    origin: "workspace",
    dependencies: [],
    cfg: cfg.filter((option) => option !== "test"),
  }));
  const host = createHost([project]);
  let failed = 0;
  for (const group of Map.groupBy(crates, ({ edition }) => edition).values()) {
    const database = new Database([...group, ...sysroot], host);
    for (const { rootFile: path, edition } of group) {
      const errors = database.run(() => diagnostics(new Semantics(database), path)).filter(({ severity }) =>
        severity === "error"
      );
      const text = Deno.readTextFileSync(path);
      // Those that need a crate of their own test harness cannot be judged.
      if (errors.length === 0 || /^\/\/@.*aux-build/m.test(text) || !compiles(path, edition)) continue;
      failed++;
      for (const { range, name, message } of errors.slice(0, 4)) {
        const lines = text.slice(0, range.start).split("\n");
        console.log(
          `${path}:${lines.length}: ${name}: ${message}\n    ${
            (lines.at(-1)! + text.slice(range.start).split("\n", 1)[0]).trim()
          }`,
        );
      }
    }
  }
  host.close();
  console.log(`${failed} of ${paths.length} files have a false error`);
  return failed === 0;
}
