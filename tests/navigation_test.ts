/** Meaning, over the protocol and on the command line, in a workspace of two crates on the built-in `std`. */
import { assertEquals, assertMatch, assertRejects, assertStringIncludes } from "@std/assert";
import { DEFAULT_CAPABILITIES, type lsp, LspClient, OCHRE, ResponseError } from "./support/lsp_client.ts";
import { rangeOf, textIn } from "./support/lsp_edits.ts";
import { manifest, TestFolder } from "./support/lsp_folder.ts";

const MAIN = "app/src/main.rs";
const LIB = "shapes/src/lib.rs";
const SQUARE = "shapes/src/square.rs";

const FILES = {
  "Cargo.toml": '[workspace]\nmembers = ["app", "shapes"]\n',
  "app/Cargo.toml": `${manifest("app")}[dependencies]\nshapes = { path = "../shapes" }\n`,
  [MAIN]: `use shapes::square::Square;
macro_rules! twice { ($e:expr) => { $e * 2 }; }
fn main() {
    let tile = Square { side: 2 };
    let _ = twice!(shapes::Area::area(&tile));
}
`,
  "app/tests/data/fixture.rs": "not Rust",
  "shapes/Cargo.toml": manifest("shapes"),
  [LIB]: "pub mod square;\npub trait Area {\n    fn area(&self) -> u32;\n}\n",
  [SQUARE]: "\uFEFFpub struct Square {\r\n    pub side: u32,\r\n}\r\n" +
    "impl crate::Area for Square {\r\n    fn area(&self) -> u32 {\r\n        self.side\r\n    }\r\n}",
};

function start(folder: TestFolder, capabilities: lsp.ClientCapabilities = {}): Promise<LspClient> {
  return LspClient.start({ command: [...OCHRE, "--untrusted"], root: folder.root, env: folder.env, capabilities });
}

function at<Result>(client: LspClient, method: string, path: string, needle: string, more = {}): Promise<Result> {
  return client.requestIn(method, path, { position: rangeOf(client.text(path), needle).start, ...more });
}

/** Each location as its file's name and its line. */
function places(locations: lsp.Location[]): string[] {
  return locations.map(({ uri, range }) => `${uri.split("/").at(-1)}:${range.start.line + 1}`).sort();
}

Deno.test("the first requests wait for the project, and need no open file", async () => {
  using folder = new TestFolder(FILES);
  await using client = await start(folder);
  const ask = async (method: string, path: string, needle: string, more = {}) =>
    places(await at(client, method, path, needle, more));
  const [target] = await at<lsp.Location[]>(client, "textDocument/definition", MAIN, "Square {");
  assertEquals(target, { uri: client.uri(SQUARE), range: rangeOf("pub struct Square", "Square") });
  assertEquals(await ask("textDocument/typeDefinition", MAIN, "tile"), ["square.rs:1"]);
  assertEquals(await ask("textDocument/declaration", SQUARE, "area"), ["lib.rs:3"]);
  assertEquals(await ask("textDocument/implementation", LIB, "Area"), ["square.rs:4"]);
  assertEquals(await ask("experimental/parentModule", SQUARE, "side"), ["lib.rs:1"]);
  assertEquals(await ask("experimental/parentModule", LIB, "Area"), ["Cargo.toml:1"]);
  const context = { includeDeclaration: false };
  assertEquals(await ask("textDocument/references", SQUARE, "side", { context }), ["main.rs:4", "square.rs:6"]);

  const symbols = await client.request<lsp.SymbolInformation[]>("workspace/symbol", { query: "Area" });
  assertEquals(places(symbols.filter(({ name }) => name === "Area").map(({ location }) => location)), ["lib.rs:2"]);
  const [item] = await at<lsp.CallHierarchyItem[]>(client, "textDocument/prepareCallHierarchy", MAIN, "main");
  const calls = await client.request<lsp.CallHierarchyOutgoingCall[]>("callHierarchy/outgoingCalls", { item });
  assertEquals(calls.map(({ to, fromRanges }) => [to.name, textIn(FILES[MAIN], fromRanges[0])]), [["area", "area"]]);
  const { expansion } = await at<{ expansion: string }>(client, "rust-analyzer/expandMacro", MAIN, "twice!");
  assertStringIncludes(expansion, "area(&tile) * 2");
});

Deno.test("diagnostics follow files that are created, changed and deleted on disk", async () => {
  using folder = new TestFolder(FILES);
  await using client = await start(folder);
  const codes = (...wanted: string[]) =>
    client.diagnostics(LIB, (found) => found.map(({ code }) => code).join() === wanted.join());
  client.open(LIB, `${FILES[LIB]}mod circle;\npub use circle::Circle;\n`);
  await codes("E0583");
  folder.write("shapes/src/circle/mod.rs", Uint8Array.of(0xff));
  await client.diagnostics(LIB, ([first]) => first?.message.includes("UTF-8"));
  folder.write("shapes/src/circle/mod.rs", "");
  await codes("E0432");
  folder.write("shapes/src/circle/mod.rs", "pub struct Circle;");
  await codes();
  Deno.removeSync(folder.path("shapes/src/circle"), { recursive: true });
  await codes("E0583");
});

Deno.test("a diagnostic's fix is a quick fix, and can be turned off by its name", async () => {
  using folder = new TestFolder(FILES);
  await using client = await start(folder);
  client.open(LIB, `${FILES[LIB]}mod circle;\n`);
  const [diagnostic] = await client.diagnostics(LIB, (found) => found.length > 0);
  const params = { range: diagnostic.range, context: { diagnostics: [diagnostic], only: ["quickfix"] } };
  const [fix] = await client.requestIn<lsp.CodeAction[]>("textDocument/codeAction", LIB, params);
  assertEquals(fix.diagnostics, [diagnostic]);
  const { edit } = await client.request<lsp.CodeAction>("codeAction/resolve", fix);
  assertEquals([...client.preview(edit!).keys()], [folder.path("shapes/src/circle.rs")]);

  const settings = { "rust-analyzer": { diagnostics: { disabled: ["unresolved-module"] } } };
  client.notify("workspace/didChangeConfiguration", { settings });
  await client.diagnostics(LIB, (found) => found.length === 0);
});

Deno.test("a lone file finds the root of its module tree, and an unsaved buffer gets std", async () => {
  using folder = new TestFolder({ "tool.rs": "mod part;\nfn shared() {}", "part.rs": "fn f() { crate::shared() }" });
  await using client = await start(folder);
  assertEquals(places(await at(client, "textDocument/definition", "part.rs", "shared")), ["tool.rs:2"]);
  const textDocument = { uri: "untitled:Untitled-1", version: 1, text: "type A = Option<u8>;" };
  client.notify("textDocument/didOpen", { textDocument });
  const position = { line: 0, character: 10 };
  assertMatch(places(await client.request("textDocument/definition", { textDocument, position }))[0], /^option\.rs:/);
});

Deno.test("rename reaches across crates and moves files, or says why not", async () => {
  using folder = new TestFolder(FILES);
  await using client = await start(folder);
  const rename = (path: string, needle: string, newName: string, by = client) =>
    at<lsp.WorkspaceEdit>(by, "textDocument/rename", path, needle, { newName });
  assertEquals(await at(client, "textDocument/prepareRename", LIB, "square"), rangeOf(FILES[LIB], "square"));
  const files = client.preview(await rename(LIB, "square", "tile"));
  assertStringIncludes(files.get(folder.path(MAIN))!, "use shapes::tile::Square;");
  assertEquals(files.get(folder.path("shapes/src/tile.rs")), FILES[SQUARE]);
  await assertRejects(() => rename(MAIN, "tile", "two words"), ResponseError, "two words");

  const moved = [{ oldUri: client.uri(SQUARE), newUri: client.uri("shapes/src/tile.rs") }];
  const followed = client.preview(await client.request("workspace/willRenameFiles", { files: moved }));
  assertEquals([...followed.keys()].sort(), [MAIN, LIB].map((name) => folder.path(name)));

  await using plain = await start(folder, { ...DEFAULT_CAPABILITIES, workspace: {} });
  await assertRejects(() => rename(LIB, "square", "tile", plain), ResponseError, "rename a file");
});

Deno.test("ochre check, expand and rename", async () => {
  using folder = new TestFolder(FILES);
  const ochre = (...args: string[]) => folder.ochre(...args, "--untrusted");
  const clean = await ochre("check");
  assertEquals([clean.code, clean.stdout], [0, ""]);
  assertStringIncludes((await ochre("expand", `${MAIN}:5:13`)).stdout, "area(&tile) * 2");

  assertStringIncludes((await ochre("rename", `${SQUARE}:2:9`, "edge")).stdout, "+    let tile = Square { edge: 2 };");
  assertEquals(folder.read(MAIN), FILES[MAIN]);
  assertEquals((await ochre("rename", `${SQUARE}:2:9`, "1st")).code, 1);
  assertEquals((await ochre("rename", `${SQUARE}:2:9`, "edge", "--write")).code, 0);
  assertEquals(folder.read(SQUARE), FILES[SQUARE].replaceAll("side", "edge"));

  folder.write(MAIN, "use shapes::Circle;\nfn main() {}\n");
  const broken = await ochre("check", "--format", "short");
  assertMatch(broken.stdout, /^app\/src\/main\.rs:1:\d+: error\[E0432\]: .+\n$/);
  assertEquals(broken.code, 1);
});

Deno.test("structural search and replace, over the protocol and on the command line", async () => {
  const text = "fn add(a: u8, b: u8) -> u8 { a + b }\nfn f() -> u8 { add(1, 2) + add(3, 4) }\n";
  using folder = new TestFolder({ "lib.rs": text });
  await using client = await start(folder);
  const rule = "add($a, $b) ==>> add($b, $a)";
  const ssr = (query: string, more = {}) =>
    at<lsp.WorkspaceEdit & { matches: lsp.Location[] }>(client, "experimental/ssr", "lib.rs", "f()", {
      query,
      ...more,
    });
  const edit = await ssr(rule, { selections: [rangeOf(text, "add(3, 4)")] });
  assertEquals(client.preview(edit).get(folder.path("lib.rs")), text.replace("3, 4", "4, 3"));
  assertEquals(places((await ssr("add($a, $b)")).matches), ["lib.rs:2", "lib.rs:2"]);
  assertEquals(await ssr(rule, { parseOnly: true }), { changes: {} });
  await assertRejects(() => ssr("add($a) ==>> $b", { parseOnly: true }), ResponseError, "column 14");

  const ochre = (...args: string[]) => folder.ochre("ssr", ...args, "--untrusted");
  assertEquals((await ochre("add(1, $b)")).stdout, "lib.rs:2:16: add(1, 2)\n");
  const wrong = await ochre("add($a) ==>> $b");
  assertEquals([wrong.code, wrong.stderr.split("\n").slice(1, 3)], [2, ["  add($a) ==>> $b", "               ^^"]]);
  assertEquals((await ochre(rule, "lib.rs", "--write")).code, 0);
  assertStringIncludes(folder.read("lib.rs"), "add(2, 1) + add(4, 3)");
});
