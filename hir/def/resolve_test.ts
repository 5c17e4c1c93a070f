import { annotations, fixture } from "#fixture";
import { assertEquals } from "@std/assert";
import { canonicalPath, Item } from "./mod.ts";

/** Each `//^^^ path` names what the token above it means: an item's path, another definition's kind, or `?`. */
function check(source) {
  const { semantics, files } = fixture(source);
  let count = 0;
  for (const [path, text] of files) {
    for (const { range, label } of annotations(text)) {
      const token = semantics.tree(path).tokenAt(range.start);
      const meanings = semantics.mentionsAt(token, range.start).map(({ definition }) =>
        definition instanceof Item ? canonicalPath(definition) : definition.kind
      );
      assertEquals(meanings.join(" ") || "?", label, `${path}: ${text.slice(range.start - 20, range.end + 10)}`);
      count++;
    }
  }
  assertEquals(count > 0, true);
}

Deno.test("module files are found by name, by folder and by #[path]", () =>
  check(`
//- /src/lib.rs
mod flat;
mod nested;
#[path = "other/place.rs"] mod moved;
mod inline { pub mod deep; }
use {flat::child::A, nested::B, moved::sub::C, inline::deep::D};
//                ^ main::flat::child::A
//                           ^ main::nested::B
//                                          ^ main::moved::sub::C
//                                                           ^ main::inline::deep::D
//- /src/flat.rs
pub mod child;
//- /src/flat/child.rs
pub struct A(super::super::nested::B);
//                                 ^ main::nested::B
//- /src/nested/mod.rs
pub struct B;
//- /src/other/place.rs
pub mod sub;
//- /src/other/sub.rs
pub struct C;
//- /src/inline/deep.rs
pub struct D;
`));

Deno.test("a name may mean one thing in each namespace", () =>
  check(`
mod a { pub mod x { } pub fn x() {} }
use a::x;
//     ^ main::a::x main::a::x
struct Record {}
fn Record() {}
fn f() -> Record { Record(); Record {} }
//        ^ main::Record
`));

Deno.test("importing a tuple struct with a private field leaves its name free for a function", () =>
  check(`
mod a { pub struct Id(u8); }
use a::Id;
fn Id() {}
fn f() { Id(); }
//       ^ main::Id
`));

Deno.test("globs yield to declarations, respect privacy, and may form cycles", () =>
  check(`
mod a { pub use crate::b::*; pub struct A; pub struct Both; struct Hidden; }
mod b { pub use crate::a::*; pub struct B; pub use self::Loop as Loop; }
use b::*;
struct Both;
fn f(_: (A, B, Both, Hidden, Loop)) {}
//       ^ main::a::A
//          ^ main::b::B
//             ^ main::Both
//                   ^ ?
//                           ^ ?
`));

Deno.test("the 2015 edition starts imports at the root", () =>
  check(`
//- /main.rs edition:2015 deps:dep
#[macro_use] extern crate dep as renamed;
struct Top;
mod inner {
    use Top;
    //  ^ main::Top
    use renamed::Thing;
    //           ^ dep::Thing
    fn f(_: ::std::string::String) { made!(); }
    //                     ^ alloc::string::String
    //                               ^ dep::hidden::made
}
//- /dep/lib.rs crate:dep library
pub struct Thing;
mod hidden { #[macro_export] macro_rules! made { () => {} } }
`));

Deno.test("items of a block are seen throughout it, and hide outer locals", () =>
  check(`
fn f<T>(value: u8) {
    {
        value();
      //^ main::f::value
        fn value() { let _: T; }
        //                  ^ ?
    }
    let _: T = value;
    //     ^ typeParam
    //         ^ local
}
`));

Deno.test("macro_rules are in scope from their definition on, and through #[macro_use]", () =>
  check(`
fn early() { m!(); }
//           ^ ?
#[macro_use] mod first { macro_rules! m { () => {} } }
mod user { fn f() { m!(); } }
//                  ^ main::first::m
macro_rules! m { () => {} }
fn late() { m!(); }
//          ^ main::m
`));

Deno.test("#![macro_use] may stand inside the module's file", () =>
  check(`
//- /lib.rs
mod a;
fn f() { m!(); }
//       ^ main::a::m
//- /a.rs
#![macro_use]
macro_rules! m { () => {} }
`));

Deno.test("macros make items, modules and other macros", () =>
  check(`
macro_rules! pass { ($($item:item)*) => { $(/** Documented. */ $item)* } }
pass! { #[macro_export] macro_rules! make { ($name:ident) => { pub struct $name; } } }
pass! { mod inner { crate::make!(Made); } }
fn f(_: inner::Made) {}
//             ^ main::inner::Made
`));

Deno.test("an attribute that opens a captured item still counts, in a library too", () =>
  check(`
//- /main.rs deps:dep
fn f() { dep::wrapped!(); }
//            ^ dep::wrapped
//- /dep/lib.rs crate:dep library
macro_rules! wrap { ($item:item) => { /** Documented. */ $item } }
wrap![#[macro_export] macro_rules! wrapped { () => {} }];
`));

Deno.test("a macro's own locals and labels are hidden from its caller", () =>
  check(`
const x: () = ();
macro_rules! around { ($e:expr) => {{ let y = 1; 'l: loop { $e } }} }
fn f() { around!(y); around!(break 'l); }
//               ^ ?
//                                 ^ ?
`));

Deno.test("a bare name in a pattern is a constant if one is in scope", () =>
  check(`
enum E { Unit }
use E::*;
fn f(e: E) { match e { Unit => {}, Other => {} } }
//                     ^ main::E::Unit
//                                 ^ local
`));

Deno.test("a module named like a primitive type does not hide it", () =>
  check(`
mod u8 { pub fn helper() {} }
fn f(_: u8) { u8::helper(); }
//      ^ builtinType
//            ^ main::u8
`));

Deno.test("cfg chooses between declarations", () =>
  check(`
//- /main.rs cfg:unix
#[cfg(windows)] mod imp { pub struct Windows; }
#[cfg_attr(unix, cfg(all()))] mod imp { pub struct Unix; }
use imp::{Unix, Windows};
//        ^ main::imp::Unix
//              ^ ?
`));

Deno.test("include! brings in items, through concat! and env!", () =>
  check(`
//- /src/main.rs env:OUT=/out
include!(concat!(env!("OUT"), "/made.rs"));
//       ^ core::macros::concat
fn f(_: Made) {}
//      ^ main::Made
//- /out/made.rs
struct Made;
`));

Deno.test("associated items are reached by path", () =>
  check(`
trait Shape { type Unit; const SIDES: u8; fn new() -> Self; }
struct Square;
impl Shape for Square { type Unit = u8; const SIDES: u8 = 4; fn new() -> Self { Self } }
enum Turn { Left }
impl Turn { fn f<S: Shape>(_: S::Unit) { Self::Left; Square::new(); <S as Shape>::SIDES; } }
//                               ^ main::Shape::Unit
//                                             ^ main::Turn::Left
//                                                           ^ main::Square::new
//                                                                                ^ main::Shape::SIDES
`));
