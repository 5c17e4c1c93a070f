import { annotations, fixture } from "#fixture";
import { assertEquals } from "@std/assert";
import { callHierarchyAt, incomingCalls, outgoingCalls } from "./call_hierarchy.ts";
import { declaration, definition, typeDefinition } from "./definition.ts";
import { implementations } from "./implementations.ts";
import { parentModule } from "./modules.ts";
import { highlights, references } from "./references.ts";
import { workspaceSymbols } from "./symbols.ts";

/** The answer must be exactly the ranges marked `//^^^`, each with its label. */
function check(ask, source) {
  const { semantics, path, offset, files } = fixture(source);
  const show = (path, { start, end }, label = "") => `${path} ${start} ${files.get(path)?.slice(start, end)} ${label}`;
  const expected = [...files].flatMap(([path, text]) =>
    annotations(text).map(({ range, label }) => show(path, range, label))
  );
  const answer = ask(semantics, path, offset) ?? [];
  const found = (answer.targets ?? answer).map((each) =>
    show(each.path ?? path, each.focus ?? each.range, each.access)
  );
  assertEquals(found.sort(), expected.sort());
}

Deno.test("definition sees through macro arguments and format strings", () => {
  check(definition, `fn f(width: usize) { println!("{:wid$0th$}", 1); }\n//   ^^^^^`);
  check(definition, `struct P { x: u8 }\n//         ^\nfn f(p: P) { assert_eq!(vec![p.x$0].len(), 1); }`);
  check(definition, `macro_rules! m { ($n:ident) => { fn $n() {} } }\nm!(made);\n// ^^^^\nfn f() { ma$0de() }`);
});

Deno.test("definition works in a macro's rules, and in code that cfg turns off", () => {
  check(definition, `fn go() {}\n// ^^\nmacro_rules! m { () => { g$0o() } } fn f() { m!(); }`);
  check(definition, `struct P { x: u8 }\n//         ^\nfn f(p: P) { #[cfg(off)] assert!(p.x$0 > 0); }`);
});

Deno.test("a shorthand leads to both the local and the field", () =>
  check(definition, `struct P { x: u8 }\n//         ^\nfn f(x: u8) -> P { P { x$0 } }\n//   ^`));

Deno.test("a method leads to its impl, and its declaration to the trait", () => {
  const source = (trait, impl) =>
    `trait T { fn go(&self); }\n${trait}\nimpl T for u8 { fn go(&self) {} }\n${impl}\nfn f() { 1u8.g$0o() }`;
  check(definition, source("", "//                 ^^"));
  check(declaration, source("//           ^^", ""));
});

Deno.test("into leads to the From impl, and an operator to its method", () => {
  check(
    definition,
    `struct A;\nimpl From<u8> for A { fn from(_: u8) -> A { A } }\n//                       ^^^^\nfn f() -> A { 1u8.in$0to() }`,
  );
  check(
    definition,
    `struct A;\nimpl core::ops::Neg for A { type Output = A; fn neg(self) -> A { A } }\n//                                              ^^^\nfn f() { let _ = $0- A; }`,
  );
});

Deno.test("lifetimes and labels have definitions", () => {
  check(definition, `fn f<'a>(_: for<'a> fn(&'a$0 u8)) {}\n//              ^^`);
  check(definition, `fn f() { 'a: loop { 'b: loop { break 'a$0; } } }\n//       ^^`);
});

Deno.test("a module leads to its file, and back", () => {
  const { semantics, path, offset } = fixture("//- /main.rs\nmod a$0;\n//- /a.rs\nfn f() {}\n");
  assertEquals(definition(semantics, path, offset).targets.map(({ path }) => path), ["/a.rs"]);
  check(parentModule, "//- /main.rs\nmod aa;\n//  ^^\n//- /aa.rs\nfn $0f() {}\n");
});

Deno.test("type definition gives every type within the type", () =>
  check(typeDefinition, `struct A<T>(T);\n//     ^\nstruct B;\n//     ^\nfn f(v: &A<B>) { v$0; }`));

Deno.test("implementations of a trait, of a type and of a trait's method", () => {
  check(implementations, `trait T$0 {}\nimpl T for u8 {}\n//         ^^\nimpl<X> T for [X] {}\n//            ^^^`);
  check(implementations, `#[derive(Clone)] struct S$0;\n//       ^^^^^\nimpl S {}\n//   ^`);
  check(implementations, `trait T { fn g$0(); }\nimpl T for u8 { fn g() {} }\n//                 ^`);
});

Deno.test("references are found in each crate that shares the file", () =>
  check(
    references,
    `
//- /lib.rs crate:library
mod shared; use shared::f;
//                      ^ import
//- /main.rs crate:program
mod shared; use shared::f;
//                      ^ import
//- /shared.rs
pub fn f$0() {}
//     ^ declaration
`,
  ));

Deno.test("references cross crates, follow aliases, and reach into macro bodies", () =>
  check(
    references,
    `
//- /a/lib.rs crate:a
pub static mut COUNT$0: u8 = 0;
//             ^^^^^ declaration
macro_rules! bump { () => { unsafe { COUNT += 1 } } }
//                                   ^^^^^ write
fn f() { bump!(); let _ = "COUNT"; }
//- /b/lib.rs crate:b deps:a
use a::COUNT as N;
//     ^^^^^ import
//              ^ import
fn g() -> u8 { unsafe { N } }
//                      ^ read
mod other { static COUNT: u8 = 0; }
`,
  ));

Deno.test("`Self` in a type's impl refers to that type", () =>
  check(
    references,
    `
struct S$0;
//     ^ declaration
impl S { fn new() -> Self { todo!() } }
//   ^ read
//                   ^^^^ read
impl From<S> for u8 { fn from(_: S) -> Self { 0 } }
//        ^ read
//                               ^ read
`,
  ));

Deno.test("a link in documentation leads to its item", () =>
  check(definition, "/// See [`Po$0int`].\nfn f() {}\nstruct Point;\n//     ^^^^^"));

Deno.test("highlights tell reads from writes, and keep to one binding", () =>
  check(
    highlights,
    `
fn f() { let mut n$0 = 1; n = n + 1; let n = 2; n; }
//               ^ write
//                      ^ write
//                          ^ read
`,
  ));

Deno.test("a keyword highlights the exits or jumps that go with it", () => {
  check(
    highlights,
    `
   fn$0 f(o: Option<u8>) -> Option<u8> { let _ = || { return }; o?; None }
// ^^
//                                                             ^
//                                                                ^^^^
`,
  );
  check(
    highlights,
    `
fn f() { loop { while true { break } bre$0ak } }
//       ^^^^
//                                   ^^^^^
`,
  );
});

Deno.test("the call hierarchy goes both ways", () => {
  const { semantics, path, offset } = fixture(
    "fn a() { b(); b(); }\nfn b$0() { assert!(c()); }\nfn c() -> bool { true }",
  );
  const summary = (calls) => calls.map(({ other, ranges }) => `${other.name} ${ranges.length}`);
  assertEquals(callHierarchyAt(semantics, path, offset).map(({ name }) => name), ["b"]);
  assertEquals(summary(incomingCalls(semantics, path, offset)), ["a 2"]);
  assertEquals(summary(outgoingCalls(semantics, path, offset)), ["c 1"]);
});

Deno.test("workspace symbols match loosely, the best first", () => {
  const { semantics } = fixture(
    "struct LineBuffer; impl LineBuffer { fn line(&self) {} } mod m { enum Outline {} } fn x() {}",
  );
  const names = (query, options) => workspaceSymbols(semantics, query, options).map(({ name }) => name);
  assertEquals(names("line"), ["line", "LineBuffer", "Outline"]);
  assertEquals(names("lbuf"), ["LineBuffer"]);
  assertEquals(names("line", { typesOnly: true }), ["LineBuffer", "Outline"]);
  assertEquals(names("m::line"), ["Outline"]);
});
