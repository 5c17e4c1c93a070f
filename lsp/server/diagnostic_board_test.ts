import { assertEquals } from "@std/assert";
import type * as lsp from "../protocol/types.ts";
import { change, MemoryClient, request, URI } from "../test_support/memory_client.ts";
import type { Server } from "./server.ts";

const TEXT = "let a = b;\nlet c = d;\n";
const FILE = { textDocument: { uri: URI } };

async function start(capabilities = {}): Promise<{ client: MemoryClient; server: Server }> {
  const started = Promise.withResolvers<Server>();
  const client = await MemoryClient.start([(server) => (started.resolve(server), {})], TEXT, capabilities);
  const server = await started.promise;
  server.diagnostics.setCompiled(
    server.file(FILE).path,
    TEXT,
    ["b", "d"].map((name) => {
      const range = { start: TEXT.indexOf(name), end: TEXT.indexOf(name) + 1 };
      const fixes = [{ title: "Rename", edits: [{ ...range, text: "x" }], isPreferred: false }];
      return { range, details: { message: `rustc: ${name}`, code: "E0425", severity: 1 }, fixes };
    }),
  );
  return { client, server };
}

function setOwnAtB(server: Server): void {
  const file = server.file(FILE);
  server.diagnostics.setOwn(file, [{ range: file.range({ start: 8, end: 9 }), message: "ours: b", severity: 1 }]);
}

function shown(client: MemoryClient): string[] {
  return (client.sent.at(-1)?.params?.diagnostics as lsp.Diagnostic[]).map(({ message }) => message);
}

Deno.test("the compiler's diagnostic is left out where Ochre has its own", async () => {
  const { client, server } = await start();
  assertEquals(shown(client), ["rustc: b", "rustc: d"]);
  setOwnAtB(server);
  assertEquals(shown(client), ["ours: b", "rustc: d"]);
});

Deno.test("so is its account of a format string, though it blames another placeholder", async () => {
  const { client, server } = await start();
  const file = server.file(FILE);
  const details = { message: "rustc", severity: 1 };
  server.diagnostics.setCompiled(file.path, TEXT, [{ range: { start: 0, end: 1 }, details, fixes: [] }]);
  const range = file.range({ start: 8, end: 9 });
  server.diagnostics.setOwn(file, [{ range, message: "ours", code: "format-arguments", severity: 1 }]);
  assertEquals(shown(client), ["ours"]);
});

Deno.test("Ochre's own are pushed until a client that can pull them does", async () => {
  const { client, server } = await start({ textDocument: { diagnostic: {} } });
  setOwnAtB(server);
  assertEquals(shown(client), ["ours: b", "rustc: d"]);
  server.diagnostics.notePull();
  assertEquals(shown(client), ["rustc: d"]);
});

Deno.test("the compiler's diagnostics and fixes follow edits, until one touches them", async () => {
  const { client, server } = await start();
  const text = TEXT.replace("b", "better");
  client.send(change(text));
  client.send(request(1, "anything"));
  await client.response(1);
  const found = server.diagnostics.compiled(server.file(FILE));
  const offset = text.indexOf("d");
  assertEquals(found.map(({ range, fixes }) => [range.start, fixes[0].edits[0].start]), [[offset, offset]]);
});
