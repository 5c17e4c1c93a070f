/**
 * Ochre and rust-analyzer in turn, over LSP. Arguments: `ripgrep` or `cargo` for one workspace; `--start`, `--session`
 * or `--check` for some of the measures; `--alone` to leave the peer out.
 */
import { rmSync } from "node:fs";
import { join } from "node:path";
import { denoFolder } from "../support/lsp_folder.ts";
import { type Contender, settle, startServer } from "../support/servers.ts";
import { WORK_DIR, workspace } from "../support/workspaces.ts";
import { firstAnswer, type Scene, session, type Trial, wholeCheck } from "./server/measures.ts";
import { quantile } from "./server/process.ts";

const STARTS = 3;

const SCENES: Record<string, Scene> = {
  ripgrep: {
    file: "crates/core/flags/hiargs.rs",
    vector: "paths",
    type: ["LowArgs", "crates/core/flags/lowargs.rs"],
    sources: "crates",
  },
  cargo: {
    file: "src/cargo/ops/cargo_compile/mod.rs",
    vector: "incompatible",
    type: ["PackageId", "src/cargo/core/package_id.rs"],
    sources: "src",
  },
};

/** Each figure's title, and the most that Ochre's may be as a share of the peer's. */
const ROWS: Record<string, readonly [title: string, limit?: number]> = {
  warm: ["first answer, second start (ms)", 0.2],
  cold: ["first answer, empty cache (ms)", 0.7],
  median: ["edit then completion, median (ms)", 1],
  slow: ["edit then completion, 95th percentile (ms)", 1],
  memory: ["peak memory with 10 files (MiB)", 0.5],
  references: ["find references (ms)", 1.5],
  referenceCount: ["references found"],
  check: ["diagnostics for the workspace (ms)", 1.5],
};

const MEASURES: Record<string, (trial: Trial) => Promise<Record<string, number>>> = {
  async start(trial) {
    const warm = await medianStart(trial, () => {});
    // The peer keeps no cache, so each of its starts is of both kinds.
    if (trial.contender === "peer") return { warm, cold: warm };
    const empty = `${trial.env.XDG_CACHE_HOME}-empty`;
    const emptied = { ...trial, env: { ...trial.env, XDG_CACHE_HOME: empty } };
    return { warm, cold: await medianStart(emptied, () => rmSync(empty, { recursive: true, force: true })) };
  },
  session,
  check: async (trial) => ({ check: await wholeCheck(trial) }),
};

export async function run(args: string[]): Promise<boolean> {
  const orAll = (chosen: string[], all: object) => chosen.length > 0 ? chosen : Object.keys(all);
  const measures = orAll(Object.keys(MEASURES).filter((name) => args.includes(`--${name}`)), MEASURES);
  const contenders: Contender[] = args.includes("--alone") ? ["ochre"] : ["ochre", "peer"];
  let passed = true;
  for (const name of orAll(args.filter((argument) => !argument.startsWith("--")), SCENES)) {
    if (!SCENES[name]) throw new Error(`unknown workspace ${name}: choose from ${Object.keys(SCENES).join(", ")}`);
    const figures: Record<Contender, Record<string, number>> = { ochre: {}, peer: {} };
    for (const contender of contenders) {
      const env = { XDG_CACHE_HOME: join(WORK_DIR, "bench-cache"), DENO_DIR: denoFolder() };
      const trial = { contender, root: workspace(name), scene: SCENES[name], env };
      rmSync(env.XDG_CACHE_HOME, { recursive: true, force: true });
      await prepare(trial);
      for (const measure of measures) Object.assign(figures[contender], await MEASURES[measure](trial));
    }
    const rows = Object.entries(ROWS).filter(([key]) => key in figures.ochre).map(([key, [title, limit]]) => {
      const [ours, theirs] = [figures.ochre[key], figures.peer[key]];
      if (limit !== undefined && ours / theirs > limit) passed = false;
      const beside = { "rust-analyzer": Math.round(theirs), ratio: Number((ours / theirs).toFixed(3)) };
      return [title, { Ochre: Math.round(ours), ...theirs !== undefined && beside, ...limit && { "at most": limit } }];
    });
    console.log(name);
    console.table(Object.fromEntries(rows));
  }
  return passed;
}

/** The first start, which is not timed: the build scripts are built, and the file is opened and asked about once. */
async function prepare(trial: Trial): Promise<void> {
  {
    await using client = await startServer(trial.contender, trial.root, { env: trial.env });
    await settle(trial.contender, client);
  }
  if (trial.contender === "ochre") await firstAnswer(trial);
}

async function medianStart(trial: Trial, reset: () => void): Promise<number> {
  const times = [];
  for (let round = 0; round < STARTS; round++) {
    reset();
    times.push(await firstAnswer(trial));
  }
  return quantile(times, 0.5);
}
