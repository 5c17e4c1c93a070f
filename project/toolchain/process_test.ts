import { assertEquals, assertRejects } from "@std/assert";
import { ToolError } from "../project.ts";
import { HAS_SHELL, Sandbox } from "../test_support/sandbox.ts";
import { runTool } from "./process.ts";

Deno.test("aborting ends a tool and what it has started", { ignore: !HAS_SHELL }, async () => {
  using box = new Sandbox();
  // The run ends only when nothing holds its output open any more.
  box.program("slow", "sleep 1000 & echo started; wait");
  const controller = new AbortController();
  const invocation = { command: ["slow"], folder: box.root, onLine: () => controller.abort(new Error("enough")) };
  await assertRejects(() => runTool(invocation, { ...box.settings, signal: controller.signal }), Error, "enough");
  await assertRejects(
    () => runTool({ ...invocation, timeoutSeconds: 0.05 }, box.settings),
    ToolError,
    "did not finish",
  );
});

Deno.test("arguments reach a tool as they are", { ignore: !HAS_SHELL }, async () => {
  using box = new Sandbox();
  box.program("show", 'printf "[%s]" "$@"');
  const { output } = await runTool({ command: ["show", "a b", "$(x); *", ""], folder: box.root }, box.settings);
  assertEquals(output, "[a b][$(x); *][]");
});

Deno.test("a tool that is missing or not allowed gives the remedy", async () => {
  using box = new Sandbox();
  const invocation = { command: ["rustfmt"], folder: box.root };
  await assertRejects(() => runTool(invocation, box.settings), ToolError, "rustup component add rustfmt");
  await assertRejects(() => runTool(invocation, { untrusted: true }), ToolError, "--untrusted");
});
