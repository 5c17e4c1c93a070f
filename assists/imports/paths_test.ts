import { fixture } from "#fixture";
import { assertEquals } from "@std/assert";
import { destinationAt, importables, knownPath, pathTo, traitMembers } from "./mod.ts";

function at(source) {
  const { semantics, path, offset } = fixture(source);
  return destinationAt(semantics, semantics.tree(path).tokenAt(offset));
}

function paths(source, name, options) {
  const to = at(source);
  return [...new Set(importables(to.site, name, "exact").map(({ item }) => pathTo(item, to, options)))];
}

Deno.test("the shortest path goes through re-exports and modules in scope, but not through private imports", () => {
  const tree = "mod a { pub mod b { pub mod c { pub struct S; } } }";
  assertEquals(paths(`${tree} fn f() { $0x }`, "S"), ["a::b::c::S"]);
  assertEquals(paths(`${tree} use a::b::c as d; fn f() { $0x }`, "S"), ["d::S"]);
  assertEquals(paths(`${tree} use a::b::c as d; fn f() { $0x }`, "S", { forImport: true }), ["a::b::c::S"]);
  assertEquals(paths(`${tree} pub(crate) use a::b::c::*; mod m { fn f() { $0x } }`, "S"), ["crate::S"]);
  assertEquals(paths(`${tree} use a::b::c::S; mod m { fn f() { $0x } }`, "S"), ["crate::a::b::c::S"]);
  assertEquals(paths("mod a { pub struct S; mod b { fn f() { $0x } } }", "S"), ["super::S"]);
  assertEquals(paths("mod a { mod b { pub struct S; } } fn f() { $0x }", "S"), [undefined]);
});

Deno.test("a path avoids what hides its first name", () => {
  assertEquals(paths("fn g() {} fn f(g: u8) { $0x }", "g"), ["crate::g"]);
  assertEquals(knownPath("core::option::Option::Some", at("fn f() { $0x }"), "value"), "Some");
  assertEquals(knownPath("core::option::Option", at("fn f<Option>() { $0x }")), "std::option::Option");
  assertEquals(knownPath("core::fmt::Debug", at("mod std {} fn f() { $0x }")), "::std::fmt::Debug");
  assertEquals(knownPath("core::fmt::Debug", at("#![no_std] fn f() { $0x }")), "core::fmt::Debug");
});

const DEPENDENCIES = `
//- /main.rs deps:facade
fn f() { $0x }
//- /facade/lib.rs crate:facade deps:inner library
pub use inner::{Engine as Motor, parts};
#[doc(hidden)] pub use inner::parts::Wheel;
#[doc(hidden)] pub mod __private { pub struct Secret; }
pub trait Honk { fn honk_twice(&self); }
//- /inner/lib.rs crate:inner library
pub struct Engine;
pub mod parts { pub struct Wheel; }
`;

Deno.test("a dependency offers what it re-exports, and nothing hidden", () => {
  assertEquals(paths(DEPENDENCIES, "Motor"), ["facade::Motor"]);
  assertEquals(paths(DEPENDENCIES, "Wheel"), ["facade::parts::Wheel"]);
  assertEquals(paths(DEPENDENCIES, "Secret"), []);
  assertEquals(paths(DEPENDENCIES, "Engine"), []);
  assertEquals(traitMembers(at(DEPENDENCIES).site, "hnktw", "fuzzy").map((it) => it.parent.name), ["Honk"]);
});

Deno.test("better matches come first", () => {
  const { site } = at(
    "mod m { pub struct BigZebra {} pub struct Zebras {} pub struct ZeroBase {} pub struct Dozeb {} } fn f() { $0x }",
  );
  assertEquals(importables(site, "Zeb", "fuzzy").map(({ name }) => name), ["Zebras", "BigZebra", "ZeroBase"]);
});
