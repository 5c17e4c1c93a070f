import { assertEquals } from "@std/assert";
import { cpSync } from "node:fs";
import { LspClient, OCHRE } from "./support/lsp_client.ts";
import { TestFolder } from "./support/lsp_folder.ts";
import { replay } from "./support/replay.ts";

Deno.test("replayed typing gives no exception and no stale answer", async () => {
  using folder = new TestFolder();
  cpSync(`${import.meta.dirname}/test_data/replay`, folder.root, { recursive: true });
  const start = () => LspClient.start({ command: [...OCHRE, "--untrusted"], root: folder.root, env: folder.env });
  assertEquals(
    await replay({ seed: 1, files: ["src/lib.rs", "src/shelf.rs"], requests: 800, comparisons: 100, start }),
    [],
  );
});
