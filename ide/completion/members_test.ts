import { assertEquals } from "@std/assert";
import { accept, completions, labels, offers } from "../test_support/completion.ts";

const POINT = `mod shapes {
  pub struct Point { pub x: u8, pub name: String, secret: u8 }
  impl Point {
    pub fn new() -> Self { todo!() }
    pub fn len(&self) -> usize { 0 }
    pub fn set(&mut self, _x: u8, r#type: u8) {}
    fn private(&self) {}
  }
}
use shapes::Point;
`;

Deno.test("a dot offers the visible fields and methods, through references and Deref", () => {
  offers(`${POINT} fn f(p: &Box<Point>) { p.$0 }`, ["x", "name", "len", "set"], ["secret", "private", "new"]);
  assertEquals(labels("fn f(t: (u8, (u8, u8, u8))) { t.1.$0 }", "field"), ["0", "1", "2"]);
  offers("fn f(v: Vec<String>) { v.iter().map(|s| s.$0); }", ["push_str"]);
});

Deno.test("a receiver whose type only later code settles still has its members", () => {
  offers(`${POINT} fn f() { let mut v = Vec::new(); v[0].$0; v.push(Point::new()); }`, ["name"]);
  offers("fn f() { let n = 1; n.$0; let m: u8 = n; }", ["is_ascii_digit"]);
});

Deno.test("the next line is not taken for the member", () => {
  offers(`${POINT} fn f(p: Point) {\n p.$0\n drop(1);\n}`, ["x", "len", "let"]);
  offers(`${POINT} fn f(p: Point) {\n p.$0\n let y = 1;\n}`, ["x", "len"]);
});

Deno.test("a call gets stops for its arguments, unless it has parentheses or snippets are off", () => {
  const tail = (source: string, options = {}) => accept(POINT + source, "set", options).slice(POINT.length);
  assertEquals(tail("fn f(p: Point) { p.s$0 }"), "fn f(p: Point) { p.set(${1:x}, ${2:r#type});$0 }");
  assertEquals(tail("fn f(p: Point) { p.s$0x(1) }"), "fn f(p: Point) { p.set(1) }");
  assertEquals(tail("fn f(p: Point) { p.$0; }", { calls: "parentheses" }), "fn f(p: Point) { p.set($1)$0; }");
  assertEquals(tail("fn f(p: Point) { p.$0 }", { snippets: false }), "fn f(p: Point) { p.set }");
});

Deno.test("members of the expected type come first", () => {
  assertEquals(labels(`${POINT} fn f(p: Point) { let n: usize = p.$0; }`)[0], "len");
  assertEquals(labels(`${POINT} fn f(p: Point) -> String { p.$0 }`)[0], "name");
  assertEquals(
    labels(
      "struct W<T>(T); impl<T> W<T> { fn a(&self) {} fn b(self) -> T { self.0 } } fn f(w: W<u8>) -> u8 { w.$0 }",
      "method",
    )[0],
    "b",
  );
});

Deno.test("members are offered inside macro calls, known or not", () => {
  offers(`${POINT} fn f(p: Point) { println!("{}", p.$0); }`, ["x", "len"]);
  offers(`${POINT} fn f(p: Point) { assert_eq!(vec![p.na$0], 1); }`, ["name"]);
  offers(`${POINT} fn f(p: Point) { unknown!(p.name.$0); }`, ["push_str"]);
});

Deno.test("a collection offers its iterator's methods, and a method those of self", () => {
  offers("fn f(v: Vec<u8>) { v.fil$0 }", ["iter().filter"], ["iter().map"]);
  offers("struct S { a: u8 } impl S { fn f(&self) { $0 } }", ["self.a", "self.f"]);
});

Deno.test("a future offers await", () => {
  offers("async fn g() -> u8 { 0 } async fn f() { g().$0 }", ["await", "await.max"]);
  offers("async fn f() { 0u8.max(1).$0 }", [], ["await"]);
});

Deno.test("the method of a trait that is not in scope comes with its import", () => {
  const trait = "mod m { pub trait Shout { fn shout(&self) {} } impl Shout for u8 {} }\n";
  for (const typed of ["", "sho"]) {
    assertEquals(
      accept(`${trait}fn f(n: u8) { n.${typed}$0; }`, "shout"),
      `use m::Shout;\n\n${trait}fn f(n: u8) { n.shout()$0; }`,
    );
  }
  offers(`${trait}fn f(n: u16) { n.sho$0; }`, [], ["shout"]);
});

Deno.test("what a library hides is not offered, and what is deprecated is marked", () => {
  const source = `//- /main.rs deps:lib\nfn f(s: lib::S) { s.$0 }
//- /lib.rs crate:lib library
pub struct S { #[doc(hidden)] pub raw: u8 }
impl S { #[doc(hidden)] pub fn hidden(&self) {} #[deprecated] pub fn old(&self) {} }`;
  offers(source, ["old"], ["raw", "hidden"]);
  assertEquals(completions(source).filter((item) => item.isDeprecated).map(({ label }) => label), ["old"]);
});

Deno.test("docs are given only when asked for", () => {
  const source = "struct S; impl S {\n/// Runs.\nfn run(&self) {} } fn f() { S.$0 }";
  const { id, documentation } = completions(source).find(({ label }) => label === "run")!;
  assertEquals(documentation, undefined);
  assertEquals(completions(source, { only: id, details: { documentation: true } }).map((item) => item.documentation), [
    "Runs.",
  ]);
});
