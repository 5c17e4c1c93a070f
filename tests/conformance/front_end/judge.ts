/** Runs an outside program on texts, and keeps its verdicts on disk, so that each text is judged only once. */
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { appendFileSync, existsSync, mkdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { WORK_DIR } from "../../support/workspaces.ts";

export function digest(text: string): string {
  return createHash("sha1").update(text).digest("hex");
}

export function pipeThrough(program: string, args: string[], input: string, env: Record<string, string> = {}) {
  const result = spawnSync(program, args, {
    input,
    env: { ...Deno.env.toObject(), ...env },
    encoding: "utf8",
    maxBuffer: 1 << 30,
  });
  if (result.error) throw new Error(`cannot run ${program}: ${result.error.message}`);
  return result;
}

/** `judge`, remembered for this version of `program`. A verdict is one line. */
export function remembered(topic: string, program: string, judge: (text: string) => string): (text: string) => string {
  const folder = join(WORK_DIR, "verdicts");
  mkdirSync(folder, { recursive: true });
  const file = join(folder, `${topic}-${digest(pipeThrough(program, ["--version"], "").stdout).slice(0, 12)}.tsv`);
  const lines = existsSync(file) ? readFileSync(file, "utf8").split("\n").slice(0, -1) : [];
  const verdicts = new Map(lines.map((line) => [line.split("\t", 1)[0], line.slice(line.indexOf("\t") + 1)]));
  return (text) => {
    const key = digest(text);
    let verdict = verdicts.get(key);
    if (verdict === undefined) {
      verdicts.set(key, verdict = judge(text));
      appendFileSync(file, `${key}\t${verdict}\n`);
    }
    return verdict;
  };
}
