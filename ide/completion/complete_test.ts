import { assertEquals } from "@std/assert";
import { accept, completions, labels, offers } from "../test_support/completion.ts";

const SHAPE = "enum Shape { Dot, Line(u8), Square { side: u8 } }\n";

Deno.test("an expression offers the locals before it, items and keywords", () => {
  const source = "const MAX: u8 = 1; fn f(a: u8) { let b = 1; { let gone = 1; } $0; let late = 1; }";
  offers(source, ["a", "b", "f", "MAX", "Vec", "Some", "println!", "if", "let", "return", "pd", "ppd"], [
    "gone",
    "late",
    "break",
    "tfn",
  ]);
  offers("fn f() { loop { $0 } }", ["break", "continue"]);
  offers("fn f() { if true {} el$0 }", ["else", "else if"]);
  offers("fn f() { let x = 1 + $0; }", ["if"], ["let", "struct", "x"]);
  assertEquals(accept("fn f() { pd$0 }", "pd"), 'fn f() { eprintln!("$0 = {:?}", $0); }');
});

Deno.test("a local that a macro declares for itself is not offered", () => {
  offers("macro_rules! m { ($e:expr) => {{ let own = 1; $e }} } fn f(a: u8) { m!($0) }", ["a"], ["own"]);
});

Deno.test("what cfg turns off is offered only in code that is turned off too", () => {
  offers("#[cfg(off)] fn a() {} #[cfg(off)] fn b() { $0 }", ["a"]);
  offers("#[cfg(off)] fn a() {} fn b() { $0 }", ["b"], ["a"]);
});

Deno.test("the expected type and name decide the order", () => {
  assertEquals(labels("fn g(x: u8) {} fn f(a: u8, b: u16, c: bool) { g($0) }")[0], "a");
  assertEquals(labels("fn g(width: u8) {} fn f(width: u8, height: u8) { g($0) }")[0], "width");
  assertEquals(labels("fn g(x: &str) {} fn f(a: String, b: u8) { g($0) }")[0], "&a");
  assertEquals(labels("fn a() -> u8 { 0 } fn b() -> char { 'b' } fn f() { let c: char = $0; }")[0], "b");
  assertEquals(labels(`${SHAPE}fn f() -> Shape { $0 }`, "variant").slice(0, 3), [
    "Shape::Dot",
    "Shape::Line",
    "Shape::Square",
  ]);
});

Deno.test("a path offers what its qualifier holds", () => {
  assertEquals(labels("mod m { pub fn a() {} fn b() {} pub struct C; } fn f() { m::$0 }").sort(), ["C", "a"]);
  offers(`${SHAPE}impl Shape { fn new() {} fn f() { Self::$0 } }`, ["Dot", "Line", "new"]);
  offers("fn f() { Vec::<u8>::$0 }", ["new", "with_capacity"]);
  offers("fn f<T: Iterator>(x: T::$0) {}", ["Item"], ["next"]);
  offers("use std::{fmt, $0};", ["collections", "self"], ["fmt"]);
  offers("mod m {} fn g() {} use $0", ["std", "m", "crate::"], ["g"]);
});

Deno.test("a type offers types, and a bound traits", () => {
  offers("struct S; trait A {} fn f<T>(x: $0) {}", ["S", "T", "u8", "dyn"], ["f", "x"]);
  offers("struct S; trait A {} fn f<T: $0>() {}", ["A", "Clone"], ["S", "u8"]);
  assertEquals(accept("fn f(x: impl Iterator<$0>) {}", "Item"), "fn f(x: impl Iterator<Item = >) {}");
  assertEquals(accept("type A = Op$0;", "Option"), "type A = Option<$0>;");
});

Deno.test("a name that is not in scope comes with its import", () => {
  assertEquals(accept("fn f() { HashM$0 }", "HashMap"), "use std::collections::HashMap;\n\nfn f() { HashMap }");
  const taken = completions("use std::collections::HashMap; fn f() { HashM$0 }").filter(({ label }) =>
    label === "HashMap"
  );
  assertEquals(taken.map((item) => item.import), [undefined]);
  offers("mod m { struct Secret; } fn f() { Secr$0 }", [], ["Secret"]);
});

Deno.test("a record offers the fields that it lacks", () => {
  const point = "struct P { x: u8, y: u8, r#in: u8 }";
  assertEquals(labels(`${point} fn f() { P { x: 1, $0 } }`), ["y", "r#in"]);
  assertEquals(labels(`${point} fn f(p: P) { let P { y, $0 } = p; }`), ["x", "r#in"]);
  offers(`#[derive(Default)] ${point} fn f() { P { $0 } }`, ["..Default::default()"]);
});

Deno.test("a pattern offers the variants that are not matched yet first", () => {
  const source = `${SHAPE}fn f(s: &Shape) { match s { Shape::Dot => {} $0 } }`;
  assertEquals(labels(source).slice(0, 3), ["Shape::Line", "Shape::Square", "Shape::Dot"]);
  assertEquals(completions(source)[1].text, "Shape::Square { side$1 }$0");
  offers(`${SHAPE}fn f(s: Shape) { if let Shape::$0 = s {} }`, ["Line"], ["into"]);
});

Deno.test("`name: Type` is offered only among a function's parameters", () => {
  const other = "fn g(count: usize) {}";
  offers(`${other} fn f(c$0) {}`, ["count: usize"], ["&self"]);
  offers(`${other} struct S; impl S { fn f($0) {} }`, ["count: usize", "&self"]);
  for (const body of ["let c$0", "|c$0| 1;", "match 1 { c$0 }", "for c$0 in [1] {}"]) {
    offers(`${other} fn f() { ${body} }`, [], ["count: usize"]);
  }
  offers(`${other} fn f((c$0, d): (u8, u8)) {}`, [], ["count: usize"]);
});

Deno.test("items offer keywords and the test snippets", () => {
  offers("$0\nfn f() {}", ["fn", "struct", "pub", "tfn", "tmod"], ["pd", "if", "f"]);
  offers("mod m { pub $0 }", ["fn", "struct"], ["pub", "impl"]);
  offers("struct S; impl S { fn$0 }", ["fn"], ["struct", "tfn"]);
  assertEquals(accept("tf$0", "tfn", { snippets: false }), "#[test]\nfn feature() {\n    \n}");
});

Deno.test("the impl of a trait offers its missing members", () => {
  const trait = "trait T<A> { type Out; const N: u8; fn a(&self, x: A); fn done(); fn b() {} }\n";
  const impl = (typed: string) => `${trait}impl T<u8> for () { fn done() {} ${typed} }`;
  assertEquals(labels(impl("$0")).slice(0, 4), ["type Out", "const N", "fn a", "fn b"]);
  assertEquals(accept(impl("fn $0"), "fn a"), impl("fn a(&self, x: u8) {\n    ${0:todo!()}\n}"));
  assertEquals(accept(impl("const N$0"), "const N"), impl("const N: u8 = $0;"));
});

Deno.test("attributes, derives, lints and cfg have their own lists", () => {
  offers("#[$0] struct S;", ["derive", "repr", "cfg"], ["inline", "no_std"]);
  offers("#[$0] fn f() {}", ["inline", "test"], ["derive"]);
  offers("#[derive(Clone, $0)] struct S;", ["Debug", "Copy"], ["Clone", "println"]);
  offers("#[cfg_attr(test, derive(De$0))] struct S;", ["Debug"]);
  offers("macro_rules! m { ($i:item) => { $i } } m! { #[derive(De$0)] struct S; }", ["Debug"], ["Option"]);
  offers("#[allow(dead$0)] struct S;", ["dead_code"]);
  assertEquals(labels('//- /main.rs cfg:feature="a",os="b"\n#[cfg(feature = "$0")] struct S;'), ["a"]);
});

Deno.test("mod offers the files that are not declared yet", () => {
  assertEquals(labels("//- /main.rs\nmod a; mod $0\n//- /a.rs\n//- /b.rs\n//- /c/mod.rs\n//- /d/e.rs\n"), ["b", "c"]);
});

Deno.test("lifetimes, labels and captures", () => {
  assertEquals(labels("fn f<'a>(x: &'$0 u8) {}"), ["'a", "'static"]);
  assertEquals(
    accept("fn f<'a>() { 'outer: loop { break 'o$0; } }", "'outer"),
    "fn f<'a>() { 'outer: loop { break 'outer; } }",
  );
  assertEquals(labels('fn f(name: u8) { println!("{na$0}"); }'), ["name"]);
});

Deno.test("comments, plain strings and new names offer nothing", () => {
  for (
    const source of ["// a$0", "/* $0 */", 'fn f(a: u8) { "{$0}"; }', "fn a$0() {}", "struct S$0;", "fn f() { 1$0 }"]
  ) {
    assertEquals(labels(source), [], source);
  }
});
