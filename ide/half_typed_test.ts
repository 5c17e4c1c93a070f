import { assert } from "@std/assert";
import { fixture } from "#fixture";
import { complete, highlight, hover, inlayHints, signatureHelp } from "./mod.ts";

const PROGRAM = `use std::{fmt, ops::Add};
/// See [S].
#[derive(Clone)] pub(crate) struct S<'a, T: Copy> { x: &'a T }
impl<T: Copy> Drop for S<'_, T> { fn drop(&mut self) {} }
fn f(v: Vec<u8>) -> Option<u8> {
    'a: for n in v.iter().map(|n| n + 1) { println!("{n:>3} é", ); break 'a; }
    match (S { x: &1 }, 0.5) { (S { x, .. }, _) => Some(*x) }
}`;

Deno.test("at every point of typing a program, each request answers within the text", () => {
  const { database, semantics, path } = fixture("");
  for (let offset = 0; offset <= PROGRAM.length; offset++) {
    const text = PROGRAM.slice(0, offset) +
      (offset % 2 === 0 ? "" : PROGRAM.slice(PROGRAM.indexOf("\n", offset) >>> 0));
    database.setFileText(path, text);
    database.run(() => {
      const ranges = [complete(semantics, path, offset).range, ...highlight(semantics, path)];
      const hovered = hover(semantics, path, offset);
      if (hovered) ranges.push(hovered.range);
      ranges.push(...inlayHints(semantics, path).map((hint) => ({ start: hint.offset, end: hint.offset })));
      assert(ranges.every(({ start, end }) => 0 <= start && start <= end && end <= text.length), text);
      const help = signatureHelp(semantics, path, offset);
      assert(help?.parameters.every(({ end }) => end <= help.label.length) ?? true, text);
    });
  }
});
