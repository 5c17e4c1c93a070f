import { fixture } from "#fixture";
import { applyEdits } from "@ochre/syntax";
import { assertEquals, assertThrows } from "@std/assert";
import { Refusal } from "../refusal.ts";
import { rename } from "./rename.ts";

function renamed(source, name) {
  const { semantics, path, offset, files } = fixture(source);
  const change = rename(semantics, path, offset, name);
  const texts = change.edited.map(({ path, edits }) => applyEdits(files.get(path), edits));
  return [...texts, ...change.moved.map(({ from, to }) => `${from} -> ${to}`)].join("|");
}

/** `«old»` marks each place that must become the new name, and `«old→text»` one that must become `text`. */
function check(name, marked) {
  const expected = marked.replace("$0", "").replace(/«[^→»]*(?:→([^»]*))?»/g, (_, text) => text ?? name);
  assertEquals(renamed(marked.replace(/«([^→»]*)[^»]*»/g, "$1"), name), expected);
}

function refused(source, name, reason) {
  assertThrows(() => renamed(source, name), Refusal, reason);
}

Deno.test("locals, with format captures and keywords", () => {
  check("b", `fn f(«a$0»: usize) { println!("{«a»:«a»$} {{a}} {}", «a»); let a = 1; a; }`);
  check("b", String.raw`fn f(«a$0»: usize) { println!("{0:0«a»$} {0:#0«a»$x} \x7b«a»} \u{7b}«a»}", 1); }`);
  check(
    "b",
    `fn f(«a$0»: u8) { println!("{«a»}\r\n\r\n{«a»}"); macro_rules! m { () => { print!("\r\n{«a»}") } } m!(); }`,
  );
  check("type", `fn f(«a$0→r#type»: u8) { println!("{«a»} {}", «a→r#type»); }`);
  check("'b", `fn f<«'a$0»>(_: &«'a» u8) { 'a: loop { break 'a } }`);
});

Deno.test("shorthands are expanded, and made", () => {
  check("y", `struct P { «x$0»: u8 } fn f(x: u8) { let P { «ref x→y: ref x» } = P { «x→y: x» }; }`);
  check("y", `struct P { x: u8 } fn f(«x$0»: u8) { vec![P { «x→x: y» }]; }`);
  check("x", `struct P { x: u8 } fn f(«y$0»: u8) { P { «x: y» }; }`);
});

Deno.test("a trait's item goes with its impls, from any of them", () =>
  check(
    "run",
    `trait T { fn «go»(&self); } impl T for u8 { fn «go$0»(&self) {} } struct S; impl S { fn go(&self) {} }
fn f(t: impl T) { t.«go»(); 1u8.«go»(); T::«go»(&1u8); S.go(); }`,
  ));

Deno.test("uses in a macro's body are renamed, unless they also mean something else", () => {
  check(
    "b",
    `fn «a$0»() {} macro_rules! m { ($a:expr) => { «a»(); $crate::«a»(); $a } } macro_rules! n { () => { m!(1) } } fn f() { n!(); }`,
  );
  check("b", `fn «a$0»() {} macro_rules! never_called { () => { crate::«a»() } }`);
  refused(
    `struct A { x$0: u8 } struct B { x: u8 } macro_rules! m { ($v:expr) => { $v.x } } fn f(a: A, b: B) { m!(a); m!(b); }`,
    "y",
    "mean something else",
  );
});

Deno.test("a macro's rules may name what is private to its caller", () => {
  check("b", `macro_rules! m { () => { Vec<«a»> } } fn f<«a$0»>() { let _: m!(); }`);
  check("b", `macro_rules! m { () => { «a»() } } fn f() { fn «a$0»() {} m!(); }`);
  const library = `\n//- /d/lib.rs crate:d library\n#[macro_export] macro_rules! m { () => { hook(); drop(1) } }`;
  refused(`//- /main.rs deps:d\nfn hook$0() {} fn f() { d::m!(); }${library}`, "g", "outside the workspace");
  refused(
    `//- /main.rs deps:d\nfn hook() {} fn g$0(_: u8) {} fn f() { d::m!(); }${library}`,
    "drop",
    "outside the workspace",
  );
});

Deno.test("a name that a macro uses for several things takes them all along", () =>
  check(
    "y",
    `macro_rules! m { ($n:ident) => { struct S { $n: u8 } fn $n($n: u8) -> S { S { $n } } } } m!(«x»); fn f() { «x»(1).«x$0»; }`,
  ));

Deno.test("an import keeps what else it brought in, and an alias is renamed alone", () => {
  check("g", `mod m { pub fn «f$0»() {} pub mod f { pub struct S; } } use m::«f→{f, g}»; fn h(_: f::S) { «f»() }`);
  check("C", `mod m { pub struct A; } use m::A as «B»; fn f(_: «B$0», _: m::A) {}`);
  check(
    "C",
    `struct A; mod a { pub(crate) use crate::A as «B»; } mod b { use crate::A as B; fn f(_: B) {} } use a::*; use a::«B» as D; fn f(_: «B$0», _: a::«B») {}`,
  );
  check("C", `mod m { pub struct «A$0»; } use m::«A» as B; fn f(_: B) {}`);
});

Deno.test("the versions of an item under each cfg go together", () => {
  check(
    "g",
    `#[cfg(all())] fn «f$0»() {} #[cfg(any())] fn «f»() {} #[cfg(any())] fn h() { «f»() } fn i() { #[cfg(any())] «f»(); }`,
  );
  check(
    "T",
    `mod a { pub struct «S$0»; } mod b { #[cfg(any())] use crate::a::«S»; #[cfg(any())] fn f(_: «S») {} fn g() { #[cfg(any())] «S»; } }`,
  );
  check("run", `struct S; impl S { fn «go$0»(&self) {} } fn f(s: S) { #[cfg(any())] s.«go»(); }`);
  refused(
    `struct S; impl S { fn go$0(&self) {} } fn f() { #[cfg(any())] elsewhere().go(); }`,
    "run",
    "`cfg` turns off",
  );
});

Deno.test("across crates, and a module with its files", () => {
  const source =
    `//- /a/lib.rs crate:a\npub mod old$0;\n//- /a/old.rs\npub mod inner;\n//- /a/old/inner.rs\npub struct S;\n//- /b/lib.rs crate:b deps:a\nuse a::old::inner::S;\n`;
  assertEquals(
    renamed(source, "new"),
    "pub mod new;\n|use a::new::inner::S;\n|/a/old.rs -> /a/new.rs|/a/old -> /a/new",
  );
  const nested = `//- /lib.rs\nmacro_rules! m$0 { ($i:item) => { $i } } m! { mod a; }\n//- /a.rs\nm! { struct S; }\n`;
  assertEquals(renamed(nested, "n"), "macro_rules! n { ($i:item) => { $i } } n! { mod a; }\n|n! { struct S; }\n");
  refused(`//- /lib.rs\nmod a$0;\n//- /a.rs\n//- /b.rs\n`, "b", "exists already");
});

Deno.test("what is not ours to rename", () => {
  refused(`fn f(_: Str$0ing) {}`, "S", "library");
  refused(`struct S; impl Clone for S { fn clo$0ne(&self) -> S { S } }`, "copy", "trait `Clone`");
  refused(`macro_rules! m { () => { fn made() {} } } m!(); fn f() { ma$0de() }`, "g", "made up by a macro");
  refused(`fn ma$0in() {}`, "start", "starts at");
  refused(`extern "C" { fn abs$0(); }`, "g", "linker");
  refused(`fn f(a$0: u8) {}`, "1a", "not a valid identifier");
  refused(`fn f(a$0: u8) {}`, "self", "reserved");
});

Deno.test("collisions", () => {
  refused(`fn a$0() {} fn b() {}`, "b", "defined twice");
  refused(`mod m { pub struct A$0; } mod n { use crate::m::A; struct B; }`, "B", "defined twice");
  refused(`struct S; impl S { fn a$0() {} } impl S { fn b() {} }`, "b", "defined twice");
  refused(`fn f(a$0: u8, b: u8) {}`, "b", "bound twice");
  refused(`struct S<T>(T); impl<A> S<A> { fn f<B$0>() {} }`, "A", "generic parameter twice");
  refused(`fn f<'a$0>(_: &'a u8, _: for<'b> fn(&'b u8)) {}`, "'b", "generic parameter twice");
  refused(`static S: u8 = 0; fn f(a$0: u8) {}`, "S", "hides a static");
  refused(`mod a { pub struct X; } mod b { pub struct Y$0; } use a::*; use b::*; fn f(_: X) {}`, "X", "ambiguous");
  refused(
    `trait A { fn a$0(&self) {} } trait B { fn b(&self) {} } impl A for u8 {} impl B for u8 {} fn f() { 1u8.b() }`,
    "b",
    "",
  );
});

Deno.test("captures, in both directions", () => {
  refused(`fn f(a$0: u8) { let b = 1; a; }`, "b", "mean something else");
  refused(`fn g() {} fn f(a$0: u8) { g() }`, "g", "mean something else");
  refused(`const C: u8 = 1; fn f() { match 1 { a$0 => {} } }`, "C", "mean something else");
  refused(`fn f(a$0: u8) { println!("{a} {b}", b = 1) }`, "b", "lose its meaning");
  refused(
    `struct S; impl S { fn a$0(&self) {} } impl Clone for S { fn clone(&self) -> S { S } } fn f() { S.clone(); }`,
    "clone",
    "mean something else",
  );
  check("b", `macro_rules! m { ($e:expr) => {{ let b = 1; $e + b }} } fn f(«a$0»: u8) { m!(«a»); }`);
});

Deno.test("a use that cannot be ruled out stops the rename", () => {
  refused(`struct S { x$0: u8 } fn f() { unknown().x; }`, "y", "not known");
  check("b", `fn f(«a$0»: u8) { #[cfg(any())] absent::debug!("{}", «a», a::B); }`);
  check(
    "y",
    `macro_rules! log { ($($t:tt)*) => {} } struct S { «x$0»: u8 } struct T { x: u8 } fn f(s: S, t: T) { log!("", s.«x», t.x); }`,
  );
  refused(`fn a$0() {} fn f() { unknown!(a()); }`, "b", "cannot be expanded");
  refused(`fn a$0() {} #[derive(Unknown)] struct S { #[unknown(default = "a")] x: u8 }`, "b", "out of the string");
  check("b", `macro_rules! log { ($($t:tt)*) => {} } fn f(«a$0»: u8) { log!("{«a»} {}", «a», s.a); }`);
});
