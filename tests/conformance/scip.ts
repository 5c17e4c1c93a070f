/**
 * The share of the occurrences of non-local symbols in `rust-analyzer scip`'s index that ours has too, with the same
 * range and symbol. Arguments: the workspaces; the default is ripgrep.
 */
import { existsSync, mkdirSync } from "node:fs";
import { join } from "node:path";
import { fromBinary } from "@bufbuild/protobuf";
import { type Index, IndexSchema } from "@c4312/scip";
import { OCHRE } from "../support/lsp_client.ts";
import { type Contender, stdOf } from "../support/servers.ts";
import { PEER, WORK_DIR, workspace } from "../support/workspaces.ts";
import { type Disagreement, percent, printDisagreements } from "./semantic/report.ts";

const MIN_SHARED = 0.95;

export async function run(args: string[]): Promise<boolean> {
  let passed = true;
  for (const name of args.length > 0 ? args : ["ripgrep"]) {
    const root = workspace(name);
    const theirs = places(await indexOf("peer", name, root));
    const ours = places(await indexOf("ochre", name, root));
    const disagreements: Disagreement[] = [];
    let total = 0;
    for (const [place, { symbols, file, range }] of theirs) {
      for (const symbol of symbols) {
        total++;
        const found = ours.get(place)?.symbols;
        if (found?.has(symbol)) continue;
        const text = textAt(join(root, file), range);
        const what = text.trim() === "" ? "whitespace" : /\w/.test(text) ? sortOf(symbol) : `\`${text}\``;
        const brief = (each: string) => each.replace(/^\S+ \S+ (\S+) \S+/, "$1");
        disagreements.push({
          kind: `${found ? "another symbol" : "nothing"} for ${what}`,
          detail: `${place} peer ${brief(symbol)}${found ? `, ours ${[...found].map(brief).join(" and ")}` : ""}`,
        });
      }
    }
    const shared = total - disagreements.length;
    console.log(`${name}: ${percent(shared, total)} of the peer's ${total} occurrences are in ours`);
    printDisagreements(`${name}-scip`, disagreements);
    passed &&= shared >= MIN_SHARED * total;
  }
  return passed;
}

/** The peer's index is made only once. */
async function indexOf(contender: Contender, name: string, root: string): Promise<Index> {
  const output = join(WORK_DIR, `${name}-${contender}.scip`);
  if (contender === "ochre" || !existsSync(output)) {
    mkdirSync(WORK_DIR, { recursive: true });
    const [program, ...start] = contender === "ochre" ? OCHRE : [PEER];
    const options = { args: [...start, "scip", root, "--output", output], env: { RUST_SRC_PATH: stdOf(contender) } };
    const { success, stderr } = await new Deno.Command(program, options).output();
    if (!success) throw new Error(`${contender} could not index ${name}:\n${new TextDecoder().decode(stderr)}`);
  }
  return fromBinary(IndexSchema, Deno.readFileSync(output));
}

function places({ documents }: Index): Map<string, { file: string; range: number[]; symbols: Set<string> }> {
  const found: ReturnType<typeof places> = new Map();
  for (const { relativePath: file, occurrences } of documents) {
    for (const { range, symbol } of occurrences.filter(({ symbol }) => !symbol.startsWith("local "))) {
      const place = `${file}:${range[0] + 1}:${range.slice(1).join("-")}`;
      if (!found.has(place)) found.set(place, { file, range, symbols: new Set() });
      found.get(place)!.symbols.add(symbol);
    }
  }
  return found;
}

function textAt(path: string, range: number[]): string {
  const line = new TextEncoder().encode(Deno.readTextFileSync(path).split("\n")[range[0]]);
  return new TextDecoder().decode(line.slice(range[1], range.length === 3 ? range[2] : undefined));
}

function sortOf(symbol: string): string {
  if (symbol.includes("impl#[")) return "an impl or its member";
  if (symbol.endsWith("().")) return "a function";
  return { "/": "a module", "#": "a type", ".": "a field or constant" }[symbol.at(-1)!] ?? "a macro";
}
