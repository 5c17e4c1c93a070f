import { assertEquals, assertThrows } from "@std/assert";
import { applyEdits, editBetween } from "./text_edit.ts";

const edit = (start: number, end: number, text: string) => ({ start, end, text });

Deno.test("edits apply in any order, and insertions keep theirs", () => {
  assertEquals(applyEdits("abc", [edit(1, 3, "X"), edit(1, 1, "1"), edit(1, 1, "2"), edit(0, 1, "")]), "12X");
});

Deno.test("overlapping and stray edits are refused", () => {
  assertThrows(() => applyEdits("abc", [edit(0, 2, ""), edit(1, 1, "x")]), RangeError, "overlap");
  assertThrows(() => applyEdits("abc", [edit(2, 4, "")]), RangeError, "length 3");
});

Deno.test("the edit between two texts is small and keeps characters whole", () => {
  assertEquals(editBetween("aXa", "aYYa"), edit(1, 2, "YY"));
  assertEquals(editBetween("aa", "aaa"), edit(2, 2, "a"));
  assertEquals(editBetween("😀", "😁"), edit(0, 2, "😁"));
});
