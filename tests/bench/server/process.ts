/** The time and memory of a whole process. */
import { peakMemory } from "../../support/lsp_memory.ts";

export const MIB = 2 ** 20;
const POLL_MS = 10;

export interface Cost {
  readonly milliseconds: number;
  readonly bytes: number;
}

/** Runs a command to its end, or kills it at the time limit. `code` is then over 128. */
export async function measureCommand(
  [program, ...args]: readonly string[],
  options: { cwd: string; env?: Record<string, string>; limitMs?: number },
): Promise<Cost & { code: number; output: string }> {
  const start = performance.now();
  const child = new Deno.Command(program, { ...options, args, stdin: "null", stdout: "piped", stderr: "piped" })
    .spawn();
  let bytes = 0;
  const poll = setInterval(() => bytes = Math.max(bytes, peakMemory(child.pid)), POLL_MS);
  const limit = options.limitMs === undefined ? undefined : setTimeout(() => child.kill("SIGKILL"), options.limitMs);
  const { code, stdout, stderr } = await child.output();
  clearInterval(poll);
  clearTimeout(limit);
  const output = [stdout, stderr].map((stream) => new TextDecoder().decode(stream)).join("");
  return { milliseconds: performance.now() - start, bytes, code, output };
}

export function quantile(values: readonly number[], share: number): number {
  return values.toSorted((a, b) => a - b)[Math.min(values.length - 1, Math.floor(values.length * share))];
}
