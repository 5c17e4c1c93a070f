/** Completion, hints, tokens, runnables and the SCIP index over the protocol and the command line. */
import { fromBinary } from "@bufbuild/protobuf";
import { IndexSchema, SymbolInformation_Kind } from "@c4312/scip";
import { assertEquals, assertStringIncludes } from "@std/assert";
import { type InitializeOptions, type lsp, LspClient, OCHRE } from "./support/lsp_client.ts";
import { applyTextEdits, rangeOf } from "./support/lsp_edits.ts";
import { manifest, TestFolder } from "./support/lsp_folder.ts";
import { wholeRange } from "./support/lsp_requests.ts";

const FILE = "src/main.rs";
const TEXT = `mod far {
    /// A thing.
    pub struct Widget;
}
fn main() {
    let é = "a
b";
    Widg
}
#[test]
fn works() {}
`.replaceAll("\n", "\r\n");
const FILES = { "Cargo.toml": manifest("demo"), [FILE]: TEXT };

async function start(folder: TestFolder, options: InitializeOptions = {}): Promise<LspClient> {
  const client = await LspClient.start({
    command: [...OCHRE, "--untrusted"],
    root: folder.root,
    env: folder.env,
    ...options,
  });
  client.open(FILE);
  return client;
}

async function widget(client: LspClient): Promise<lsp.CompletionItem> {
  const position = rangeOf(TEXT, "    Widg\r").end;
  const { items } = await client.requestIn<lsp.CompletionList>("textDocument/completion", FILE, {
    position: { line: position.line, character: "    Widg".length },
  });
  return items.find(({ label }) => label === "Widget")!;
}

Deno.test("a plain client gets imports at once, and every feature in its plain form", async () => {
  using folder = new TestFolder(FILES);
  await using client = await start(folder);
  const item = await widget(client);
  assertEquals(
    applyTextEdits(TEXT, [...item.additionalTextEdits!, item.textEdit as lsp.TextEdit]),
    `use far::Widget;\r\n\r\n${TEXT.replace("Widg\r", "Widget\r")}`,
  );
  const hints = await client.requestIn<lsp.InlayHint[]>("textDocument/inlayHint", FILE, { range: wholeRange(TEXT) });
  assertEquals(hints.map(({ label, position }) => [label, position]), [[": &str", rangeOf(TEXT, "é").end]]);

  type Command = { label: string; args: { cargoArgs: string[]; executableArgs: string[] } };
  const commands = await client.requestIn<Command[]>("experimental/runnables", FILE, {
    position: rangeOf(TEXT, "works").start,
  });
  const { args } = commands.find(({ label }) => label === "test works")!;
  assertEquals(args.cargoArgs, ["test", "--package", "demo", "--bin", "demo"]);
  assertEquals(args.executableArgs.slice(0, 2), ["works", "--exact"]);
  const lenses = await client.requestIn<lsp.CodeLens[]>("textDocument/codeLens", FILE);
  assertEquals(lenses.filter(({ command }) => command?.command === "rust-analyzer.runSingle").length, 3);

  const tokens = await client.requestIn<lsp.SemanticTokens>("textDocument/semanticTokens/full", FILE);
  const string = client.capabilities.semanticTokensProvider!.legend.tokenTypes.indexOf("string");
  assertEquals(tokens.data.filter((_, at) => at % 5 === 2 && tokens.data[at + 1] === string), [
    '"a'.length,
    'b"'.length,
  ]);
  client.change(FILE, TEXT.replace("Widg\r", "drop(é)\r"));
  const delta = { previousResultId: tokens.resultId };
  const { edits: [edit] } = await client.requestIn<lsp.SemanticTokensDelta>(
    "textDocument/semanticTokens/full/delta",
    FILE,
    delta,
  );
  const fresh = await client.requestIn<lsp.SemanticTokens>("textDocument/semanticTokens/full", FILE);
  assertEquals(tokens.data.toSpliced(edit.start, edit.deleteCount, ...edit.data!), fresh.data);
});

Deno.test("a client that can resolve gets docs and imports when it asks, and its settings count", async () => {
  using folder = new TestFolder(FILES);
  const completionItem = { resolveSupport: { properties: ["documentation", "additionalTextEdits"] } };
  await using client = await start(folder, {
    capabilities: {
      textDocument: { completion: { completionItem } },
      experimental: {
        hoverActions: true,
        commands: { commands: ["rust-analyzer.runSingle", "rust-analyzer.showReferences"] },
      },
    },
    settings: { inlayHints: { typeHints: { enable: false } } },
  });
  const item = await widget(client);
  assertEquals([item.documentation, item.additionalTextEdits], [undefined, undefined]);
  client.change(FILE, TEXT.replace("Widg\r", "Widge\r"));
  const resolved = await client.request<lsp.CompletionItem>("completionItem/resolve", item);
  assertEquals(resolved.documentation, { kind: "markdown", value: "A thing." });
  assertStringIncludes(resolved.additionalTextEdits![0].newText, "use far::Widget;");
  assertEquals(await client.requestIn("textDocument/inlayHint", FILE, { range: wholeRange(TEXT) }), []);
  const actions = async (needle: string) => {
    const position = rangeOf(TEXT, needle).start;
    const { actions } = await client.requestIn<{ actions: { commands: lsp.Command[] }[] }>("textDocument/hover", FILE, {
      position,
    });
    return actions.flatMap(({ commands }) => commands.map(({ title }) => title));
  };
  assertEquals([await actions("works"), await actions("Widget;")], [["▶\u{fe0e} Run Test"], ["0 implementations"]]);
});

Deno.test("scip writes an index, with columns in UTF-8", async () => {
  using folder = new TestFolder(FILES);
  assertEquals((await folder.ochre("scip", "--untrusted", "--output", "out.scip")).code, 0);
  const [document] = fromBinary(IndexSchema, Deno.readFileSync(folder.path("out.scip"))).documents;
  assertEquals(document.relativePath, FILE);
  assertEquals(document.occurrences.find(({ symbol }) => symbol === "local 0")?.range, [5, 8, 10]);
  const { kind, documentation, signatureDocumentation } = document.symbols.find(({ symbol }) =>
    symbol.endsWith(" far/Widget#")
  )!;
  assertEquals([kind, documentation, signatureDocumentation?.text], [
    SymbolInformation_Kind.Struct,
    ["A thing."],
    "pub struct Widget",
  ]);
  const failed = await folder.ochre("scip", "--untrusted", "--output", "missing/out.scip");
  assertEquals([failed.code, failed.stderr], [2, "error: cannot write missing/out.scip: there is no folder missing\n"]);
});
