/** Refactorings of small programs, on the real `std`, judged by rustc and by what the programs print. */
import { refusalsAt } from "@ochre/assists";
import { Semantics } from "@ochre/hir/internal";
import { type Edition, parse } from "@ochre/syntax";
import { assert, assertEquals } from "@std/assert";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { positionAt } from "../support/lsp_edits.ts";
import { manifest, TestFolder } from "../support/lsp_folder.ts";
import { caseDatabase, casePath, runProgram } from "../support/programs.ts";
import {
  compilerComplaints,
  type Complaint,
  diffOf,
  editedTexts,
  isByHand,
  judgeInBatches,
  type Site,
  type Trial,
  trialsAt,
} from "../support/trials.ts";
import { realStd, WORK_DIR } from "../support/workspaces.ts";

const DATA = fileURLToPath(new URL("test_data", import.meta.url));
const SHOWS_EDITS = Deno.env.get("OCHRE_SHOW") === "1";

interface Program {
  readonly header: Record<string, string | undefined>;
  readonly edition: Edition;
  readonly text: string;
  readonly site: Site;
}

const database = await caseDatabase();

function* programsIn(folder: string): Generator<[name: string, Program]> {
  const names = [...Deno.readDirSync(join(DATA, folder))].map(({ name }) => name).filter((it) => it.endsWith(".rs"));
  for (const name of names.sort()) {
    // A file may hold many programs, each after a line `//# ---`. What precedes the first is a header for all.
    const [first, ...rest] = Deno.readTextFileSync(join(DATA, folder, name)).split(/^\/\/# ---\n/m);
    for (const source of rest.length === 0 ? [first] : rest.map((part) => first + part)) {
      const header = Object.fromEntries([...source.matchAll(/^\/\/# (\w+): (.*)$/gm)].map((line) => line.slice(1)));
      const pieces = source.split("$0");
      const start = pieces[0].length;
      const end = start + (pieces.length > 2 ? pieces[1].length : 0);
      for (const edition of (header.edition ?? "2021").split(" ").map(Number)) {
        const site = { path: casePath(edition), start, end };
        const title = `${folder}/${name} (${edition})${rest.length > 0 ? `: ${header.trap}` : ""}`;
        yield [title, { header, edition, text: pieces.join(""), site }];
      }
    }
  }
}

/** What the program prints, or `undefined` if it is meant not to compile. */
async function printedBefore({ header, text, edition, site }: Program): Promise<string | undefined> {
  const outcome = await runProgram(text, edition);
  if (header.before === "broken") return void assert(!outcome.compiles, "the program compiles before the edit");
  const errors = outcome.compiles ? [] : compilerComplaints(outcome.diagnostics, () => ({ path: site.path, text }));
  assert(outcome.compiles, `the program does not compile as written:\n${errors[0]?.text}`);
  assertEquals(outcome.code, 0, outcome.stderr);
  return outcome.stdout;
}

async function complaintsOf(
  program: Program,
  text: string,
  original: Promise<string | undefined>,
): Promise<Complaint[]> {
  const [outcome, printed] = await Promise.all([runProgram(text, program.edition), original]);
  if (!outcome.compiles) {
    const file = { path: program.site.path, text };
    return compilerComplaints(outcome.diagnostics, (name) => name === "main.rs" ? file : undefined);
  }
  if (outcome.code !== 0) return [{ text: `it exits with ${outcome.code}: ${outcome.stderr}` }];
  if (printed === undefined || outcome.stdout === printed) return [];
  const [before, after] = [printed.split("\n"), outcome.stdout.split("\n")];
  const line = Math.max(0, before.findIndex((text, index) => text !== after[index]));
  const from = (lines: string[]) => JSON.stringify(lines.slice(line, line + 3));
  return [{ text: `from line ${line + 1} it prints ${from(after)} instead of ${from(before)}` }];
}

async function assertSound(program: Program, trials: Trial[]): Promise<void> {
  const read = () => program.text;
  const shown = (trial: Trial) =>
    `${trial.id} at line ${positionAt(program.text, trial.site.start).line + 1}: ${trial.title}\n` +
    `${diffOf(trial, read)}\n`;
  if (SHOWS_EDITS) console.log(trials.map(shown).join("\n"));
  const printed = printedBefore(program);
  const judging = judgeInBatches(trials, (batch) => {
    return complaintsOf(program, editedTexts(batch, read).get(program.site.path) ?? program.text, printed);
  }, { confirms: true, width: navigator.hardwareConcurrency });
  const [, failures] = await Promise.all([printed, judging]);
  const reports = [...failures].map(([trial, [first]]) => shown(trial) + first.text);
  assert(failures.size === 0, `${failures.size} of ${trials.length} edits are wrong:\n\n${reports.join("\n\n")}`);
}

function refusals(site: Site, id: string): string {
  return database.run(() => refusalsAt(new Semantics(database), site.path, site, id)).join("; ") || "no reason given";
}

async function checkAssist(program: Program): Promise<void> {
  const { header, site } = program;
  const id = header.assist ?? "";
  database.setFileText(site.path, program.text);
  const offered = trialsAt(database, site, [id]);
  const complete = offered.filter((trial) => header.by_hand === "allowed" || !isByHand(trial));
  const title = new RegExp(`^(?:${header.title ?? ""})`);
  if (header.expect === "applies" && !complete.some((trial) => title.test(trial.title))) {
    const titles = JSON.stringify(offered.map((trial) => trial.title));
    throw new Error(`no complete action matches ${title} among ${titles}: ${refusals(site, id)}`);
  }
  await assertSound(program, complete);
}

async function checkRename(program: Program): Promise<void> {
  using folder = new TestFolder({ "Cargo.toml": manifest("case", program.edition), "src/main.rs": program.text });
  const { line, character } = positionAt(program.text, program.site.start);
  folder.env.RUST_SRC_PATH = realStd();
  folder.env.XDG_CACHE_HOME = join(WORK_DIR, "cases", "cache");
  const place = `src/main.rs:${line + 1}:${character + 1}`;
  const { code, stderr } = await folder.ochre("rename", place, program.header.to ?? "", "--write");
  const text = folder.read("src/main.rs");
  if (code === 1 && program.header.expect === "either") return assertEquals(text, program.text);
  assert(code === 0 && text !== program.text, `nothing was renamed: ${stderr}`);
  const complaints = await complaintsOf(program, text, printedBefore(program));
  assert(complaints.length === 0, `${text}\n${complaints[0]?.text}`);
}

async function checkSweep(program: Program): Promise<void> {
  const { header, text, site: { path } } = program;
  const ids = header.assist === "*" ? undefined : header.assist?.split(" ");
  database.setFileText(path, text);
  const trials = new Map<string, Trial>();
  const offers = new Set<string>();
  for (const token of parse(text, { edition: program.edition }).root.tokens()) {
    if (token.isTrivia) continue;
    const start = (token.start + token.end) >> 1;
    for (const trial of trialsAt(database, { path, start, end: start }, ids, (action) => !isByHand(action))) {
      trials.set(JSON.stringify(trial.change), trial);
      offers.add(`${trial.id} ${positionAt(text, start).line}`);
    }
  }
  const silences = text.split("\n").flatMap((line, index) =>
    (/\/\/\+ (.*)/.exec(line)?.[1].split(" ") ?? []).filter((id) => !offers.has(`${id} ${index}`)).map((id) => {
      const start = text.split("\n", index).join("\n").length + 1;
      const reasons = [...line].map((_, at) => refusals({ path, start: start + at, end: start + at }, id));
      return `${id} is not offered at line ${index + 1} (${[...new Set(reasons)].join("; ")}): ${line.trim()}`;
    })
  );
  if (silences.length > 0) console.log(silences.join("\n"));
  await assertSound(program, [...trials.values()]);
  assert(trials.size > 0 && silences.length === 0, `${silences.length} expected edits are not offered`);
}

for (const [name, program] of [...programsIn("refactor_cases"), ...programsIn("more_refactor_cases")]) {
  Deno.test(name, () => program.header.assist === "rename" ? checkRename(program) : checkAssist(program));
}

for (const [name, program] of programsIn("sweeps")) Deno.test(name, () => checkSweep(program));
