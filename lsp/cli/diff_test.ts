import { assertEquals } from "@std/assert";
import { resolve } from "@std/path";
import { unifiedDiff } from "./diff.ts";
import { plain } from "./terminal.ts";

Deno.test("a diff shows changed, new and moved files as git does", () => {
  const rewrites = [
    { path: resolve("a.rs"), before: "one\r\ntwo", after: "one\r\n2" },
    { path: resolve("new file.rs"), after: "x\n" },
  ];
  assertEquals(unifiedDiff(rewrites, [{ from: resolve("b.rs"), to: resolve("c.rs") }], plain).split("\n"), [
    "diff --git a/a.rs b/a.rs",
    "--- a/a.rs",
    "+++ b/a.rs",
    "@@ -1,2 +1,2 @@",
    " one\r",
    "-two",
    "\\ No newline at end of file",
    "+2",
    "\\ No newline at end of file",
    "diff --git a/new file.rs b/new file.rs",
    "new file mode 100644",
    "--- /dev/null",
    "+++ b/new file.rs\t",
    "@@ -0,0 +1,1 @@",
    "+x",
    "diff --git a/b.rs b/c.rs",
    "rename from b.rs",
    "rename to c.rs",
    "",
  ]);
});
