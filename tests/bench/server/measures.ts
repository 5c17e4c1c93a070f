/** What is measured of a server. Both servers get the same messages, and an answer counts only if it is right. */
import { statSync } from "node:fs";
import { join } from "node:path";
import { type lsp, type LspClient, OCHRE } from "../../support/lsp_client.ts";
import { positionOf, showFile } from "../../support/lsp_requests.ts";
import { type Contender, settle, startServer, stdOf } from "../../support/servers.ts";
import { PEER, rustFiles } from "../../support/workspaces.ts";
import { measureCommand, MIB, quantile } from "./process.ts";

const RETRY_MS = 25;
const GIVE_UP_MS = 600_000;
const EDITS = 60;

/** The places in a workspace at which the servers are asked. */
export interface Scene {
  readonly file: string;
  /** A `Vec` on which `file` calls `push`. */
  readonly vector: string;
  /** A widely used struct, and its file. */
  readonly type: readonly [name: string, file: string];
  /** The folder from which the ten largest files are opened. */
  readonly sources: string;
}

export interface Trial {
  readonly contender: Contender;
  readonly root: string;
  readonly scene: Scene;
  readonly env: Record<string, string>;
}

/** From the start of the process to the first right go to definition. The peer answers with nothing until it is ready. */
export async function firstAnswer({ contender, root, scene, env }: Trial): Promise<number> {
  const start = performance.now();
  await using client = await startServer(contender, root, { env });
  client.open(scene.file);
  const position = positionOf(client.text(scene.file), `${scene.vector}.push(`, scene.vector.length + 2);
  while (performance.now() - start < GIVE_UP_MS) {
    const answer = await client.requestIn<lsp.Location[]>("textDocument/definition", scene.file, { position }).catch(
      () => [],
    );
    if (answer?.[0]?.uri.endsWith("/alloc/src/vec/mod.rs")) return performance.now() - start;
    await new Promise((resolve) => setTimeout(resolve, RETRY_MS));
  }
  throw new Error(`${contender} never found Vec::push`);
}

/** One session: ten files are opened, then a type's references are found, then a member is completed after each edit. */
export async function session({ contender, root, scene, env }: Trial): Promise<Record<string, number>> {
  await using client = await startServer(contender, root, { env });
  await settle(contender, client);
  const size = (file: string) => statSync(join(root, file)).size;
  for (const file of rustFiles(root, scene.sources).sort((a, b) => size(b) - size(a)).slice(0, 10)) {
    await showFile(client, file);
  }
  const memory = client.peakMemory() / MIB;

  const [name, file] = scene.type;
  const position = positionOf(client.text(file), `struct ${name} `, "struct ".length);
  const start = performance.now();
  const found = await client.requestIn<lsp.Location[]>("textDocument/references", file, {
    position,
    context: { includeDeclaration: true },
  });
  const references = performance.now() - start;

  const times = await completionTimes(client, scene);
  return {
    memory,
    references,
    referenceCount: found.length,
    median: quantile(times, 0.5),
    slow: quantile(times, 0.95),
  };
}

/** Each edit adds a statement to the body, so that no answer can be reused. */
async function completionTimes(client: LspClient, { file, vector }: Scene): Promise<number[]> {
  client.open(file);
  const at = positionOf(client.text(file), `${vector}.push(`);
  const times: number[] = [];
  for (let edit = 0, length = 0; edit < EDITS; edit++) {
    const typed = `let typed${edit} = ${edit}; ${vector}.`;
    const range = { start: at, end: { ...at, character: at.character + length } };
    const start = performance.now();
    client.change(file, { range, newText: `${typed}; ` });
    length = typed.length + 2;
    const answer = await client.requestIn<lsp.CompletionItem[] | { items: lsp.CompletionItem[] }>(
      "textDocument/completion",
      file,
      {
        position: { ...at, character: at.character + typed.length },
        context: { triggerKind: 2, triggerCharacter: "." },
      },
    );
    times.push(performance.now() - start);
    const items = Array.isArray(answer) ? answer : answer?.items ?? [];
    if (!items.some(({ label }) => /^push\b/.test(label))) {
      throw new Error(`no \`push\` among ${items.length} completions`);
    }
    // A fast typist's pause, in which a server starts on its background work.
    await new Promise((resolve) => setTimeout(resolve, 80));
  }
  return times;
}

/** Diagnostics for the whole workspace, from the command line. Each exits with 1 if it believes that it found an error. */
export async function wholeCheck({ contender, root, env }: Trial): Promise<number> {
  const command = contender === "ochre" ? [...OCHRE, "check", "."] : [PEER, "diagnostics", "."];
  const { milliseconds, code, output } = await measureCommand(command, {
    cwd: root,
    env: { ...env, RUST_SRC_PATH: stdOf(contender) },
  });
  if (code > 1) throw new Error(`${command.join(" ")} exited with ${code}:\n${output.slice(-2000)}`);
  return milliseconds;
}
