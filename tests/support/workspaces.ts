/**
 * Real code to test on, copied out of the Rust distribution's sources, and the peer that Ochre is compared with.
 *
 * `deno run -A tests/support/workspaces.ts [NAME..]` prepares the copies ahead of time.
 */
import { cpSync, existsSync, readdirSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

/** The reference workspaces, smallest first, with their folders among rustc-perf's benchmarks. */
const REFERENCE_FOLDERS: Record<string, string> = {
  serde: "serde-1.0.219",
  hyper: "hyper-1.6.0",
  ripgrep: "ripgrep-14.1.1",
  "regex-automata": "regex-automata-0.4.8",
  syn: "syn-2.0.101",
  cargo: "cargo-0.87.1",
};

export const REFERENCE_WORKSPACES: readonly string[] = Object.keys(REFERENCE_FOLDERS);

export const STRESS_INPUTS: readonly string[] = [
  "tt-muncher",
  "deep-vector",
  "deeply-nested-multi",
  "match-stress",
  "tuple-stress",
  "many-assoc-items",
  "large-workspace",
];

/** Where copies, builds and recorded answers are kept from run to run. */
export const WORK_DIR: string = Deno.env.get("OCHRE_WORK_DIR") ?? join(tmpdir(), "ochre-work");

/** The peer's program. The rustup proxy of the same name often comes first on `PATH`, and may be empty. */
export const PEER: string = Deno.env.get("OCHRE_PEER") ?? "/usr/bin/rust-analyzer";

/** The root of the Rust distribution's sources, as Debian's `rust-web-src` installs them. */
export function rustSources(): string {
  const named = Deno.env.get("OCHRE_RUST_SOURCES");
  if (named) return named;
  const installed = existsSync("/usr/src") ? readdirSync("/usr/src").filter((name) => name.startsWith("rustc-")) : [];
  const newest = installed.sort(new Intl.Collator("en", { numeric: true }).compare).at(-1);
  if (!newest) throw new Error("Rust's sources are missing: install rust-web-src, or set OCHRE_RUST_SOURCES");
  return join("/usr/src", newest);
}

/** The packaged standard library, which Ochre reads as it is. */
export function realStd(): string {
  return join(rustSources(), "library");
}

/** The folder of a reference workspace or stress input, with its dependencies downloaded. */
export function workspace(name: string): string {
  if (!REFERENCE_WORKSPACES.includes(name) && !STRESS_INPUTS.includes(name)) {
    throw new Error(`unknown workspace ${name}: choose from ${[...REFERENCE_WORKSPACES, ...STRESS_INPUTS].join(", ")}`);
  }
  const benchmarks = join(rustSources(), "src/tools/rustc-perf/collector/compile-benchmarks");
  return prepared(name, join(benchmarks, REFERENCE_FOLDERS[name] ?? name), (copy) => cargo(copy, ["fetch"]));
}

/** A writable standard library on which `cargo metadata` succeeds. Without that, the peer runs with a broken `std`. */
export function peerStd(): string {
  return prepared("peer-std", realStd(), (copy) => {
    cargo(copy, ["metadata", "--format-version=1"], { RUSTC_BOOTSTRAP: "1" });
  });
}

/** The Rust files of a workspace, as sorted relative paths. */
export function rustFiles(root: string, folder = ""): string[] {
  return readdirSync(join(root, folder), { withFileTypes: true }).flatMap((entry) => {
    const path = join(folder, entry.name);
    if (entry.isDirectory()) return path === "target" || entry.name.startsWith(".") ? [] : rustFiles(root, path);
    return entry.name.endsWith(".rs") ? [path] : [];
  }).sort();
}

/** Runs cargo, and throws with its output if it fails. */
export function cargo(folder: string, args: string[], env: Record<string, string> = {}): void {
  const { success, stderr } = new Deno.Command("cargo", { args, cwd: folder, env, stdout: "null" }).outputSync();
  if (!success) throw new Error(`cargo ${args.join(" ")} failed in ${folder}:\n${new TextDecoder().decode(stderr)}`);
}

/** The copy appears under its name only when it is complete, so an interrupted run leaves nothing half made. */
function prepared(name: string, source: string, finish: (copy: string) => void): string {
  const folder = join(WORK_DIR, name);
  if (existsSync(folder)) return folder;
  const draft = `${folder}.${Deno.pid}.draft`;
  try {
    cpSync(source, draft, { recursive: true, dereference: true });
    finish(draft);
  } catch (error) {
    Deno.removeSync(draft, { recursive: true });
    throw error;
  }
  Deno.renameSync(draft, folder);
  return folder;
}

if (import.meta.main) {
  for (const name of Deno.args.length > 0 ? Deno.args : [...REFERENCE_WORKSPACES, ...STRESS_INPUTS]) {
    console.log(workspace(name));
  }
  console.log(peerStd());
}
