import { applyEdits, parse } from "@ochre/syntax";
import { assertEquals } from "@std/assert";
import { importEdits } from "./mod.ts";

function check(before, paths, after, edition = 2021) {
  const anchor = parse(before, { edition }).tokenAt(before.indexOf("fn f"));
  assertEquals(applyEdits(before, importEdits(anchor, paths)), after);
}

Deno.test("the order of names depends on the edition", () => {
  const before = "use a::{b, x8};\nfn f() {}";
  check(before, ["a::B", "a::x16"], "use a::{b, x16, x8, B};\nfn f() {}");
  check(before, ["a::B", "a::x16"], "use a::{B, b, x8, x16};\nfn f() {}", 2024);
});

Deno.test("an import follows the module's habits", () => {
  check("use a::b;\nuse a::d;\nfn f() {}", ["a::c"], "use a::b;\nuse a::c;\nuse a::d;\nfn f() {}");
  check("use a::{b::c, d};\nfn f() {}", ["a::e::g"], "use a::{b::c, d, e::g};\nfn f() {}");
  check("use a::b;\nuse a::d::e;\nfn f() {}", ["a::c"], "use a::d::e;\nuse a::{b, c};\nfn f() {}");
  check(
    "use std::a;\n\nuse crate::b;\nfn f() {}",
    ["dep::c"],
    "use std::a;\n\nuse dep::c;\n\nuse crate::b;\nfn f() {}",
  );
});

Deno.test("re-exports and imports under another cfg take nothing in", () => {
  check("pub use a::b;\nfn f() {}", ["a::c"], "use a::c;\n\npub use a::b;\nfn f() {}");
  check(
    "use a::b; // why\n#[cfg(x)]\nfn f() {}",
    ["a::c"],
    "use a::b; // why\n#[cfg(x)]\nuse a::c;\n#[cfg(x)]\nfn f() {}",
  );
});

Deno.test("the first import goes below what belongs to the file", () => {
  check(
    "//! Docs.\r\n#![no_std]\r\n\r\n/// F.\r\nfn f() {}",
    ["a::b"],
    "//! Docs.\r\n#![no_std]\r\n\r\nuse a::b;\r\n\r\n/// F.\r\nfn f() {}",
  );
  check("\uFEFF// Licence.\nfn f() {}", ["a::b"], "\uFEFF// Licence.\nuse a::b;\n\nfn f() {}");
  check("extern crate a;\n\nfn f() {}", ["a::b"], "extern crate a;\n\nuse a::b;\n\nfn f() {}");
  check("mod m { fn f() {} }", ["a::b"], "mod m { use a::b; fn f() {} }");
});
