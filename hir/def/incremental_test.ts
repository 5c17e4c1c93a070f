import { fixture } from "#fixture";
import { assertEquals } from "@std/assert";
import { Database, queriesRunBy } from "../db/mod.ts";
import { memoryCache } from "../test_support/memory_cache.ts";
import { infer } from "../ty/mod.ts";
import { canonicalPath, member, members, rootModule, traitImpls } from "./mod.ts";

const SOURCE = `
mod shapes { pub struct Square(pub u8); impl Square { pub fn area(&self) -> u8 { self.0 } } }
use shapes::*;
macro_rules! constant { ($name:ident) => { const $name: u8 = 1; } }
fn edited() -> u8 { Square(1).area() + ONE /* here */ }
constant!(ONE);
fn other() -> u8 { Square(2).area() + ONE + edited() }
`;

function inferAll(database) {
  for (const item of members(rootModule(database.crate("main")))) if (item.kind === "function") infer(item);
}

Deno.test("typing in a body redoes that body, and no resolution in a module", () => {
  const { database, path, text } = fixture(SOURCE);
  inferAll(database);
  database.setFileText(path, text.replace("/* here */", "+ ONE + ONE"));
  const run = queriesRunBy(() => inferAll(database));
  const count = (name) => run.filter((each) => each === name).length;
  assertEquals([count("body"), count("infer")], [1, 1]);
  const moduleLevel = ["contents", "scopeTable", "lookup", "resolveImport", "resolveCall", "expansion", "signature"];
  assertEquals(run.filter((name) => [...moduleLevel, "implIndex", "traitsOf"].includes(name)), []);
});

Deno.test("a changed signature reaches its callers", () => {
  const { database, path, text } = fixture(SOURCE);
  const other = () => infer(member(rootModule(database.crate("main")), "other")[0]);
  assertEquals(other().diagnostics, []);
  database.setFileText(path, text.replace("fn edited()", "fn edited(_: u8)"));
  assertEquals(other().diagnostics.map(({ kind }) => kind), ["argumentCount"]);
});

Deno.test("with a cached index, a library's impl is found by reading only the files on the way to it", () => {
  const files = {
    "/lib/lib.rs": "pub trait T {} mod a; mod b; macro_rules! m { ($t:ty) => { impl T for $t {} } } m!(u8);",
    "/lib/a.rs": "const _: () = { impl crate::T for u16 {} };",
    "/lib/b.rs": "impl crate::T for u32 {}",
  };
  const cache = memoryCache();
  const find = (head) => {
    const read = new Set();
    const crate = {
      id: "l",
      name: "l",
      rootFile: "/lib/lib.rs",
      edition: 2021,
      origin: "library",
      dependencies: [],
      cfg: [],
    };
    const [library] = new Database([crate], { cache, readFile: (path) => (read.add(path), files[path]) }).crates;
    const impls = traitImpls(library, member(rootModule(library), "T")[0], head);
    return [impls.map(canonicalPath), [...read].sort()];
  };
  assertEquals(find("u8"), [["l::u8"], ["/lib/a.rs", "/lib/b.rs", "/lib/lib.rs"]]);
  assertEquals(find("u8"), [["l::u8"], ["/lib/lib.rs"]]);
  assertEquals(find("u16"), [["l::a::_::u16"], ["/lib/a.rs", "/lib/lib.rs"]]);
});
