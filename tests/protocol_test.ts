/** The server as a process: document sync, and the features that need only syntax. */
import { assertEquals, assertRejects } from "@std/assert";
import { DEFAULT_CAPABILITIES, type lsp, LspClient, ResponseError } from "./support/lsp_client.ts";
import { rangeOf } from "./support/lsp_edits.ts";
import { TestFolder } from "./support/lsp_folder.ts";

const FILE = "main.rs";

async function start(folder: TestFolder, text: string, capabilities: lsp.ClientCapabilities = {}): Promise<LspClient> {
  const client = await LspClient.start({ root: folder.root, env: folder.env, capabilities });
  client.open(FILE, text);
  return client;
}

async function actionAt(client: LspClient, needle: string, id: string): Promise<lsp.CodeAction> {
  const { start } = rangeOf(client.text(FILE), needle);
  const params = { range: { start, end: start }, context: { diagnostics: [] } };
  const actions = await client.requestIn<lsp.CodeAction[]>("textDocument/codeAction", FILE, params);
  return actions.find(({ data }) => data.id.split(":")[0] === id)!;
}

Deno.test("a syntax error is pushed and pulled, and its fix mends it", async () => {
  using folder = new TestFolder();
  await using client = await start(folder, 'fn main() { let _ = r#"a"##; }');
  const pushed = await client.diagnostics(FILE);
  assertEquals(pushed.map(({ code }) => code), ["syntax-error"]);
  assertEquals(await client.requestIn("textDocument/diagnostic", FILE), { kind: "full", items: pushed });
  const fix = await actionAt(client, "#;", "fix_syntax_error");
  client.change(FILE, client.preview(fix.edit!).get(folder.path(FILE))!);
  assertEquals(client.text(FILE), 'fn main() { let _ = r#"a"#; }');
  assertEquals(await client.diagnostics(FILE), []);
  assertEquals(await client.shutdown(), 0);
});

Deno.test("columns count UTF-8 bytes for a client that prefers them", async () => {
  using folder = new TestFolder();
  await using client = await start(folder, "/* 🦀 */ fn f() {}", { general: { positionEncodings: ["utf-8"] } });
  assertEquals(client.capabilities.positionEncoding, "utf-8");
  const range = { start: { line: 0, character: 14 }, end: { line: 0, character: 15 } };
  const textDocument = { uri: client.uri(FILE), version: 2 };
  client.notify("textDocument/didChange", { textDocument, contentChanges: [{ range, text: "é" }] });
  const [symbol] = await client.requestIn<lsp.DocumentSymbol[]>("textDocument/documentSymbol", FILE);
  assertEquals([symbol.name, symbol.selectionRange.end.character], ["é", 16]);
});

Deno.test("folds, selections, braces and typing", async () => {
  using folder = new TestFolder();
  const text = "/// Doc\nfn f(a: bool) {\n    if a {\n        f(\n            a,\n        );\n    } else {\n    }\n}\n";
  await using client = await start(folder, text, { textDocument: { foldingRange: { lineFoldingOnly: true } } });
  const folds = await client.requestIn<lsp.FoldingRange[]>("textDocument/foldingRange", FILE);
  assertEquals(folds.map(({ startLine, endLine }) => [startLine, endLine]), [[1, 8], [2, 5], [3, 5], [6, 7]]);

  const positions = [rangeOf(text, "bool").start, { line: 99, character: 99 }];
  const [selection] = await client.requestIn<lsp.SelectionRange[]>("textDocument/selectionRange", FILE, { positions });
  assertEquals([selection.range, selection.parent?.range], [rangeOf(text, "bool"), rangeOf(text, "a: bool")]);

  const braces = await client.requestIn("experimental/matchingBrace", FILE, { positions: [rangeOf(text, "{").start] });
  assertEquals(braces, [{ line: 8, character: 0 }]);

  const ranges = [rangeOf(text, "f(\n            a,\n        )")];
  const joined = await client.requestIn<lsp.TextEdit[]>("experimental/joinLines", FILE, { ranges });
  assertEquals(
    client.preview({ changes: { [client.uri(FILE)]: joined } }).get(folder.path(FILE))!.split("\n")[3],
    "        f(a);",
  );

  const position = rangeOf(text, "Doc").end;
  assertEquals(await client.requestIn("experimental/onEnter", FILE, { position }), [
    { range: { start: position, end: position }, newText: "\n/// $0", insertTextFormat: 2 },
  ]);
});

Deno.test("an assist's edit comes on request, as a snippet, and only for the text that it was offered on", async () => {
  using folder = new TestFolder();
  const experimental = { ...DEFAULT_CAPABILITIES.experimental, snippetTextEdit: true };
  await using client = await start(folder, "struct Point;", { experimental });
  const action = await actionAt(client, "Point", "generate_derive");
  assertEquals(action.edit, undefined);
  const { edit } = await client.request<lsp.CodeAction>("codeAction/resolve", action);
  assertEquals(client.preview(edit!).get(folder.path(FILE)), "#[derive($0)]\nstruct Point;");
  client.change(FILE, "struct Other;");
  await assertRejects(() => client.request("codeAction/resolve", action), ResponseError, "has changed");
});

Deno.test("a client with no capabilities gets plain edits at once", async () => {
  using folder = new TestFolder();
  await using client = await start(folder, "struct Point;", { textDocument: {}, workspace: {} });
  const { edit } = await actionAt(client, "Point", "generate_derive");
  assertEquals(edit!.changes![client.uri(FILE)].map(({ newText }) => newText), ["#[derive()]\n"]);
});

Deno.test("the server outlives junk, and ends with its input", async () => {
  using folder = new TestFolder();
  await using client = await start(folder, "fn f() {}");
  client.sendBytes(new TextEncoder().encode("Content-Length: 5\r\n\r\n{oops"));
  await assertRejects(() => client.requestIn("textDocument/foldingRange", "none.rs"), ResponseError, "none.rs");
  assertEquals(await client.requestIn("textDocument/foldingRange", FILE), []);
  assertEquals(client.all<{ code: number }>("error").map(({ code }) => code), [-32700]);
  assertEquals(await client.closeInput(), 1);
});
