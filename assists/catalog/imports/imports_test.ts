import { assertEquals } from "@std/assert";
import { check, checkNotOffered, checkRefused, offered } from "../../test_support/check.ts";
import { autoImport } from "./auto_import.ts";
import { expandGlobImport } from "./expand_glob_import.ts";
import { mergeImports } from "./merge_imports.ts";
import { removeUnusedImports } from "./remove_unused_imports.ts";
import { replaceQualifiedNameWithUse } from "./replace_qualified_name_with_use.ts";
import { unmergeImports } from "./unmerge_imports.ts";

Deno.test("each candidate is one action of a group", () => {
  const actions = offered(
    autoImport,
    "mod a { pub struct S; } mod b { pub struct S; } mod c { struct S; } fn f() { $0S; }",
  );
  assertEquals(actions.map(({ title, group }) => [title, group]), [
    ["Import `a::S`", "Import S"],
    ["Import `b::S`", "Import S"],
  ]);
});

Deno.test("`self` stands only for what is nothing but a module", () => {
  const module = "mod m { pub mod x { pub struct Y; } pub mod z { pub struct Y; } pub fn z() {} }\n";
  check(mergeImports, `${module}use $0m::x;\nuse m::x::Y;`, `${module}use m::x::{self, Y};`);
  check(mergeImports, `${module}use $0m::z;\nuse m::z::Y;`, `${module}use m::{z, z::Y};`);
  check(unmergeImports, `${module}use m::x::{$0self, Y};`, `${module}use m::x::Y;\nuse m::x;`);
  check(unmergeImports, `${module}use m::z::{$0self, Y};`, `${module}use m::z::Y;\nuse m::z::{self};`);
});

Deno.test("merging keeps comments, and needs the same attributes and visibility", () => {
  check(mergeImports, "use $0a::b;\n// why\nuse a::c;\n", "// why\nuse a::{b, c};\n");
  check(mergeImports, "use a::{$0b::c, d, b::e};", "use a::{\n    b::{c, e},\n    d,\n};");
  checkNotOffered(
    mergeImports,
    "use $0a::b;\npub use a::c;",
    "use $0a::b;\n#[cfg(x)]\nuse a::c;",
    "use $0a::b;\nuse c::d;",
  );
});

Deno.test("an import stays while anything may need it", () => {
  const head = "mod m { pub struct S; pub trait T { fn t(&self) {} } impl T for u8 {} }\n";
  checkNotOffered(
    removeUnusedImports,
    `${head}use $0m::S; #[cfg(off)] fn f(_: S) {}`,
    `${head}use $0m::S; /// See [\`S\`].\nfn f() {}`,
    `${head}use $0m::T; fn f() { #[cfg(off)] 1u8.t(); }`,
    `${head}use $0m::S; #[cfg(off)] mod tests { use super::*; fn f(_: S) {} }`,
    `${head}pub use $0m::S;`,
    `${head}use $0m::Missing;`,
    `//- /main.rs\n${head}use $0m::S; mod child;\n//- /child.rs\nuse crate::S;`,
  );
  check(removeUnusedImports, `${head}// Why.\nuse $0m::{S, T};\nfn f<S>(_: S) {}`, `${head}// Why.\nfn f<S>(_: S) {}`);
});

Deno.test("an expanded glob keeps each name's condition and reach", () => {
  const head = "mod m { pub fn a() {} pub(crate) fn b() {} #[cfg(off)] pub fn c() {} }\n";
  check(
    expandGlobImport,
    `${head}pub use m::$0*;\nfn f() { b() }`,
    `${head}pub use m::a;\nuse m::b;\n#[cfg(off)]\npub use m::c;\nfn f() { b() }`,
  );
});

Deno.test("a path is not shortened to a name that means something else", () => {
  const head = "mod m { pub struct Option; }\n";
  checkRefused(replaceQualifiedNameWithUse, `${head}fn f(_: m::$0Option, _: Option<u8>) {}`, "means something else");
  checkRefused(
    replaceQualifiedNameWithUse,
    `${head}#[cfg(off)] struct Option; fn f(_: m::$0Option) {}`,
    "other builds",
  );
});

Deno.test("no import is left unused where that is an error", () => {
  const head = "#![deny(unused_imports)]\nmod m { pub mod n { pub struct S; } }\n";
  checkRefused(replaceQualifiedNameWithUse, `${head}use m::n; fn f(_: n::$0S) {}`, "would be unused");
  check(
    expandGlobImport,
    `${head}use m::n::$0*;\n/// See [S].\nfn f() {}`,
    `${head}#[allow(unused_imports)]\nuse m::n::S;\n/// See [S].\nfn f() {}`,
  );
});
