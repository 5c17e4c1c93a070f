import { assertEquals } from "@std/assert";
import { parseWithCursor } from "../test_support/cursor.ts";
import { selectionRanges } from "./selection.ts";

function steps(marked: string): string[] {
  const { tree, range } = parseWithCursor(marked);
  return selectionRanges(tree, range.start).map(({ start, end }) => tree.text.slice(start, end));
}

Deno.test("a selection grows by nodes, and by what delimiters hold", () => {
  assertEquals(steps("const A: u8 = f(a$0, b);"), ["a", "a, b", "(a, b)", "f(a, b)", "const A: u8 = f(a, b);"]);
});

Deno.test("in strings and comments it starts with a word", () => {
  assertEquals(steps('const A: &str = r#"a b$0c"#;').slice(0, 3), ["bc", "a bc", 'r#"a bc"#']);
  assertEquals(steps("// a\n// $0b c\n\n// d"), ["b", "// b c", "// a\n// b c", "// a\n// b c\n\n// d"]);
});

Deno.test("an empty file has one step", () => assertEquals(steps("$0"), [""]));
