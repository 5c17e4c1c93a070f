import { assertEquals } from "@std/assert";
import { parseWithCursor } from "../test_support/cursor.ts";
import { matchingBrace } from "./matching_brace.ts";

/** The body from the matching delimiter on. */
function fromMatch(body: string): string | undefined {
  const { tree, range } = parseWithCursor(`fn f() { ${body} }`);
  const offset = matchingBrace(tree, range.start);
  return offset === undefined ? undefined : tree.text.slice(offset, -2);
}

Deno.test("delimiters match in both directions", () => {
  assertEquals(fromMatch('g$0(")", (a)); b'), "); b");
  assertEquals(fromMatch("a[1]$0; b"), "[1]; b");
  assertEquals(fromMatch("$0|a| a | b"), "| a | b");
  assertEquals(fromMatch("m!(A$0<B<fn() -> u8>> c)"), "> c)");
});

Deno.test("operators do not match", () => {
  assertEquals(fromMatch("a $0< b && c > d"), undefined);
  assertEquals(fromMatch("let (A $0| B | C) = a;"), undefined);
});
