import { check, checkNotOffered } from "../../test_support/check.ts";
import { flipComma } from "./flip_comma.ts";

const inBody = (body: string) =>
  `struct S { a: u8, b: u8 }
fn f() -> u8 { println!(); 1 }
fn g(_: u8, _: &str) {}
fn main(a: String, b: S) { ${body}; }`;

Deno.test("what has no order flips", () => {
  check(flipComma, "use a::{b$0, c::d};", "use a::{c::d, b};");
  check(flipComma, "#[derive(a::B,$0 C, D)] struct S;", "#[derive(C, a::B, D)] struct S;");
  check(flipComma, "impl<A,$0 B> S<A, B> {}", "impl<B, A> S<A, B> {}");
  checkNotOffered(flipComma, "use a::{b,$0};", "use a::{b,$0 // why\n c};", "impl<'a,$0 B> S<'a, B> {}");
});

Deno.test("values flip when their types agree and neither uses the other's variables", () => {
  check(flipComma, inBody("((1, 2),$0 (3, 4))"), inBody("((3, 4), (1, 2))"));
  check(flipComma, inBody("S { a: f(),$0 b: 1 }"), inBody("S { b: 1, a: f() }"));
  const bodies = [
    'g(1,$0 "a")',
    "[a.clone(),$0 a]",
    "S { a: f(),$0 b: f() }",
    "S { a: 1,$0 ..b }",
    "m!(a,$0 b)",
  ];
  checkNotOffered(flipComma, ...bodies.map(inBody));
});

Deno.test("parameters flip only when every call can follow", () => {
  checkNotOffered(
    flipComma,
    "fn f(a: u8,$0 b: i8) {} fn main() { f(g(), h()); }",
    "fn f(a: u8,$0 b: i8) {} fn main() { let p: fn(u8, i8) = f; }",
    "struct Guard; impl Drop for Guard { fn drop(&mut self) {} } fn f(a: Guard,$0 b: Guard) {}",
    "trait T { fn f(a: u8,$0 b: i8) {} }",
    "struct S; impl S { fn f(&self,$0 b: i8) {} }",
  );
});

Deno.test("fields and variants flip only when nothing shows their order", () => {
  check(flipComma, "struct S<T> { a: u8,$0 b: T }", "struct S<T> { b: T, a: u8 }");
  check(flipComma, "#[derive(Debug)] enum E { A,$0 B }", "#[derive(Debug)] enum E { B, A }");
  checkNotOffered(
    flipComma,
    "#[derive(PartialOrd)] struct S { a: u8,$0 b: u8 }",
    "#[repr(C)] struct S { a: u8,$0 b: u8 }",
    "struct S { a: u8,$0 b: [u8] }",
    "struct S(u8,$0 u8);",
    "enum E { A,$0 B } const A: u8 = E::A as u8;",
    "enum E { A = 3,$0 B }",
  );
});

Deno.test("a method's parameters take their arguments along, in other files too", () => {
  check(
    flipComma,
    "//- /main.rs\nmod a; struct S; impl S { fn f(&self, a: u8,$0 b: char) {} }\n//- /a.rs\nfn g() { crate::S.f(1, 'b'); }",
    "//- /main.rs\nmod a; struct S; impl S { fn f(&self, b: char, a: u8) {} }\n//- /a.rs\nfn g() { crate::S.f('b', 1); }",
  );
});
