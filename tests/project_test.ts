/** The server and the outside world: loading, reloading and tools. The tools here are scripts that stand in for them. */
import { assertEquals, assertMatch, assertStringIncludes } from "@std/assert";
import { type lsp, LspClient, OCHRE } from "./support/lsp_client.ts";
import { applyTextEdits } from "./support/lsp_edits.ts";
import { manifest, TestFolder } from "./support/lsp_folder.ts";

const FILE = "src/lib.rs";

function start(folder: TestFolder, settings = {}, capabilities = {}): Promise<LspClient> {
  // With no tools on PATH, the manifests are read directly.
  const env = { ...folder.env, PATH: folder.path("no tools"), CARGO_HOME: folder.root, HOME: folder.root };
  return LspClient.start({ root: folder.root, env, settings, capabilities });
}

function script(code: string): string[] {
  return [Deno.execPath(), "eval", code];
}

function messages(client: LspClient): string[] {
  return client.all<lsp.ShowMessageParams>("window/showMessage").map(({ message }) => message);
}

Deno.test("loading is reported, and a missing cargo is explained once", async () => {
  using folder = new TestFolder({ "Cargo.toml": manifest("demo"), [FILE]: "" });
  await using client = await start(folder, {}, { window: { workDoneProgress: true } });
  assertEquals((await client.quiescent()).health, "warning");
  await client.until(() => client.all<{ value: { kind: string } }>("$/progress").at(-1)?.value.kind === "end");
  client.save(FILE);
  await client.request("rust-analyzer/reloadWorkspace");
  await client.quiescent();
  assertEquals(messages(client).filter((message) => /cargo was not found/.test(message)).length, 1);
  const status = await client.request<string>("rust-analyzer/analyzerStatus");
  assertStringIncludes(status, folder.path("Cargo.toml"));
  assertMatch(status, /MiB resident[^]*ms {2}rust-analyzer\/reloadWorkspace/);
});

Deno.test("a change to the manifest on disk is followed, through a broken state", async () => {
  using folder = new TestFolder({ "Cargo.toml": manifest("demo", 2015), [FILE]: "fn async() {}" });
  await using client = await start(folder);
  client.open(FILE);
  await client.quiescent();
  assertEquals(await client.diagnostics(FILE), []);
  folder.write("Cargo.toml", "[package");
  await client.until(() => client.all<{ health: string }>("experimental/serverStatus").at(-1)?.health === "error");
  folder.write("Cargo.toml", manifest("demo", 2021));
  await client.diagnostics(FILE, (found) => found.some(({ code }) => code === "syntax-error"));
  await client.until(() => client.all<{ health: string }>("experimental/serverStatus").at(-1)?.health === "warning");
  const location = await client.requestIn<lsp.Location>("experimental/openCargoToml", FILE);
  assertEquals(location.uri, client.uri("Cargo.toml"));
});

Deno.test("a target that was just created is known at once", async () => {
  using folder = new TestFolder({ "Cargo.toml": manifest("demo"), [FILE]: "pub fn f() {}" });
  await using client = await start(folder);
  await client.quiescent();
  folder.write("tests/new.rs", "use demo::f;");
  const position = { line: 0, character: 10 };
  const [target] = await client.requestIn("textDocument/definition", "tests/new.rs", { position });
  assertEquals(target.uri, client.uri(FILE));
});

Deno.test("formatting touches only what differs, and a missing rustfmt is explained once", async () => {
  using folder = new TestFolder({ [FILE]: "fn  a() {}\r\n\r\nfn b() {}\r\nfn  c() {}" });
  const squeeze = script(`console.log((await new Response(Deno.stdin.readable).text()).replace(/ +/g, " "))`);
  await using client = await start(folder, { rustfmt: { overrideCommand: squeeze } });
  const format = () => client.requestIn<lsp.TextEdit[]>("textDocument/formatting", FILE, { options: {} });
  const edits = await format();
  assertEquals(edits.map(({ range }) => range.start.line), [0, 3]);
  assertEquals(applyTextEdits(client.text(FILE), edits), "fn a() {}\r\n\r\nfn b() {}\r\nfn c() {}\r\n");

  client.notify("workspace/didChangeConfiguration", { settings: { rustfmt: { overrideCommand: null } } });
  assertEquals([await format(), await format()], [null, null]);
  assertEquals(messages(client).filter((message) => message.includes("rustup component add rustfmt")).length, 1);
});

Deno.test("the next save ends a check, whose suggestions are quick fixes", async () => {
  using folder = new TestFolder({ "Cargo.toml": manifest("demo"), [FILE]: "" });
  const span = { file_name: FILE, line_start: 1, line_end: 1, column_start: 4, column_end: 7, is_primary: true };
  const help = { ...span, suggested_replacement: "bad", suggestion_applicability: "MachineApplicable" };
  const message = { level: "warning", message: "not snake case", code: { code: "non_snake_case" }, spans: [span] };
  const children = [{ level: "help", message: "rename it", spans: [help], children: [] }];
  const line = JSON.stringify({ reason: "compiler-message", message: { ...message, children } });
  const overrideCommand = script(`
    if (Deno.readTextFileSync("${FILE}").includes("Bad")) {
      Deno.writeTextFileSync("pid", String(Deno.pid));
      console.log(${JSON.stringify(line)});
      setInterval(() => {}, 1000);
    }`);
  await using client = await start(folder, { check: { overrideCommand } });
  client.open(FILE, "fn Bad() {}");
  client.save(FILE);
  const [{ range, source }] = await client.diagnostics(FILE, (found) => found.length > 0);
  assertEquals(source, "rustc");
  const params = { range, context: { diagnostics: [], only: ["quickfix"] } };
  const [fix] = await client.requestIn<lsp.CodeAction[]>("textDocument/codeAction", FILE, params);
  client.change(FILE, client.preview(fix.edit!).get(folder.path(FILE))!);
  assertEquals(client.text(FILE), "fn bad() {}");
  client.save(FILE);
  assertEquals(await client.diagnostics(FILE), []);
  const isRunning = () => /\) [^Z]/.test(readIfThere(`/proc/${folder.read("pid")}/stat`));
  for (let tries = 0; isRunning() && tries < 500; tries++) await new Promise((done) => setTimeout(done, 20));
  assertEquals(isRunning(), false);
});

Deno.test("--untrusted needs no permission to start processes", async () => {
  using folder = new TestFolder({ "Cargo.toml": manifest("demo"), "build.rs": "fn main() {}", [FILE]: "fn f() {}" });
  const command = [...OCHRE.toSpliced(3, 0, "--deny-run"), "--untrusted"];
  await using client = await LspClient.start({ command, root: folder.root, env: folder.env });
  client.open(FILE);
  client.save(FILE);
  await client.quiescent();
  assertEquals(await client.diagnostics(FILE), []);
  assertEquals(messages(client).filter((message) => /access|permission|bug/i.test(message)), []);
});

function readIfThere(path: string): string {
  try {
    return Deno.readTextFileSync(path);
  } catch {
    return "";
  }
}

Deno.test("a library's tests can use a package that depends on the library", async () => {
  const [library, helper] = ["src/lib.rs", "helper/src/lib.rs"];
  using folder = new TestFolder({
    "Cargo.toml": `${manifest("library")}[workspace]\n[dev-dependencies]\nhelper = { path = "helper" }`,
    [library]: `#[cfg(test)] #[macro_use] extern crate helper;
      #[macro_export] macro_rules! define { ($name:ident) => { pub fn $name() {} } }
      define!(real);
      #[cfg(test)] mod tests { case!(); fn uses() { helper::assist(); made(); helper::real(); helper::absent(); } }`,
    "helper/Cargo.toml": `${manifest("helper")}[dependencies]\nlibrary = { path = ".." }`,
    [helper]: `#[macro_use] extern crate library;
      pub use library::*;
      #[macro_export] macro_rules! case { () => { $crate::define!(made); } }
      define!(assist);`,
  });
  const { stdout } = await folder.ochre("check", "--untrusted", "--format=short");
  assertEquals(stdout.match(/error.*`(\w+)`/g)?.length, 1, stdout);
  assertEquals(stdout.includes("`absent`"), true, stdout);
  await folder.ochre("rename", "--untrusted", "--write", `${helper}:4:15`, "aid");
  assertEquals(folder.read(library).includes("helper::aid();"), true);
});
