import { applyEdits } from "@ochre/syntax";
import { assertEquals } from "@std/assert";
import { parseWithCursor } from "../test_support/cursor.ts";
import { onEnter } from "./on_enter.ts";

function enter(marked: string): string | undefined {
  const { tree, range } = parseWithCursor(marked);
  const edit = onEnter(tree, range.start);
  return edit &&
    applyEdits(tree.text, [{ ...edit, text: `${edit.text.slice(0, edit.cursor)}$0${edit.text.slice(edit.cursor)}` }]);
}

Deno.test("doc comments continue, with their indentation and line ends", () => {
  assertEquals(enter("\t///   a$0\r\nfn f() {}"), "\t///   a\r\n\t///   $0\r\nfn f() {}");
  assertEquals(enter("//! a  $0"), "//! a  \n//! $0");
});

Deno.test("a block on one line is opened up", () => {
  assertEquals(enter("  fn f() {$0 1 }"), "  fn f() {\n      $01\n  }");
  assertEquals(enter("use a::{$0b, c};"), "use a::{\n    $0b, c\n};");
  assertEquals(enter("fn f() {$0\n}"), undefined);
  assertEquals(enter("fn f() {$0"), undefined);
});

Deno.test("plain comments continue only when unfinished", () => {
  assertEquals(enter("// a$0 b"), "// a\n// $0b");
  assertEquals(enter("// a $0"), "// a\n// $0");
  assertEquals(enter("// a$0\n// b"), "// a\n// $0\n// b");
  assertEquals(enter("// a$0\nfn f() {}"), undefined);
  assertEquals(enter("/$0/ a"), undefined);
});
