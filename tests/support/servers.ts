/** Starting Ochre and its peer on the same terms. */
import { existsSync, mkdirSync } from "node:fs";
import { dirname, join } from "node:path";
import { type InitializeOptions, LspClient, OCHRE, type SpawnOptions } from "./lsp_client.ts";
import { PEER, peerStd, realStd, WORK_DIR } from "./workspaces.ts";

export type Contender = "ochre" | "peer";

/** Starts a server on a workspace. Neither runs `cargo check` on save, which would be the same work for both. */
export function startServer(
  contender: Contender,
  root: string,
  { settings, env, ...options }: SpawnOptions & InitializeOptions = {},
): Promise<LspClient> {
  return LspClient.start({
    command: contender === "ochre" ? OCHRE : [PEER],
    cwd: root,
    root,
    env: { RUST_SRC_PATH: stdOf(contender), ...env },
    settings: { checkOnSave: false, ...settings },
    ...options,
  });
}

/** The two read the same standard library, but the peer needs a copy that it can write to. */
export function stdOf(contender: Contender): string {
  return contender === "ochre" ? realStd() : peerStd();
}

/** Waits until a server has loaded everything, build scripts included. A peer that is unwell would be no fair judge. */
export async function settle(contender: Contender, client: LspClient): Promise<void> {
  const { health, message } = await client.quiescent(3_600_000);
  if (health === "error") throw new Error(`${contender} could not load the workspace: ${message}`);
  if (health !== "ok") console.log(`${contender} warns: ${message?.trim().slice(0, 400)}`);
}

/** The peer's answers on a workspace. It is asked only once: delete the `peer` folder to ask again. */
export async function peerAnswers<Answers>(
  name: string,
  root: string,
  settings: Record<string, unknown>,
  ask: (peer: LspClient) => Promise<Answers>,
): Promise<Answers> {
  const path = join(WORK_DIR, "peer", `${name}.json`);
  if (!existsSync(path)) {
    await using peer = await startServer("peer", root, { settings: { cachePriming: { enable: false }, ...settings } });
    await settle("peer", peer);
    writeWorkFile(path, JSON.stringify(await ask(peer)));
  }
  return JSON.parse(Deno.readTextFileSync(path));
}

export function writeWorkFile(path: string, text: string): void {
  mkdirSync(dirname(path), { recursive: true });
  Deno.writeTextFileSync(path, text);
}
