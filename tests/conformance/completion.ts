/**
 * Whether completion offers the name that real code has at a place, once that name is deleted, and how high it ranks
 * among the offers that start with the same letter. Only names that have a definition are tried. Arguments: the
 * workspaces.
 */
import { ast, Kind, kindName, LineIndex, parse } from "@ochre/syntax";
import type { lsp, LspClient } from "../support/lsp_client.ts";
import { Random } from "../support/random.ts";
import { settle, startServer } from "../support/servers.ts";
import { rustFiles, workspace } from "../support/workspaces.ts";
import { type Disagreement, failureKind, parseArguments, percent, printDisagreements } from "./semantic/report.ts";

const FILES = 20;
const NAMES_PER_FILE = 25;
const MIN_OFFERED = 0.95;

export async function run(args: string[]): Promise<boolean> {
  let passed = true;
  for (const name of parseArguments(args).names) {
    const root = workspace(name);
    const random = new Random(1);
    await using client = await startServer("ochre", root);
    await settle("ochre", client);
    const missed: Disagreement[] = [];
    const ranks: number[] = [];
    for (const file of random.sample(rustFiles(root), FILES)) {
      const text = client.text(file);
      const lines = new LineIndex(text);
      const names = [...parse(text, { edition: 2021 }).root.tokens()].filter(({ kind, parent }) =>
        kind === Kind.IDENT &&
        (parent.kind === Kind.NAME_REF || (parent.kind === Kind.TOKEN_TREE && parent.ancestor(ast.MacroCall)))
      );
      client.open(file);
      for (const token of random.sample(names, NAMES_PER_FILE)) {
        const { line, column } = lines.position(token.start, "utf-16");
        const position = { line, character: column };
        if (!await refersElsewhere(client, file, position)) continue;
        const detail = `${file}:${line + 1}:${column + 1} ${token.text} in ${
          text.split("\n")[line].trim().slice(0, 70)
        }`;
        client.change(file, text.slice(0, token.start) + text.slice(token.end));
        try {
          const list = await client.requestIn<lsp.CompletionList>("textDocument/completion", file, { position });
          const rivals = list.items.map((item) => (item.filterText ?? item.label).replace(/!$/, "")).filter((label) =>
            label[0] === token.text[0]
          );
          const user = token.parent.closest(ast.Path)?.topPath().parent ?? token.parent.parent!;
          if (rivals.includes(token.text)) ranks.push(rivals.indexOf(token.text));
          else missed.push({ kind: `not offered in ${kindName(user.kind)}`, detail });
        } catch (error) {
          missed.push({ kind: failureKind(error), detail });
        }
        client.change(file, text);
      }
      client.close(file);
    }
    const total = ranks.length + missed.length;
    const within = (count: number) => percent(ranks.filter((rank) => rank < count).length, total);
    console.log(`${name}: offered ${within(Infinity)}, first ${within(1)}, in the first five ${within(5)} of ${total}`);
    printDisagreements(`${name}-completion`, missed);
    passed &&= ranks.length >= MIN_OFFERED * total;
  }
  return passed;
}

async function refersElsewhere(client: LspClient, file: string, position: lsp.Position): Promise<boolean> {
  const found = await client.requestIn<lsp.Location[] | null>("textDocument/definition", file, { position });
  return found !== null && found.length > 0 &&
    found.every(({ range: { start } }) => start.line !== position.line || start.character !== position.character);
}
