/**
 * Seeded typing in real files, with every kind of request at random places. It looks for exceptions, and for stale
 * answers: those that differ from what a fresh server says of the same texts.
 */
import { type lsp, type LspClient, ResponseError } from "./lsp_client.ts";
import { positionAt } from "./lsp_requests.ts";
import { Random } from "./random.ts";
import { Typist } from "./typist.ts";

const INTERNAL_ERROR = -32603;
const REQUESTS_PER_EDIT = 4;

export interface ReplayOptions {
  readonly seed: number;
  /** The files to type in. */
  readonly files: readonly string[];
  /** How many requests to send while typing. */
  readonly requests: number;
  /** How many more to put both to that server and to a fresh one, after the last edit. */
  readonly comparisons: number;
  /** Starts a server, and waits until it has loaded. */
  start(): Promise<LspClient>;
}

export interface Fault {
  readonly kind: string;
  readonly detail: string;
}

interface Question {
  readonly method: string;
  readonly file: string;
  readonly params: object;
  readonly position: lsp.Position;
}

type Params = (place: { position: lsp.Position; range: lsp.Range; word: string }) => object;

const atPosition: Params = ({ position }) => ({ position });
const inRange: Params = ({ range }) => ({ range });
const inFile: Params = () => ({});

/** Each request with its parameters, and how often it is chosen. Those about a whole file or workspace cost the most. */
const REQUESTS: Record<string, readonly [Params, weight: number]> = {
  "textDocument/completion": [atPosition, 12],
  "textDocument/hover": [atPosition, 12],
  "textDocument/definition": [atPosition, 12],
  "textDocument/declaration": [atPosition, 4],
  "textDocument/typeDefinition": [atPosition, 4],
  "textDocument/signatureHelp": [atPosition, 6],
  "textDocument/documentHighlight": [atPosition, 4],
  "textDocument/prepareRename": [atPosition, 4],
  "textDocument/prepareCallHierarchy": [atPosition, 2],
  "textDocument/implementation": [atPosition, 1],
  "textDocument/references": [({ position }) => ({ position, context: { includeDeclaration: true } }), 1],
  "textDocument/rename": [({ position }) => ({ position, newName: "renamed" }), 1],
  "textDocument/codeAction": [({ range }) => ({ range, context: { diagnostics: [] } }), 6],
  "textDocument/inlayHint": [inRange, 4],
  "textDocument/semanticTokens/range": [inRange, 4],
  "textDocument/semanticTokens/full": [inFile, 1],
  "textDocument/diagnostic": [inFile, 1],
  "textDocument/codeLens": [inFile, 1],
  "textDocument/documentSymbol": [inFile, 1],
  "textDocument/foldingRange": [inFile, 1],
  "textDocument/selectionRange": [({ position }) => ({ positions: [position] }), 2],
  "workspace/symbol": [({ word }) => ({ query: word }), 1],
  "experimental/parentModule": [atPosition, 1],
  "experimental/runnables": [atPosition, 1],
  "experimental/onEnter": [atPosition, 2],
  "experimental/joinLines": [({ range }) => ({ ranges: [range] }), 2],
  "experimental/matchingBrace": [({ position }) => ({ positions: [position] }), 2],
  "rust-analyzer/expandMacro": [atPosition, 2],
};
const METHODS = Object.entries(REQUESTS).flatMap(([method, [, weight]]) => Array<string>(weight).fill(method));

export async function replay({ seed, files, requests, comparisons, start }: ReplayOptions): Promise<Fault[]> {
  const random = new Random(seed);
  const faults: Fault[] = [];
  await using client = await start();
  for (const file of files) client.open(file);
  const typists = new Map(files.map((file) => [file, new Typist(client.text(file), random)]));
  const describe = ({ file, position }: Question) =>
    `seed ${seed}, ${file}:${position.line + 1}:${position.character + 1}`;

  function question(file: string): Question {
    const text = client.text(file);
    const cursor = random.below(2) === 0 ? typists.get(file)?.cursor ?? 0 : random.below(text.length + 1);
    // Most requests have something to say only on a name.
    const toName = random.below(3) === 0 ? 0 : Math.max(0, text.slice(cursor, cursor + 200).search(/\b[A-Za-z]/));
    const offset = Math.min(cursor + toName, text.length);
    const end = Math.min(text.length, offset + random.pick([0, 0, 10, 80, 1500]));
    const [position, method] = [positionAt(text, offset), random.pick(METHODS)];
    const word = /\w{3,}/.exec(text.slice(offset, offset + 200))?.[0] ?? "new";
    return {
      method,
      file,
      position,
      params: REQUESTS[method][0]({ position, range: { start: position, end: positionAt(text, end) }, word }),
    };
  }

  async function ask(server: LspClient, asked: Question): Promise<string> {
    try {
      const answer = await server.requestIn(asked.method, asked.file, asked.params);
      if (asked.method === "textDocument/codeAction" && Array.isArray(answer)) {
        for (const [index, action] of answer.entries()) {
          answer[index] = await server.request("codeAction/resolve", action);
        }
      }
      // These hold versions and serial numbers, which rightly differ between two servers.
      return JSON.stringify(answer, (key, value) => /^(data|resultId|version)$/.test(key) ? undefined : value);
    } catch (error) {
      if (!(error instanceof ResponseError)) throw error;
      if (error.code === INTERNAL_ERROR) faults.push({ kind: error.message.slice(0, 200), detail: describe(asked) });
      return `error: ${error.message}`;
    }
  }

  /** Meanwhile the file is as it is on the disk, and is known through the cache. */
  async function closeForAWhile(file: string): Promise<void> {
    const text = client.text(file);
    client.close(file);
    await ask(client, question(random.pick(files)));
    client.open(file, text);
  }

  let file = random.pick(files);
  for (let sent = 0; sent < requests; sent += REQUESTS_PER_EDIT) {
    if (random.below(12) === 0) file = random.pick(files);
    if (random.below(40) === 0) await closeForAWhile(random.pick(files));
    // This one is still under way when the edit arrives, and is interrupted by it.
    const overtaken = ask(client, question(file));
    const text = client.text(file);
    const { start, end, inserted } = typists.get(file)?.next(text) ?? { start: 0, end: 0, inserted: "" };
    client.change(file, { range: { start: positionAt(text, start), end: positionAt(text, end) }, newText: inserted });
    await overtaken;
    for (let count = 1; count < REQUESTS_PER_EDIT; count++) {
      await ask(client, question(random.below(4) === 0 ? random.pick(files) : file));
    }
  }

  await using fresh = await start();
  for (const file of files) fresh.open(file, client.text(file));
  const wholeFiles = files.flatMap((file) =>
    ["textDocument/diagnostic", "textDocument/semanticTokens/full"]
      .map((method) => ({ method, file, params: {}, position: { line: 0, character: 0 } }))
  );
  for (const asked of [...wholeFiles, ...Array.from({ length: comparisons }, () => question(random.pick(files)))]) {
    const [old, renewed] = await Promise.all([ask(client, asked), ask(fresh, asked)]);
    if (old === renewed) continue;
    const from = Math.max(0, old.split("").findIndex((character, index) => character !== renewed[index]) - 60);
    const [was, is] = [old, renewed].map((answer) => answer.slice(from, from + 200));
    faults.push({ kind: `stale ${asked.method}`, detail: `${describe(asked)}: ${was} BUT AFRESH ${is}` });
  }

  // Background work has no request to fail, so its exceptions show only in the log, which also has the stacks.
  for (const [report] of (client.log + fresh.log).matchAll(/^.*Error.*(\n +at .*){1,4}/gm)) {
    const [headline, ...frames] = report.replace(/file:\S*?\/(?=(lexer|parser|syntax|hir|assists|ide|lsp)\/)/g, "")
      .split(/\n +/);
    faults.push({ kind: `exception ${frames[0]}`, detail: `seed ${seed}: ${headline} ${frames.slice(1).join(" ")}` });
  }
  return faults;
}
