import { annotations, fixture } from "#fixture";
import { applyEdits } from "@ochre/syntax";
import { assertEquals } from "@std/assert";
import { diagnostics } from "./diagnostics.ts";

/** The diagnostics of every file must be exactly those marked `//^^^ name`. */
function check(source, options = { completeStd: true }) {
  const { semantics, files } = fixture(source, options);
  for (const [path, text] of files) {
    const show = ({ start, end }, name) => `${start} ${text.slice(start, end)}: ${name}`;
    assertEquals(
      diagnostics(semantics, path).map(({ range, name }) => show(range, name)).sort(),
      annotations(text).map(({ range, label }) => show(range, label)).sort(),
    );
  }
}

Deno.test("unresolved modules, imports and crates", () =>
  check(`
mod gone;
//  ^^^^ unresolved-module
mod here { pub struct A; struct Secret; }
use here::{A, B, Secret};
//            ^ unresolved-import
//               ^^^^^^ private-item
use gone::Anything;
extern crate absent;
//           ^^^^^^ unresolved-extern-crate
fn f(_: B, _: Anything, _: absent::X) {}
`));

Deno.test("unresolved names, in macro arguments too", () =>
  check(`
fn f(_: Missing, _: &'a u8) { nothing::g(); println!("{} {absent}", unknown); }
//      ^^^^^^^ unresolved-ident
//                   ^^ undeclared-lifetime
//                            ^^^^^^^ unresolved-path
//                                                        ^^^^^^ unresolved-ident
//                                                                  ^^^^^^^ unresolved-ident
`));

Deno.test("a syntax error causes no type error, and hides none in other statements", () => {
  const names = (source) => {
    const { semantics, path } = fixture(source);
    return diagnostics(semantics, path).map(({ name }) => name);
  };
  for (
    const source of [
      "fn f() u8 { 1 }",
      "fn f() { if true 1 }",
      "fn f() { 1 < 2 < 3; }",
      "fn f() { 1u8.a f(); }",
      'fn f() { "open }',
    ]
  ) {
    assertEquals(names(source), ["syntax-error"], source);
  }
  assertEquals(names("fn f() { let _ = ; let _: u8 = true; }"), ["syntax-error", "type-mismatch"]);
});

Deno.test("only a method has a self", () =>
  check(`
struct S(u8);
impl S { fn a(self) -> u8 { (|| self.0)() } fn b() -> u8 { self.0 } }
//                                                         ^^^^ unresolved-ident
`));

Deno.test("what an unknown macro or glob may declare is not reported", () =>
  check(`
mod a { unknown!(Made); fn f(_: Made) {} }
//      ^^^^^^^ unresolved-macro-call
mod b { use nowhere::*; fn f(_: Made) {} }
//          ^^^^^^^ unresolved-import
mod c { #[unknown_attribute] fn f() -> u8 { made } }
fn g() { binds!(x); x; }
//       ^^^^^ unresolved-macro-call
`));

Deno.test("an import or a macro that is certainly missing hides no other mistake", () =>
  check(`
use crate::nothing;
//  ^^^^^^^^^^^^^^ unresolved-import
struct S;
fn f() { gone!(y); absent; S.go(); }
//       ^^^^ unresolved-macro-call
//                 ^^^^^^ unresolved-ident
//                           ^^ unresolved-method
`));

Deno.test("a constructor is as private as its fields, and an unsigned literal cannot be negative", () =>
  check(`
mod m { pub struct Open(pub u8); pub struct Shut(u8); fn f() { Shut(1); } }
fn f() { m::Open(-1); m::Shut(1); }
//               ^^ literal-out-of-range
//                       ^^^^ private-item
`));

Deno.test("what the stand-in std lacks is not reported", () =>
  check(`use std::lacking::Thing; fn f(v: Vec<u8>) { v.lacking(); std::mem::lacking(); }`, {}));

Deno.test("the stand-in std has the prelude's rarer names", () =>
  check(
    `
cfg_select! { _ => { fn f() -> Result<usize, ()> { Ok(align_of_val(&r#try!(f()))) } } }
fn g() -> bool { is_x86_feature_detected!("avx") }
`,
    {},
  ));

Deno.test("inactive code is dimmed, and not checked", () =>
  check(`
   #[cfg(off)] fn f() -> Missing {}
// ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ inactive-code
fn g() { #[cfg(off)] missing(); }
//       ^^^^^^^^^^^^^^^^^^^^^^ inactive-code
`));

Deno.test("a call that matches no rule, and one that never ends, each get one diagnostic", () =>
  check(`
macro_rules! one { (a) => {} }
macro_rules! fork { () => { fork!(); fork!(); } }
macro_rules! double { ($($t:tt)*) => { double!($($t)* $($t)*); } }
fn f() { one!(b); }
//            ^ macro-error
mod a { fork!(); }
//      ^^^^^^^^ macro-error
mod b { double!(x); }
//      ^^^^^^^^^^^ macro-error
`));

Deno.test("format strings must match their arguments", () =>
  check(`
fn f(w: usize) {
    println!("{} {}", 1);
    //           ^^ format-arguments
    println!("{}", 1, 2);
    //                ^ format-arguments
    println!("{:65536} {:.65535}", 1, 2.0);
    //          ^^^^^ format-arguments
    println!("{2} }", 1);
    //            ^ format-arguments
    println!("{0:w$} {:.*} {n} {{}}", 1, 2.0, n = 3);
}
`));

Deno.test("type errors point at the part at fault", () =>
  check(`
mod m { pub struct P { pub x: u8, y: u8 } }
struct Q { a: u8, b: u8 }
trait T { fn t(); }
impl T for Q {}
//   ^ trait-impl-missing-assoc_item
unsafe fn danger(_: u8) {}
fn f(p: m::P, o: Option<u8>) -> bool {
    p.y; p.z; p.go();
    //^ private-field
    //     ^ unresolved-field
    //          ^^ unresolved-method
    let _ = Q { a: 256 };
    //      ^ missing-fields
    //             ^^^ literal-out-of-range
    match o { None => {} }
    //    ^ missing-match-arm
    unsafe { danger(1, 2) };
    //             ^^^^^^ mismatched-arg-count
    let _ = danger(1);
    //      ^^^^^^^^^ missing-unsafe
       p.x
    // ^^^ type-mismatch
}
`));

Deno.test("test code that needs a feature which is off gets a warning, and other code an error", () => {
  const severities = (user) => {
    const { semantics, path } = fixture(
      `//- /lib.rs cfg:test\n#[cfg(feature = "x")] fn extra() {} ${user} fn f() { extra(); 1u8.0; }`,
    );
    return diagnostics(semantics, path).map(({ severity }) => severity);
  };
  assertEquals(severities("#[cfg(test)]"), ["hint", "warning"]);
  assertEquals(severities(""), ["hint", "error", "error"]);
});

Deno.test("a literal may overflow where that is allowed", () =>
  check("//- /main.rs\n#![allow(unused, overflowing_literals)]\nmod a;\n//- /a.rs\nconst N: u8 = 256;\n"));

Deno.test("a missing module can be created, and a stray file declared", () => {
  const { semantics, files } = fixture("//- /src/lib.rs\nmod gone;\n//- /src/stray.rs\nfn f() {}\n");
  const fix = (path) => diagnostics(semantics, path)[0].fixes()[0].resolve();
  assertEquals(fix("/src/lib.rs").created, [{ path: "/src/gone.rs", text: "" }]);
  assertEquals(applyEdits(files.get("/src/lib.rs"), fix("/src/stray.rs").edited[0].edits), "mod gone;\nmod stray;\n");
});

Deno.test("an unresolved name offers its import", () => {
  const { semantics, path } = fixture("mod m { pub struct Thing; }\nfn f(_: Thing) {}");
  assertEquals(diagnostics(semantics, path)[0].fixes().map(({ id }) => id).sort(), ["auto_import", "qualify_path"]);
});

Deno.test("cyclic imports, aliases and traits end", () => {
  const { semantics, path } = fixture(`
use a as b; use b as a; type A = B; type B = A; trait X: Y {} trait Y: X {}
impl A { fn f<T: X>(t: T, a: A) { t.go(); a.go(); } } #[path = "main.rs"] mod again;`);
  assertEquals(diagnostics(semantics, path).some(({ message }) => message.startsWith("circular modules")), true);
});
