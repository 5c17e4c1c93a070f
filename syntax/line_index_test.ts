import { assertEquals } from "@std/assert";
import { LineIndex } from "./line_index.ts";

Deno.test("columns count in the unit asked for, in any order of asking", () => {
  const lines = new LineIndex("a\r\né😀b\n");
  for (
    const [unit, columns] of [["utf-16", [4, 3, 1, 3]], ["utf-8", [7, 6, 2, 6]], ["utf-32", [3, 2, 1, 2]]] as const
  ) {
    for (const [at, offset] of [7, 6, 4, 6].entries()) {
      assertEquals(lines.position(offset, unit), { line: 1, column: columns[at] });
      assertEquals(lines.offset({ line: 1, column: columns[at] }, unit), offset);
    }
  }
});

Deno.test("positions past an end clamp to it", () => {
  const lines = new LineIndex("ab\r\nc");
  assertEquals(lines.offset({ line: 0, column: 9 }), 2);
  assertEquals(lines.offset({ line: 9, column: 0 }, "utf-8"), 5);
  assertEquals(lines.position(99), { line: 1, column: 1 });
});

Deno.test("a byte-order mark and a bare CR count only on request", () => {
  assertEquals(new LineIndex("\uFEFFa\rb").position(3), { line: 0, column: 2 });
  const asEditor = new LineIndex("\uFEFFa\rb", { bareCarriageReturn: true, countByteOrderMark: true });
  assertEquals([asEditor.position(1), asEditor.position(3)], [{ line: 0, column: 1 }, { line: 1, column: 0 }]);
});
