/**
 * Takes seeded renames on copies of the reference workspaces, and runs `cargo check` after each. A third of the new
 * names are taken from the same file, to provoke collisions, and some are keywords.
 *
 * ```
 * deno task conformance renames [WORKSPACE..] [--count N] [--seed N] [--batch N]
 * ```
 *
 * `--count` is the number of renames to take in all. Renames build on one another; with `--batch`, the compiler runs
 * only after that many, which is good for finding faults but not for a figure.
 */
import { Refusal, rename, type SourceChange } from "@ochre/assists";
import { crateFiles, Database, isCompiled, Semantics } from "@ochre/hir/internal";
import { buildProject, createHost, loadProject } from "@ochre/project";
import { applyEdits, Kind } from "@ochre/syntax";
import { cpSync, existsSync, rmSync } from "node:fs";
import { basename, join, relative } from "node:path";
import { parseArgs } from "node:util";
import { Random } from "../support/random.ts";
import { realStd, WORK_DIR, workspace } from "../support/workspaces.ts";

/** Tests are checked too, where they compile without a nightly toolchain. */
const WORKSPACES: Record<string, { share: number; features: string[]; targets: string[] }> = {
  ripgrep: { share: 0.3, features: [], targets: ["--all-targets"] },
  "regex-automata": { share: 0.2, features: [], targets: ["--lib"] },
  hyper: { share: 0.2, features: ["full"], targets: ["--lib"] },
  syn: { share: 0.13, features: [], targets: ["--lib"] },
  serde: { share: 0.12, features: [], targets: ["--lib"] },
  cargo: { share: 0.05, features: [], targets: ["--lib", "--bins"] },
};
const KEYWORDS = ["type", "match", "async", "loop"];
const REQUIRED = 200;

interface Tally {
  taken: number;
  failed: number;
  /** By reason, for new names that collide with nothing. */
  readonly refusedFresh: Map<string, number>;
  refusedReused: number;
}

export async function run(args: string[]): Promise<boolean> {
  const text = { type: "string" } as const;
  const { values, positionals } = parseArgs({
    args,
    options: { count: text, seed: text, batch: text },
    allowPositionals: true,
  });
  const names = positionals.length > 0 ? positionals : Object.keys(WORKSPACES);
  const shares = names.reduce((sum, name) => sum + (WORKSPACES[name]?.share ?? 0.2), 0);
  const tally: Tally = { taken: 0, failed: 0, refusedFresh: new Map(), refusedReused: 0 };
  for (const name of names) {
    const count = Math.round(Number(values.count ?? REQUIRED) * (WORKSPACES[name]?.share ?? 0.2) / shares);
    await renameIn(name, count, new Random(Number(values.seed ?? 1)), Number(values.batch ?? 1), tally);
  }
  const refused = [...tally.refusedFresh].sort((a, b) => b[1] - a[1]);
  console.log(`${tally.taken - tally.failed} of ${tally.taken} renames leave \`cargo check\` passing`);
  console.log(
    `refused: ${tally.refusedReused} with a name in use, ${
      refused.reduce((sum, [, count]) => sum + count, 0)
    } with a fresh one`,
  );
  for (const [reason, count] of refused) console.log(`${String(count).padStart(7)}  ${reason}`);
  return tally.failed === 0 && (args.length > 0 || tally.taken >= REQUIRED);
}

/** `name` is a reference workspace, or the path of any other. */
async function renameIn(name: string, count: number, random: Random, batch: number, tally: Tally): Promise<void> {
  const { features = [], targets = [] } = WORKSPACES[name] ?? {};
  const original = WORKSPACES[name] ? workspace(name) : name;
  const home = join(WORK_DIR, "renames", basename(name));
  const root = join(home, "copy");
  const restore = () => {
    rmSync(root, { recursive: true, force: true });
    cpSync(original, root, { recursive: true, filter: (path) => path !== join(original, "target") });
  };
  const check = () => {
    const args = [
      "check",
      "--quiet",
      "--message-format=short",
      ...targets,
      ...features.map((each) => `--features=${each}`),
    ];
    const env = { CARGO_TARGET_DIR: join(home, "target"), RUSTFLAGS: "--cap-lints=allow" };
    const { success, stderr } = new Deno.Command("cargo", { args, cwd: root, env }).outputSync();
    return success ? undefined : new TextDecoder().decode(stderr);
  };
  restore();
  const unedited = check();
  if (unedited) throw new Error(`${name} does not compile as it is:\n${unedited}`);
  const settings = { features, sysrootSrc: realStd() };
  const loaded = await loadProject({ kind: "cargo", path: join(root, "Cargo.toml") }, settings);
  const project = loaded.needsBuild ? await buildProject(loaded, settings) : loaded;
  const host = createHost([project], settings);
  let database = new Database(project.crates, host);
  let pending: string[] = [];
  for (let taken = 0; taken < count;) {
    const done = database.run(() => tryRename(database, root, random, tally));
    if (!done) continue;
    apply(database, done.change);
    pending.push(done.label);
    tally.taken++;
    if (++taken % batch !== 0 && taken < count) continue;
    const errors = check();
    if (errors) {
      tally.failed++;
      console.log(`${name}: fails after\n  ${pending.join("\n  ")}\n${errors.split("\n").slice(0, 8).join("\n")}`);
      restore();
      database = new Database(project.crates, host);
    }
    pending = [];
  }
  host.close();
}

function tryRename(
  database: Database,
  root: string,
  random: Random,
  tally: Tally,
): { change: SourceChange; label: string } | undefined {
  const semantics = new Semantics(database);
  const isChecked = (kind: string | undefined) => kind === "lib" || kind === "bin";
  const crates = database.crates.filter(({ isLibrary, data }) => !isLibrary && isChecked(data.package?.targetKind));
  const { path } =
    random.pick(crates.flatMap(crateFiles).filter((file) => isCompiled(file) && !file.source.isLibrary)).source;
  const { root: tree, text } = semantics.tree(path);
  const names = [...tree.tokens()].filter(({ kind }) => kind === Kind.IDENT || kind === Kind.LIFETIME_IDENT);
  if (names.length === 0) return undefined;
  const token = random.pick(names);
  const mode = random.below(9);
  const nearby = names.filter((other) => other.kind === token.kind && Math.abs(other.start - token.start) < 1500);
  const isReused = mode < 3;
  const newName = isReused
    ? random.pick(nearby).text
    : mode === 3
    ? random.pick(KEYWORDS)
    : `${token.text.replace("r#", "")}${random.below(1000)}x`;
  const label = `${relative(root, path)}:${text.slice(0, token.start).split("\n").length} ${token.text} to ${newName}`;
  try {
    const change = rename(semantics, path, token.start, newName);
    return change.edited.length > 0 ? { change, label } : undefined;
  } catch (error) {
    if (!(error instanceof Refusal)) throw new Error(`renaming ${label}`, { cause: error });
    const reason = error.message.replace(/`[^`]*`/g, "_").replace(/\S+\.rs:\d+/, "_");
    if (mode <= 3) tally.refusedReused++;
    else tally.refusedFresh.set(reason, (tally.refusedFresh.get(reason) ?? 0) + 1);
    if (Deno.env.has("OCHRE_SHOW") && mode > 3) console.log(`${label}: ${error.message}`);
  }
}

function apply(database: Database, { edited, moved }: SourceChange): void {
  for (const { path, edits } of edited) Deno.writeTextFileSync(path, applyEdits(Deno.readTextFileSync(path), edits));
  for (const { from, to } of moved) if (existsSync(from)) Deno.renameSync(from, to);
  for (const path of [...edited.map(({ path }) => path), ...moved.flatMap(({ from, to }) => [from, to])]) {
    database.fileChanged(path);
  }
}
