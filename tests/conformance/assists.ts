/**
 * Takes seeded assists on the reference workspaces and runs the compiler after each. It also counts how often each is
 * offered, beside how often rust-analyzer offers it at the same sites.
 *
 * ```
 * deno task conformance assists [WORKSPACE..] [--id ID,ID] [--count N] [--seed N] [--quick] [--no-peer] [--silences]
 * ```
 *
 * `--count` is the number of assists to take for each id. `--quick` compiles many far-apart edits at once: good for
 * finding faults, but not for a figure. `--silences` lists the sites where only the peer offers an assist.
 */
import { assistIds, assistsAt, refusalsAt } from "@ochre/assists";
import { Database, Semantics } from "@ochre/hir/internal";
import { buildProject, createHost, loadProject } from "@ochre/project";
import type { TextRange } from "@ochre/syntax";
import { join, relative } from "node:path";
import { parseArgs } from "node:util";
import { positionAt } from "../support/lsp_edits.ts";
import {
  type Complaint,
  diffOf,
  isByHand,
  judgeInBatches,
  type Site,
  type Trial,
  trialsAt,
} from "../support/trials.ts";
import { realStd } from "../support/workspaces.ts";
import { Compiler } from "./assists/compiler.ts";
import { MENDING_IDS, mendingAt } from "./assists/damage.ts";
import { peerOffers } from "./assists/peer.ts";
import { drawSites, hash, isChecked } from "./assists/sites.ts";

/** `share` is the part of each id's assists that is taken there. The quicker a crate compiles, the more it gets. */
const WORKSPACES: Record<string, { share: number; features: string[]; target: string }> = {
  ripgrep: { share: 0.35, features: [], target: "--bins" },
  "regex-automata": { share: 0.1, features: [], target: "--lib" },
  hyper: { share: 0.25, features: ["full"], target: "--lib" },
  syn: { share: 0.15, features: [], target: "--lib" },
  serde: { share: 0.1, features: [], target: "--lib" },
  cargo: { share: 0.05, features: [], target: "--lib" },
};
/** How many sites of each workspace both servers are asked about. */
const COMPARED_SITES = 1500;
/** How many are searched for assists that are too rare among those. */
const SEARCHED_SITES = 30_000;
const REQUIRED = { trials: 1000, passing: 0.99 };

class Tally {
  offered = 0;
  peerOffered = 0;
  bothOffered = 0;
  taken = 0;
  compiled = 0;
  byHand = 0;
  thrown = 0;
}

type Options = ReturnType<typeof readOptions>;

function readOptions(args: string[]) {
  const text = { type: "string" } as const, flag = { type: "boolean" } as const;
  const options = { id: text, count: text, seed: text, quick: flag, "no-peer": flag, silences: flag };
  const { values, positionals } = parseArgs({ args, options, allowPositionals: true });
  const names = positionals.length > 0 ? positionals : Object.keys(WORKSPACES);
  const ids = values.id?.split(",") ?? assistIds().sort();
  const unknown = names.find((name) => !WORKSPACES[name]) ?? ids.find((id) => !assistIds().includes(id));
  if (unknown) throw new Error(`${unknown} is neither a reference workspace nor an assist`);
  return { ...values, names, ids, count: Number(values.count ?? 20), seed: Number(values.seed ?? 1) };
}

export async function run(args: string[]): Promise<boolean> {
  const options = readOptions(args);
  const tallies = new Map(options.ids.map((id) => [id, new Tally()]));
  const shares = options.names.reduce((sum, name) => sum + WORKSPACES[name].share, 0);
  for (const name of options.names) {
    const count = Math.max(1, Math.round(options.count * WORKSPACES[name].share / shares));
    await new WorkspaceRun(name, options, tallies).run(count);
  }
  return report(tallies, options, args.length === 0);
}

class WorkspaceRun {
  #root = "";

  constructor(readonly name: string, readonly options: Options, readonly tallies: Map<string, Tally>) {}

  async run(count: number): Promise<void> {
    const { features, target } = WORKSPACES[this.name];
    using compiler = new Compiler(this.name, [target, ...features.map((feature) => `--features=${feature}`)]);
    this.#root = compiler.root;
    const settings = { features, sysrootSrc: realStd() };
    const loaded = await loadProject({ kind: "cargo", path: join(compiler.root, "Cargo.toml") }, settings);
    const project = loaded.needsBuild ? await buildProject(loaded, settings) : loaded;
    const host = createHost([project], settings);
    let trials: Trial[];
    try {
      const database = new Database(project.crates, host);
      const draw = (seed: number) => drawSites(database, compiler.root, compiler.files, seed);
      // The compared sites do not follow the seed, so that the peer need not be asked again.
      if (!this.options["no-peer"]) await this.#compare(database, draw(1).slice(0, COMPARED_SITES), features);
      trials = this.#take(database, draw(this.options.seed).slice(0, SEARCHED_SITES), count);
    } finally {
      host.close();
    }

    const complete = trials.filter((trial) => !isByHand(trial));
    const judge = (batch: readonly Trial[]) => compiler.judge(batch);
    const [unedited] = await judge([]);
    if (unedited) throw new Error(`${this.name} does not compile as it is:\n${unedited.text}`);
    const failures = this.options.quick ? await judgeInBatches(complete, judge) : undefined;
    let compiled = 0;
    for (const trial of trials) {
      const tally = this.#tally(trial.id);
      tally[isByHand(trial) ? "byHand" : "taken"]++;
      if (isByHand(trial)) continue;
      const complaints = failures ? failures.get(trial) ?? [] : await judge([trial]);
      if (complaints.length > 0) {
        this.#showFailure(trial, complaints);
        continue;
      }
      tally.compiled++;
      compiled++;
    }
    console.log(`${this.name}: ${compiled} of ${complete.length} compile`);
  }

  async #compare(database: Database, drawn: Site[], features: string[]): Promise<void> {
    const sites = drawn.filter((site) => isChecked(database, site)).sort(order);
    const theirs = await peerOffers(this.name, this.#root, features, sites);
    for (const [index, site] of sites.entries()) {
      for (const id of this.options.ids) {
        const tally = this.#tally(id);
        const ask = <T>(question: (semantics: Semantics, path: string, site: Site) => T) =>
          this.#guarded(id, site, () => database.run(() => question(new Semantics(database), site.path, site)));
        const isOffered = !!ask((...at) => assistsAt(...at, [id]))?.length;
        if (isOffered) tally.offered++;
        if (!theirs[index].includes(id)) continue;
        tally.peerOffered++;
        if (isOffered) tally.bothOffered++;
        else if (this.options.silences) {
          console.log(`silent ${id} ${this.#shown(site)}: ${ask((...at) => refusalsAt(...at, id))?.join("; ")}`);
        }
      }
    }
  }

  /** For each id, the first `count` different actions that the sites offer: one from each site. */
  #take(database: Database, sites: Site[], count: number): Trial[] {
    const taken = new Map(this.options.ids.map((id) => [id, new Map<string, Trial>()]));
    for (const site of sites) {
      const wanted = [...taken].filter(([, trials]) => trials.size < count);
      if (wanted.length === 0) break;
      if (!isChecked(database, site)) continue;
      for (const [id, trials] of wanted) {
        const keyOf = (target: TextRange) => `${site.path} ${target.start} ${target.end}`;
        let key = keyOf(site);
        const offered = this.#guarded(id, site, () => {
          const isNew = ({ target }: { target: TextRange }) => !trials.has(key = keyOf(target));
          const mending = MENDING_IDS.includes(id) && mendingAt(database, site, id);
          return mending ? [mending] : trialsAt(database, site, [id], isNew);
        });
        if (offered?.length) trials.set(key, offered[hash(`${site.start}`) % offered.length]);
      }
    }
    return [...taken.values()].flatMap((trials) => [...trials.values()]).sort((a, b) => order(a.site, b.site));
  }

  #guarded<T>(id: string, site: Site, work: () => T): T | undefined {
    try {
      return work();
    } catch (error) {
      if (this.#tally(id).thrown++ < 3) console.log(`\nTHROWN ${id} ${this.#shown(site)}\n`, error);
    }
  }

  #tally(id: string): Tally {
    return this.tallies.get(id) ?? new Tally();
  }

  #shown({ path, start, end }: Site): string {
    const text = Deno.readTextFileSync(path);
    const places = [...new Set([start, end])].map((offset) => positionAt(text, offset));
    const place = places.map(({ line, character }) => `${line + 1}:${character + 1}`).join("-");
    return `${this.name}/${relative(this.#root, path)}:${place}`;
  }

  #showFailure(trial: Trial, [first]: Complaint[]): void {
    const clipped = (text: string, count: number) => text.trimEnd().split("\n").slice(0, count).join("\n");
    const diff = clipped(diffOf(trial, Deno.readTextFileSync), 60);
    console.log(`\nFAILED ${trial.id} ${this.#shown(trial.site)}: ${trial.title}\n${diff}\n${clipped(first.text, 20)}`);
  }
}

function order(one: Site, other: Site): number {
  return one.path === other.path ? one.start - other.start : one.path < other.path ? -1 : 1;
}

function report(tallies: Map<string, Tally>, options: Options, isWhole: boolean): boolean {
  const columns = ["taken", "compiled", "byHand", "thrown", "offered", "peerOffered", "bothOffered"] as const;
  const total = new Tally();
  for (const tally of tallies.values()) for (const column of columns) total[column] += tally[column];
  console.log("\n| assist | taken | compile | by hand | exceptions | offered | by rust-analyzer | by both |");
  console.log(`| --- |${" ---: |".repeat(columns.length)}`);
  for (const [id, tally] of [...tallies, ["all", total] as const]) {
    console.log(`| ${id} | ${columns.map((column) => tally[column]).join(" | ")} |`);
  }
  const passing = total.compiled / total.taken;
  const method = options.quick ? "many at a time" : "one at a time";
  console.log(`\n${total.compiled} of ${total.taken} assists compile (${(100 * passing).toFixed(1)}%), ${method}`);
  return passing >= REQUIRED.passing && total.thrown === 0 && (!isWhole || total.taken >= REQUIRED.trials);
}
