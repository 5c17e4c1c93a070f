/** What the suites that drive a server share: their arguments, and how they print disagreements. */
import { join } from "node:path";
import { writeWorkFile } from "../../support/servers.ts";
import { REFERENCE_WORKSPACES, WORK_DIR } from "../../support/workspaces.ts";

const KINDS_SHOWN = 12;
const EXAMPLES_SHOWN = 3;

export interface Disagreement {
  /** What it has in common with others that likely have the same cause. */
  readonly kind: string;
  /** The place, and what each side said. */
  readonly detail: string;
}

/** The workspaces that the arguments name, or else all. `--record` only asks the peer, ahead of a real run. */
export function parseArguments(args: readonly string[]): { names: readonly string[]; onlyRecord: boolean } {
  const names = args.filter((argument) => !argument.startsWith("--"));
  return { names: names.length > 0 ? names : REFERENCE_WORKSPACES, onlyRecord: args.includes("--record") };
}

export function percent(part: number, whole: number): string {
  return `${(whole === 0 ? 0 : 100 * part / whole).toFixed(2)}%`;
}

/** Prints the largest kinds with a few examples each, and writes them all to a file. */
export function printDisagreements(name: string, disagreements: readonly Disagreement[]): void {
  const kinds = [...Map.groupBy(disagreements, ({ kind }) => kind)].sort(([, a], [, b]) => b.length - a.length);
  const list = (shown: typeof kinds, examples: number) =>
    shown.flatMap(([kind, found]) => {
      const step = Math.max(1, Math.floor(found.length / examples));
      const spread = found.filter((_, index) => index % step === 0).slice(0, examples);
      return [`  ${String(found.length).padStart(5)}  ${kind}`, ...spread.map(({ detail }) => `           ${detail}`)];
    }).join("\n");
  const path = join(WORK_DIR, "reports", `${name}.txt`);
  writeWorkFile(path, `${list(kinds, Infinity)}\n`);
  if (kinds.length > 0) console.log(`${list(kinds.slice(0, KINDS_SHOWN), EXAMPLES_SHOWN)}\n  all of them: ${path}\n`);
}

/** A failed request as the kind of a disagreement. */
export function failureKind(error: unknown): string {
  return `request failed: ${String(error instanceof Error ? error.message : error).split("\n")[0].slice(0, 120)}`;
}
