import { Cancelled } from "@ochre/hir";
import { assertEquals, assertStringIncludes } from "@std/assert";
import { ErrorCode } from "../protocol/errors.ts";
import type * as lsp from "../protocol/types.ts";
import { change, MemoryClient, request, URI } from "../test_support/memory_client.ts";
import type { Family, ScheduledHandler } from "./family.ts";
import { lazy, Suspended } from "./scheduler.ts";

type Params = { textDocument: lsp.TextDocumentIdentifier };

const OTHER = "file:///project/other.rs";

const text: Family = (server) => ({ requests: { text: (params: Params) => server.file(params).text } });

/** A request, `slow`, that polls for cancellation as analysis does, and answers with its document's text. */
function slow(options: Omit<ScheduledHandler, "handle"> = {}): Family {
  return (server) => ({
    requests: {
      slow: {
        ...options,
        handle(params: Params) {
          if (server.database().host.isCancelled?.()) throw new Cancelled();
          return server.file(params).text;
        },
      },
    },
  });
}

/** A request, `waiting`, that cannot be answered until `finish` is called. */
function waiting(): { family: Family; finish(): void } {
  const loaded = Promise.withResolvers<void>();
  let isLoaded = false;
  const handle = () => {
    if (!isLoaded) throw new Suspended(loaded.promise);
    return "loaded";
  };
  return {
    family: () => ({ requests: { waiting: handle } }),
    finish() {
      isLoaded = true;
      loaded.resolve();
    },
  };
}

function answeredIds(client: MemoryClient): unknown[] {
  return client.sent.filter(({ id, method }) => id && !method).map(({ id }) => id);
}

Deno.test("an edit stops a request about its document", async () => {
  const client = await MemoryClient.start([slow()], "old");
  client.sendWhileBusy(change("new"));
  client.send(request(1, "slow"));
  assertEquals((await client.response(1)).error?.code, ErrorCode.ContentModified);
  client.send(request(2, "slow"));
  assertEquals((await client.response(2)).result, "new");
});

Deno.test("a request that an edit to another document stops is run again", async () => {
  const client = await MemoryClient.start([slow(), text], "mine");
  client.send({ method: "textDocument/didOpen", params: { textDocument: { uri: OTHER, text: "" } } });
  client.sendWhileBusy(change("theirs", OTHER));
  client.sendWhileBusy(request(2, "text", OTHER));
  client.send(request(1, "slow"));
  assertEquals((await client.response(1)).result, "mine");
  assertEquals(answeredIds(client), [2, 1]);
});

Deno.test("a request that follows edits answers for the new text", async () => {
  const client = await MemoryClient.start([slow({ followsEdits: true })], "old");
  client.sendWhileBusy(change("new"));
  client.send(request(1, "slow"));
  assertEquals((await client.response(1)).result, "new");
});

Deno.test("$/cancelRequest stops work in progress, and the request gets one answer", async () => {
  const client = await MemoryClient.start([slow(), text]);
  client.sendWhileBusy({ method: "$/cancelRequest", params: { id: 1 } });
  client.send(request(1, "slow"));
  client.send(request(2, "text"));
  await client.response(2);
  assertEquals((await client.response(1)).error?.code, ErrorCode.RequestCancelled);
  assertEquals(answeredIds(client), [1, 2]);
});

Deno.test("background work in progress gives way to a request", async () => {
  let attempts = 0;
  const hints: Family = (server) => {
    const handle = () => {
      if (++attempts === 1) client.sendWhileBusy(request(2, "text"));
      if (server.database().host.isCancelled?.()) throw new Cancelled();
      return attempts;
    };
    return { requests: { hints: { handle, background: true } } };
  };
  const client = await MemoryClient.start([hints, text]);
  client.send(request(1, "hints"));
  assertEquals((await client.response(1)).result, 2);
  assertEquals(answeredIds(client), [2, 1]);
});

Deno.test("a request that waits for the project holds up no other", async () => {
  const { family, finish } = waiting();
  const client = await MemoryClient.start([family, text]);
  client.send(request(1, "waiting"));
  client.send(request(2, "text"));
  await client.response(2);
  finish();
  assertEquals((await client.response(1)).result, "loaded");
  assertEquals(answeredIds(client), [2, 1]);
});

Deno.test("messages keep their order while code loads", async () => {
  const upperCase = lazy(() => new Promise<(text: string) => string>((done) => setTimeout(done, 0, shout)));
  const shout = (text: string) => text.toUpperCase();
  const family: Family = (server) => ({
    requests: { shout: (params: Params) => upperCase()(server.file(params).text) },
  });
  const client = await MemoryClient.start([family], "old");
  client.send(request(1, "shout"));
  client.send(change("new"));
  client.send(request(2, "shout"));
  assertEquals([(await client.response(1)).result, (await client.response(2)).result], ["OLD", "NEW"]);
});

Deno.test("an answer that comes later is withheld if its document has changed", async () => {
  const formatted = Promise.withResolvers<string>();
  const client = await MemoryClient.start([() => ({ requests: { format: () => formatted.promise } }), text], "old");
  client.send(request(1, "format"));
  client.send(change("new"));
  client.send(request(2, "text"));
  await client.response(2);
  formatted.resolve("edits for the old text");
  assertEquals((await client.response(1)).error?.code, ErrorCode.ContentModified);
});

Deno.test("an exception fails its request alone, and is logged and shown", async () => {
  const broken: Family = () => ({ requests: { broken: () => [].reduce(() => ({}) as never) } });
  const client = await MemoryClient.start([broken, text], "fine");
  client.send(request(1, "broken"));
  client.send(request(2, "text"));
  assertEquals((await client.response(2)).result, "fine");
  assertEquals((await client.response(1)).error?.code, ErrorCode.InternalError);
  assertStringIncludes(client.log.join(""), "session_test.ts");
  const shown = client.sent.find(({ method }) => method === "window/showMessage");
  assertStringIncludes(String(shown?.params?.message), "failed in broken: TypeError");
});

Deno.test("malformed messages get errors that name the cause", async () => {
  const client = await MemoryClient.start([text], "fine");
  const cases: [object | string, number | null, number, string][] = [
    ["{not json", null, ErrorCode.ParseError, "not JSON"],
    ["null", null, ErrorCode.InvalidRequest, "no `method`"],
    [{ id: 1 }, 1, ErrorCode.InvalidRequest, "no `method`"],
    [{ id: 2, method: "text" }, 2, ErrorCode.InvalidParams, "textDocument.uri"],
    [{ id: 3, method: "constructor" }, 3, ErrorCode.MethodNotFound, "constructor"],
    [request(4, "text", OTHER), 4, ErrorCode.RequestFailed, "cannot read /project/other.rs"],
    [{ id: 5, method: "initialize" }, 5, ErrorCode.InvalidRequest, "already"],
  ];
  for (const [message, id, code, cause] of cases) {
    client.send(message);
    const { error } = await client.response(id);
    assertEquals(error?.code, code);
    assertStringIncludes(error?.message ?? "", cause);
  }
  client.send({ method: "textDocument/didChange", params: { textDocument: { uri: URI }, contentChanges: [null] } });
  client.send(request(6, "text"));
  assertEquals((await client.response(6)).result, "fine");
  assertEquals(client.sent.filter(({ method }) => method === "window/showMessage"), []);
});

Deno.test("requests are refused before initialize and after shutdown", async () => {
  const early = new MemoryClient([text]);
  early.send(request(1, "text"));
  assertEquals((await early.response(1)).error?.code, ErrorCode.ServerNotInitialized);
  early.send({ method: "exit" });
  assertEquals(await early.ended, 1);

  const client = await MemoryClient.start([waiting().family, text]);
  client.send(request(1, "waiting"));
  client.send({ id: 2, method: "shutdown" });
  client.send(request(3, "text"));
  client.send({ method: "exit" });
  assertEquals(await client.ended, 0);
  assertEquals((await client.response(1)).error?.code, ErrorCode.RequestCancelled);
  assertEquals((await client.response(3)).error?.code, ErrorCode.InvalidRequest);
});
