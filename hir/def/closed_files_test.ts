import { fixture } from "#fixture";
import { assertEquals } from "@std/assert";
import { queriesRunBy } from "../db/mod.ts";
import { memoryCache } from "../test_support/memory_cache.ts";
import { member, members, rootModule, signature } from "./mod.ts";

const SOURCE = `#![no_std]
/// A pair.
#[derive(Clone)] pub(crate) struct Pair<T = u8>(T, #[cfg(off)] u16, [T; { 1 + 1 }]);
use ::core::{ops::{self, *}, fmt as _};
enum Side { Left { by: &'static str }, Right(u8) }
impl<T: Copy> Pair<T> where T: Default { const N: u8 = 1; fn first(&self, other: impl Fn(T)) -> T { self.0 } }
trait Shape<const N: usize>: Sized { type Out: Copy; fn area(&self) -> u8; }
unsafe extern "C" { safe fn tick(count: u32); }
mod inner { pub fn deep() -> super::Side { loop {} } }
`;

/** Every item with its entry and its signature, as text. */
function describe(item) {
  const plain = (key, value) =>
    /^(owner|target)$/.test(key) ? value?.name : typeof value === "bigint" ? `${value}` : value;
  const inside = ["function", "const", "typeAlias", "use", "field"].includes(item.kind) ? [] : members(item);
  return [JSON.stringify([item.entry, signature(item)], plain), ...inside.flatMap(describe)];
}

function rootOf(source, cache) {
  return rootModule(fixture(source, { cache }).database.crates[0]);
}

Deno.test("items are the same whether they come from the tree or the cache", () => {
  for (const source of [SOURCE, `//- /lib.rs library\n${SOURCE}`, SOURCE.replace("by: &", "by &{")]) {
    const cache = memoryCache();
    const expected = describe(rootOf(source, undefined));
    assertEquals(describe(rootOf(source, cache)), expected);
    assertEquals(describe(rootOf(source, cache)), expected);
  }
});

Deno.test("a second start finds a signature without parsing its file, and sees a file that has changed", () => {
  const cache = memoryCache();
  const parses = (source, name) =>
    queriesRunBy(() => signature(member(member(rootOf(source, cache), "inner")[0], name)[0])).includes("fileTree");
  assertEquals([parses(SOURCE, "deep"), parses(SOURCE, "deep")], [true, false]);
  assertEquals(parses(SOURCE.replace("deep", "peed"), "peed"), true);
});

Deno.test("an unsaved edit of a library neither uses the cache nor enters it", () => {
  const cache = memoryCache();
  const names = (text) => {
    const { database } = fixture("//- /lib.rs library\nfn saved() {}", { cache });
    database.setFileText("/lib.rs", text);
    return members(rootModule(database.crates[0])).map(({ name }) => name);
  };
  assertEquals([names("fn typed() {}"), names(undefined), names("fn more() {}")], [["typed"], ["saved"], ["more"]]);
});
