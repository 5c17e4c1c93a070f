import { applyEdits } from "@ochre/syntax";
import { assertEquals } from "@std/assert";
import { parseWithCursor } from "../test_support/cursor.ts";
import { moveItem } from "./move_item.ts";

function move(direction: "up" | "down", marked: string): string | undefined {
  const { tree, range } = parseWithCursor(marked);
  const edit = moveItem(tree, range, direction);
  const text = edit && `${edit.text.slice(0, edit.cursor)}$0${edit.text.slice(edit.cursor)}`;
  return edit && applyEdits(tree.text, [{ ...edit, text: text! }]);
}

Deno.test("items move with their docs, and the cursor with them", () => {
  assertEquals(move("down", "/// A\r\nfn $0a() {}\r\n\r\nstruct B;"), "struct B;\r\n\r\n/// A\r\nfn $0a() {}");
  assertEquals(move("up", "fn f() { a(); let $0b = 1; }"), "fn f() { let $0b = 1; a(); }");
});

Deno.test("members of a list keep their separators", () => {
  assertEquals(move("up", "fn f() { g(1, $0b + 2) }"), "fn f() { g($0b + 2, 1) }");
  assertEquals(move("up", "fn f() { match a { A => 1, $0B => 2 } }"), "fn f() { match a { $0B => 2, A => 1, } }");
});

Deno.test("nothing moves past the end of its list", () => {
  assertEquals(move("down", "struct S { a: u8, $0b: u8 }\nstruct T;"), undefined);
});
