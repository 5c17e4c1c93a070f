/** Which assists rust-analyzer offers at each site. Its answers are kept on disk, and it starts only for new sites. */
import { existsSync } from "node:fs";
import { join, relative } from "node:path";
import { positionAt } from "../../support/lsp_edits.ts";
import type { Site } from "../../support/trials.ts";
import { WORK_DIR } from "../../support/workspaces.ts";
import { settle, startServer } from "../../support/servers.ts";

/** The ids at each site, in the order of `sites`. */
export async function peerOffers(
  name: string,
  root: string,
  features: readonly string[],
  sites: readonly Site[],
): Promise<string[][]> {
  const record = join(WORK_DIR, "assists", name, "peer.json");
  const known: Record<string, string[]> = existsSync(record) ? JSON.parse(Deno.readTextFileSync(record)) : {};
  const keyOf = ({ path, start, end }: Site) => `${relative(root, path)}:${start}-${end}`;
  const unasked = sites.filter((site) => !known[keyOf(site)]);
  if (unasked.length === 0) return sites.map((site) => known[keyOf(site)]);

  await using client = await startServer("peer", root, {
    settings: {
      cachePriming: { enable: false },
      diagnostics: { enable: false },
      cargo: { features, allTargets: false, targetDir: join(WORK_DIR, "assists", name, "target") },
    },
  });
  await settle("peer", client);
  for (const [path, here] of Map.groupBy(unasked, (site) => site.path)) {
    const text = client.text(path);
    for (const site of here) {
      const range = { start: positionAt(text, site.start), end: positionAt(text, site.end) };
      const parameters = { range, context: { diagnostics: [] } };
      const ask = () =>
        client.requestIn<{ data?: { id?: string } }[] | null>("textDocument/codeAction", path, parameters);
      // It gives up on a request while it reloads, and panics on a few; then a user gets no action either.
      const actions = await ask().catch(ask).catch(() => null);
      known[keyOf(site)] = [...new Set(actions?.flatMap(({ data }) => data?.id?.split(":")[0] ?? []))];
    }
    Deno.writeTextFileSync(record, JSON.stringify(known));
  }
  return sites.map((site) => known[keyOf(site)]);
}
