import { LineIndex } from "@ochre/syntax";
import { assertEquals, assertStringIncludes } from "@std/assert";
import { type Finding, report } from "./report.ts";
import { coloured, plain } from "./terminal.ts";

function finding(text: string, marked: string, related: Record<string, string> = {}): Finding {
  const range = (needle: string) => ({ start: text.indexOf(needle), end: text.indexOf(needle) + needle.length });
  return {
    path: "a.rs",
    lines: new LineIndex(text),
    severity: "error",
    code: "E1",
    message: "wrong",
    range: range(marked),
    related: Object.entries(related).map(([needle, message]) => ({ range: range(needle), message })),
    fixes: ["Mend it"],
  };
}

Deno.test("labels line up under tabs and wide characters", () => {
  const text = `open\r\n${"\r\n".repeat(8)}\t"日本" bad\x1b\r\n`;
  assertEquals(report(finding(text, "bad", { open: "from here" }), "human", plain).split("\n"), [
    "error[E1]: wrong",
    "  --> a.rs:10:7",
    "   |",
    " 1 | open",
    "   | ---- from here",
    "...",
    '10 |     "日本" bad␛',
    "   |            ^^^",
    "   |",
    "   = help: Mend it",
    "",
    "",
  ]);
});

Deno.test("only the part of a long line around the label is shown", () => {
  const shown = report(finding(`${"a".repeat(5000)}!${"b".repeat(5000)}`, "!"), "human", plain);
  assertStringIncludes(shown, `1 | ...${"a".repeat(100)}!${"b".repeat(99)}...\n  | ${" ".repeat(103)}^\n`);
});

Deno.test("short and json count characters from 1, and not the byte-order mark", () => {
  const found = finding("\uFEFF\u{1F980} bad", "bad");
  assertEquals(report(found, "short", plain), "a.rs:1:3: error[E1]: wrong\n");
  assertStringIncludes(report(found, "short", coloured), "\x1b[31merror[E1]");
  const { start, end } = JSON.parse(report(found, "json", coloured));
  assertEquals([start, end], [{ line: 1, column: 3 }, { line: 1, column: 6 }]);
});
