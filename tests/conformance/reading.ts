/**
 * The types of semantic tokens, and the hints as the default settings cut them short, beside rust-analyzer's. The peer's tokens
 * within doc examples, and those that it could not resolve, are not counted. Arguments: the workspaces.
 */
import type { lsp, LspClient } from "../support/lsp_client.ts";
import { wholeRange } from "../support/lsp_requests.ts";
import { Random } from "../support/random.ts";
import { peerAnswers, settle, startServer } from "../support/servers.ts";
import { rustFiles, workspace } from "../support/workspaces.ts";
import { type Disagreement, parseArguments, percent, printDisagreements } from "./semantic/report.ts";

const MAX_FILES = 25;
const MIN_EQUAL = 0.9;

/** What a server says at each `line:column` of a file. */
type Answers = Record<"tokens" | "hints", Record<string, string>>;

export async function run(args: string[]): Promise<boolean> {
  const { names, onlyRecord } = parseArguments(args);
  let passed = true;
  for (const name of names) {
    const root = workspace(name);
    const recorded = await peerAnswers(`${name}-reading`, root, {}, async (peer) => {
      const files = [];
      for (const file of new Random(1).sample(rustFiles(root), MAX_FILES)) {
        files.push({ file, ...await read(peer, file) });
      }
      return files;
    });
    if (onlyRecord) continue;

    await using ochre = await startServer("ochre", root);
    await settle("ochre", ochre);
    const answers: Answers[] = [];
    for (const { file } of recorded) answers.push(await read(ochre, file));
    for (const feature of ["tokens", "hints"] as const) {
      const disagreements: Disagreement[] = [];
      let total = 0;
      for (const [position, { file, [feature]: theirs }] of recorded.entries()) {
        const ours = answers[position][feature];
        const lines = ochre.text(file).split("\n");
        // Where the peer has no hints at all, the file is not compiled, and it does not look.
        const extra = feature === "hints" && Object.keys(theirs).length > 0 ? Object.keys(ours) : [];
        for (const place of new Set([...Object.keys(theirs), ...extra])) {
          const [expected = "none", found = "none"] = [theirs[place], ours[place]];
          if (/^(?:unresolvedReference|generic)$|\{unknown\}/.test(expected)) continue;
          total++;
          if (withoutLifetimes(expected) === withoutLifetimes(found)) continue;
          const [line, column] = place.split(/[: ]/).map(Number);
          const code = `${lines[line - 1].slice(0, column - 1).trimStart().slice(-40)}‸${
            lines[line - 1].slice(column - 1, column + 30)
          }`;
          const kind = `${found.split(" ")[0]} for ${expected.split(" ")[0]}`;
          disagreements.push({
            kind,
            detail: `${file}:${place} ${code}${feature === "hints" ? `  peer ${expected}, ours ${found}` : ""}`,
          });
        }
      }
      console.log(`${name}: ${percent(total - disagreements.length, total)} of ${total} ${feature} are equal`);
      printDisagreements(`${name}-${feature}-reading`, disagreements);
      passed &&= total - disagreements.length >= MIN_EQUAL * total;
    }
  }
  return passed;
}

async function read(client: LspClient, file: string): Promise<Answers> {
  const answers: Answers = { tokens: {}, hints: {} };
  const { tokenTypes, tokenModifiers } = client.capabilities.semanticTokensProvider!.legend;
  const { data } = await client.requestIn<lsp.SemanticTokens>("textDocument/semanticTokens/full", file);
  const inDocs = 1 << tokenModifiers.indexOf("injected") | 1 << tokenModifiers.indexOf("documentation");
  for (let at = 0, line = 1, column = 1; at < data.length; at += 5) {
    line += data[at];
    column = (data[at] > 0 ? 1 : column) + data[at + 1];
    if (!(data[at + 4] & inDocs)) answers.tokens[`${line}:${column}`] = tokenTypes[data[at + 3]];
  }
  const range = wholeRange(client.text(file));
  const hints = await client.requestIn<lsp.InlayHint[] | null>("textDocument/inlayHint", file, { range });
  for (const { label, kind, position: { line, character } } of hints ?? []) {
    const text = typeof label === "string" ? label : label.map((part) => part.value).join("");
    const sort = kind === 2 ? "parameter" : kind === 1 ? "type" : "note";
    answers.hints[`${line + 1}:${character + 1} ${text.startsWith(": ") ? "binding" : sort}`] = `${sort} ${text}`;
  }
  return answers;
}

function withoutLifetimes(text: string): string {
  return text.replace(/ \+ '\w+|'\w+(?:, | )?/g, "").replace(/\((dyn \w+)\)/g, "$1");
}
