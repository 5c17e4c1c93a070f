/** The server with the real cargo and rustfmt. */
import { assertEquals, assertStringIncludes } from "@std/assert";
import { type lsp, LspClient, OCHRE } from "../support/lsp_client.ts";
import { applyTextEdits, rangeOf } from "../support/lsp_edits.ts";
import { manifest, TestFolder } from "../support/lsp_folder.ts";

const FILE = "src/lib.rs";
/** The permissions that the README names. */
const COMMAND = OCHRE.flatMap((part) => part === "-A" ? ["-RWE", "--allow-run"] : part);

Deno.test("a running build script holds up only the answers that need it", async () => {
  using folder = new TestFolder({
    "Cargo.toml": manifest("demo"),
    "build.rs": `fn main() {
      while !std::path::Path::new("go").exists() { std::thread::sleep(std::time::Duration::from_millis(20)) }
      std::fs::write(std::env::var("OUT_DIR").unwrap() + "/made.rs", "fn made() {}").unwrap();
    }`,
    [FILE]: 'include!(concat!(env!("OUT_DIR"), "/made.rs"));\npub fn written() { made(); written() }\n',
  });
  await using client = await LspClient.start({ command: COMMAND, root: folder.root, env: folder.env });
  client.open(FILE);
  const definition = (needle: string) =>
    client.requestIn<lsp.Location[]>("textDocument/definition", FILE, {
      position: rangeOf(client.text(FILE), needle).start,
    });
  const generated = definition("made()");
  assertEquals((await definition("written() }"))[0].uri, client.uri(FILE));
  assertEquals(await client.diagnostics(FILE), []);
  folder.write("go", "");
  assertStringIncludes((await generated)[0].uri, "/out/made.rs");
  assertEquals(await client.quiescent(), { health: "ok", quiescent: true });
});

Deno.test("rustfmt gets the crate's edition and configuration", async () => {
  const files = { "Cargo.toml": manifest("demo", 2015), "rustfmt.toml": "hard_tabs = true", [FILE]: "fn async(){1;}" };
  using folder = new TestFolder(files);
  await using client = await LspClient.start({ command: COMMAND, root: folder.root, env: folder.env });
  const edits = await client.requestIn<lsp.TextEdit[]>("textDocument/formatting", FILE, { options: {} });
  assertEquals(applyTextEdits(files[FILE], edits), "fn async() {\n\t1;\n}\n");
});

Deno.test("cargo check adds what Ochre does not find, and repeats nothing", async () => {
  using folder = new TestFolder({ "Cargo.toml": manifest("demo"), [FILE]: "" });
  await using client = await LspClient.start({ command: COMMAND, root: folder.root, env: folder.env });
  client.open(FILE, "pub fn a() -> u8 { true }\npub fn b() { let é = 1; é = 2; drop(é); }\n");
  client.save(FILE);
  const errors = (found: lsp.Diagnostic[]) => found.filter(({ severity }) => severity === 1);
  const found = await client.diagnostics(FILE, (all) => new Set(errors(all).map(({ source }) => source)).size === 2);
  assertEquals(errors(found).map(({ source, code }) => `${source} ${code}`), ["ochre E0308", "rustc E0384"]);
  const params = { range: errors(found)[1].range, context: { diagnostics: [], only: ["quickfix"] } };
  const [fix] = await client.requestIn<lsp.CodeAction[]>("textDocument/codeAction", FILE, params);
  assertStringIncludes(client.preview(fix.edit!).get(folder.path(FILE))!, "let mut é = 1;");
});
