/** Parsing and validating 10 MB of real code, as a whole process. The argument is the number of rounds. */
import { mkdirSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { CORPUS_EDITION, corpusFiles } from "../conformance/front_end/corpus.ts";
import { PEER, WORK_DIR } from "../support/workspaces.ts";

const BYTES = 10_000_000;
const REQUIRED_RATIO = 1;

/** One valid file: every third file of the standard library and the compiler, each as a module. */
function writeInput(path: string): number {
  const modules: string[] = [];
  let bytes = 0;
  for (const file of corpusFiles().filter((_, index) => index % 3 === 0)) {
    if (bytes >= BYTES) break;
    modules.push(`mod m${modules.length} {\n${Deno.readTextFileSync(file)}\n}\n`);
    bytes += new TextEncoder().encode(modules.at(-1)).length;
  }
  Deno.writeTextFileSync(path, modules.join(""));
  return bytes;
}

function script(relative: string): string[] {
  return [Deno.execPath(), "run", "-A", fileURLToPath(new URL(relative, import.meta.url))];
}

/** The shell gives the peer its standard input, and reports the processor time of all threads. */
function milliseconds(command: readonly string[], input: string): { wall: number; cpu: number } {
  const args = ["-c", '"$@" < "$0" > /dev/null && times', input, ...command];
  const start = performance.now();
  const { success, stdout, stderr } = new Deno.Command("sh", { args }).outputSync();
  const wall = performance.now() - start;
  if (!success) throw new Error(`${command.join(" ")} failed: ${new TextDecoder().decode(stderr)}`);
  const times = [...new TextDecoder().decode(stdout).matchAll(/(\d+)m([\d.]+)s/g)];
  return { wall, cpu: times.reduce((sum, [, minutes, seconds]) => sum + 6e4 * +minutes + 1e3 * +seconds, 0) };
}

export function run([rounds = "5"]: string[]): Promise<boolean> {
  mkdirSync(WORK_DIR, { recursive: true });
  const input = join(WORK_DIR, "parse-input.rs");
  const bytes = writeInput(input);
  const outside = (relative: string) => [...script(relative).toSpliced(2, 0, "--no-config", "--no-lock"), input];
  const commands = Object.entries({
    "rust-analyzer": [PEER, "parse", "--no-dump"],
    "Ochre": [...script("../../lsp/main.ts"), "check", "--syntax-only", `--edition=${CORPUS_EDITION}`, input],
    "tree-sitter (wasm)": outside("parse/tree_sitter.ts"),
    "Lezer": outside("parse/lezer.ts"),
  });
  // The first round fills caches and is not counted. The programs take turns, so that other load falls on all alike.
  const times = Array.from({ length: Number(rounds) + 1 }, () => commands.map(([, it]) => milliseconds(it, input)));
  const median = (column: number, clock: "wall" | "cpu") =>
    times.slice(1).map((round) => round[column][clock]).sort((a, b) => a - b)[Number(rounds) >> 1];
  const ratio = (column: number, clock: "wall" | "cpu") => median(column, clock) / median(0, clock);
  console.log(
    `${(bytes / 1e6).toFixed(1)} MB, whole process, median of ${rounds}, load ${Deno.loadavg()[0].toFixed(1)}`,
  );
  console.table(Object.fromEntries(commands.map(([name], column) => [name, {
    "ms": Math.round(median(column, "wall")),
    "ratio": Number(ratio(column, "wall").toFixed(2)),
    "CPU ms": Math.round(median(column, "cpu")),
    "CPU ratio": Number(ratio(column, "cpu").toFixed(2)),
  }])));
  return Promise.resolve(ratio(1, "wall") <= REQUIRED_RATIO);
}
