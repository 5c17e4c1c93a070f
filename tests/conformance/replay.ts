/**
 * Replays seeded typing in the reference workspaces, and looks for exceptions and stale answers.
 * Arguments: the workspaces, `--requests=COUNT` for all of them together, and `--seed=FIRST`.
 */
import { statSync } from "node:fs";
import { join } from "node:path";
import { Random } from "../support/random.ts";
import { type Fault, replay } from "../support/replay.ts";
import { settle, startServer } from "../support/servers.ts";
import { rustFiles, workspace } from "../support/workspaces.ts";
import { parseArguments, printDisagreements } from "./semantic/report.ts";

const ROUND = { requests: 2000, comparisons: 250 };
const FILES_PER_ROUND = 3;
/** Typing in the very largest files would buy fewer requests for the time, and no other kinds of fault. */
const FILE_BYTES = { least: 2000, most: 40_000 };

export async function run(args: string[]): Promise<boolean> {
  const option = (name: string) => args.find((argument) => argument.startsWith(`--${name}=`))?.split("=")[1];
  const { names } = parseArguments(args);
  const rounds = Math.ceil(Number(option("requests") ?? 100_000) / ROUND.requests);
  const faults: Fault[] = [];
  for (let round = 0; round < rounds; round++) {
    const seed = Number(option("seed") ?? 1) + round;
    const name = names[seed % names.length];
    const root = workspace(name);
    const candidates = rustFiles(root).filter((file) => {
      const { size } = statSync(join(root, file));
      return size >= FILE_BYTES.least && size <= FILE_BYTES.most;
    });
    const start = async () => {
      const client = await startServer("ochre", root);
      await settle("ochre", client);
      return client;
    };
    const found = await replay({ ...ROUND, seed, start, files: new Random(seed).sample(candidates, FILES_PER_ROUND) })
      .catch((error) => [{ kind: "the server died", detail: `seed ${seed}: ${String(error).slice(-600)}` }]);
    console.log(`seed ${seed}, ${name}: ${found.length} faults`);
    faults.push(...found.map(({ kind, detail }) => ({ kind, detail: `${name}, ${detail}` })));
  }
  console.log(
    `${rounds * ROUND.requests} requests while typing, ${rounds * ROUND.comparisons} compared: ${faults.length} faults`,
  );
  printDisagreements("replay", faults);
  return faults.length === 0;
}
