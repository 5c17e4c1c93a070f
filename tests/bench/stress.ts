/** Code that is hard on a compiler: `ochre check` on it, and an editor's view of its largest file. Arguments: the inputs. */
import { statSync } from "node:fs";
import { join } from "node:path";
import { OCHRE } from "../support/lsp_client.ts";
import { showFile } from "../support/lsp_requests.ts";
import { startServer } from "../support/servers.ts";
import { realStd, rustFiles, STRESS_INPUTS, workspace } from "../support/workspaces.ts";
import { type Cost, measureCommand, MIB } from "./server/process.ts";

const LIMIT: Cost = { milliseconds: 30_000, bytes: 2048 * MIB };

export async function run(args: string[]): Promise<boolean> {
  let passed = true;
  for (const name of args.length > 0 ? args : STRESS_INPUTS) {
    for (const [way, attempt] of Object.entries({ check, editor })) {
      const { milliseconds, bytes, fault } = await attempt(workspace(name));
      const cost = `${(milliseconds / 1000).toFixed(1).padStart(5)} s ${(bytes / MIB).toFixed(0).padStart(5)} MiB`;
      console.log(`${name.padEnd(20)} ${way.padEnd(7)} ${cost}  ${fault?.slice(0, 300) ?? ""}`);
      passed &&= fault === undefined && milliseconds <= LIMIT.milliseconds && bytes <= LIMIT.bytes;
    }
  }
  return passed;
}

async function check(root: string): Promise<Cost & { fault?: string }> {
  const options = { cwd: root, env: { RUST_SRC_PATH: realStd() }, limitMs: 2 * LIMIT.milliseconds };
  const { code, output, ...cost } = await measureCommand([...OCHRE, "check", "--format=short", "."], options);
  return { ...cost, fault: code === 0 ? undefined : `exit code ${code}: ${output}` };
}

async function editor(root: string): Promise<Cost & { fault?: string }> {
  const size = (file: string) => statSync(join(root, file)).size;
  const [file] = rustFiles(root, "src").sort((a, b) => size(b) - size(a));
  const start = performance.now();
  await using client = await startServer("ochre", root);
  const limit = setTimeout(() => Deno.kill(client.pid, "SIGKILL"), 2 * LIMIT.milliseconds);
  const fault = await showFile(client, file).then(
    (found) => found.find(({ severity }) => severity === 1)?.message,
    String,
  );
  clearTimeout(limit);
  return { milliseconds: performance.now() - start, bytes: client.peakMemory(), fault };
}
