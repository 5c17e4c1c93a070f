/** `ochre scip`. */
import { statSync } from "node:fs";
import { dirname, relative } from "node:path";
import { create, type MessageInitShape, toBinary } from "@bufbuild/protobuf";
import {
  type DocumentSchema,
  IndexSchema,
  PositionEncoding,
  SymbolInformation_Kind,
  SymbolRole,
  TextEncoding,
} from "@c4312/scip";
import { Semantics } from "@ochre/hir/internal";
import { type ScipDocument, ScipIndexer } from "@ochre/ide";
import { LineIndex, type TextRange } from "@ochre/syntax";
import { uriOfPath } from "../../protocol/uri.ts";
import { VERSION } from "../../version.ts";
import { readArguments } from "../arguments.ts";
import { CommandError, ExitCode } from "../command.ts";
import { absolutePath } from "../sources.ts";
import { showActivity } from "../terminal.ts";
import { loadWorkspace } from "../workspace.ts";

export const HELP = `Usage: ochre scip [PATH] [--output FILE]

Writes a SCIP index of the workspace's files under PATH, which defaults to the current folder. FILE defaults to
index.scip.
`;

const BAR_WIDTH = 24;
const positionEncoding = PositionEncoding.UTF8CodeUnitOffsetFromLineStart;

export async function run(args: readonly string[]): Promise<ExitCode> {
  const { values, positionals: [path = "."] } = readArguments(args, { output: { type: "string", short: "o" } }, 1);
  const output = values.output ?? "index.scip";
  const status = statSync(path, { throwIfNoEntry: false });
  if (!status) throw new CommandError(`cannot read ${path}: no such file or folder`);
  if (!statSync(dirname(output), { throwIfNoEntry: false })?.isDirectory()) {
    throw new CommandError(`cannot write ${output}: there is no folder ${dirname(output)}`);
  }
  const root = absolutePath(status.isDirectory() ? path : dirname(path));
  using workspace = await loadWorkspace([path], values);
  const indexer = new ScipIndexer(new Semantics(workspace.database));
  const paths = indexer.paths.filter((each) => each.startsWith(root.replace(/\/?$/, "/")));
  if (paths.length === 0) throw new CommandError(`found no Rust crate in ${path}`);

  // Messages that follow one another read as one, so each document is encoded as soon as it is made.
  const encode = (part: MessageInitShape<typeof IndexSchema>) => toBinary(IndexSchema, create(IndexSchema, part));
  const toolInfo = { name: "ochre", version: VERSION };
  const parts = [
    encode({ metadata: { toolInfo, projectRoot: uriOfPath(root), textDocumentEncoding: TextEncoding.UTF8 } }),
  ];
  for (const [done, each] of paths.entries()) {
    const name = relative(root, each).replaceAll("\\", "/");
    const bar = "=".repeat(Math.floor(done / paths.length * BAR_WIDTH)).padEnd(BAR_WIDTH);
    showActivity(`[${bar}] ${done}/${paths.length} ${name}`);
    parts.push(encode({ documents: [messageOf(indexer.document(each), name)] }));
  }
  showActivity("");
  await write(output, parts);
  return workspace.isBroken ? ExitCode.Failure : ExitCode.Success;
}

function messageOf(
  { text, occurrences, symbols }: ScipDocument,
  relativePath: string,
): MessageInitShape<typeof DocumentSchema> {
  const lines = new LineIndex(text);
  const numbers = (range: TextRange) => {
    const [start, end] = [lines.position(range.start, "utf-8"), lines.position(range.end, "utf-8")];
    return start.line === end.line
      ? [start.line, start.column, end.column]
      : [start.line, start.column, end.line, end.column];
  };
  return {
    language: "rust",
    relativePath,
    positionEncoding,
    occurrences: occurrences.map(({ range, symbol, definition }) => ({
      range: numbers(range),
      symbol,
      symbolRoles: definition ? SymbolRole.Definition : 0,
      enclosingRange: definition && numbers(definition),
    })),
    symbols: symbols.map(({ symbol, name, kind, signature, documentation, enclosing }) => ({
      symbol,
      displayName: name,
      kind: SymbolInformation_Kind[kind],
      documentation: documentation ? [documentation] : [],
      signatureDocumentation: { language: "rust", text: signature, positionEncoding },
      enclosingSymbol: enclosing,
    })),
  };
}

async function write(path: string, parts: Uint8Array[]): Promise<void> {
  try {
    await Deno.writeFile(path, ReadableStream.from(parts));
  } catch (error) {
    throw new CommandError(`cannot write ${path}: ${(error as Error).message}`);
  }
}
