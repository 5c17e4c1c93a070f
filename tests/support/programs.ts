/** Compiles and runs one-file programs. Outcomes are kept on disk, since most programs are the same from run to run. */
import { Database } from "@ochre/hir/internal";
import { createHost, loadProject } from "@ochre/project";
import type { Edition } from "@ochre/syntax";
import { createHash } from "node:crypto";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { realStd, WORK_DIR } from "./workspaces.ts";

export type RunOutcome =
  | { readonly compiles: false; readonly diagnostics: string }
  | { readonly compiles: true; readonly code: number; readonly stdout: string; readonly stderr: string };

const RUN_LIMIT_MS = 10_000;
const decoder = new TextDecoder();
let compilerVersion: string | undefined;

export async function runProgram(source: string, edition: number): Promise<RunOutcome> {
  compilerVersion ??= decoder.decode(new Deno.Command("rustc", { args: ["-V"] }).outputSync().stdout);
  const key = createHash("sha256").update(`${compilerVersion} ${edition} ${source}`).digest("hex");
  const record = join(WORK_DIR, "programs", `${key}.json`);
  if (existsSync(record)) return JSON.parse(Deno.readTextFileSync(record));
  Deno.mkdirSync(join(WORK_DIR, "programs"), { recursive: true });
  const folder = Deno.makeTempDirSync({ dir: WORK_DIR, prefix: "program-" });
  try {
    const outcome = await compileAndRun(folder, source, edition);
    // One that was cut short may only have met a busy machine.
    if (outcome.compiles ? outcome.code < 128 : outcome.diagnostics.includes('"level":"error"')) {
      Deno.writeTextFileSync(join(folder, "record"), JSON.stringify(outcome));
      Deno.renameSync(join(folder, "record"), record);
    }
    return outcome;
  } finally {
    Deno.removeSync(folder, { recursive: true });
  }
}

async function compileAndRun(cwd: string, source: string, edition: number): Promise<RunOutcome> {
  Deno.writeTextFileSync(join(cwd, "main.rs"), source);
  const args = ["main.rs", `--edition=${edition}`, "--error-format=json", "-Awarnings", "-Ccodegen-units=1"];
  const built = await new Deno.Command("rustc", { args, cwd }).output();
  if (!built.success) return { compiles: false, diagnostics: decoder.decode(built.stderr) };
  const program = new Deno.Command(join(cwd, "main"), { cwd, stdin: "null", stdout: "piped", stderr: "piped" }).spawn();
  const timer = setTimeout(() => program.kill("SIGKILL"), RUN_LIMIT_MS);
  const [{ code }, stdout, stderr] = await Promise.all([program.status, head(program.stdout), head(program.stderr)]);
  clearTimeout(timer);
  return { compiles: true, code, stdout, stderr };
}

/** Closing the stream ends a program that prints without end. */
async function head(stream: ReadableStream<Uint8Array<ArrayBuffer>>): Promise<string> {
  let text = "";
  for await (const chunk of stream.pipeThrough(new TextDecoderStream())) if ((text += chunk).length > 1e6) break;
  return text;
}

const EDITIONS: Edition[] = [2015, 2018, 2021, 2024];

/** Where a program of an edition is, as far as `caseDatabase` knows. */
export const casePath = (edition: Edition): string => join(WORK_DIR, "cases", String(edition), "main.rs");

/** One crate for each edition, so that all cases share what is known of `std`. */
export async function caseDatabase(): Promise<Database> {
  const path = casePath(2021);
  Deno.mkdirSync(join(path, ".."), { recursive: true });
  Deno.writeTextFileSync(path, "");
  const project = await loadProject({ kind: "file", path }, { sysrootSrc: realStd(), setTest: false });
  const crates = project.crates.flatMap((crate) =>
    crate.origin === "workspace"
      ? EDITIONS.map((edition) => ({ ...crate, id: `case${edition}`, rootFile: casePath(edition), edition }))
      : crate
  );
  return new Database(crates, createHost([project]));
}
