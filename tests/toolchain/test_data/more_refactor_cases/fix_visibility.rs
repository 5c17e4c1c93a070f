//# assist: fix_visibility
//# title: Change visibility
//# expect: applies
//# before: broken
//# ---
//# trap: a module on the way is private too
mod a { mod b { #[inline] pub(self) const unsafe fn f() {} } }
fn main() { unsafe { a::b::$0f() } }
//# ---
//# trap: a constructor needs its fields
mod a { struct P(u8, pub u8); }
fn main() { let _ = a::$0P(1, 2); }
//# ---
//# trap: the result has a private type
mod a { struct Secret; fn make() -> Option<Secret> { None } }
fn main() { a::$0make(); }
//# ---
//# trap: a field
mod a { #[derive(Default)] pub struct P { /** Docs. */ x: u8, y: u8 } }
fn main() { println!("{}", a::P::default().$0x); }
//# ---
//# trap: a literal needs all its fields
mod a { pub struct P { x: u8, y: u8 } }
fn main() { let x = 1; let _ = a::P { $0x, y: 2 }; }
//# ---
//# trap: a method, and an associated constant
mod a { pub struct P; impl P { fn go(&self) {} } }
fn main() { a::P.$0go(); }
//# ---
//# trap: an associated function
mod a { pub struct P; impl P { fn new() -> P { P } } }
fn main() { a::P::$0new(); }
//# ---
//# trap: the name is a private import of an item that is not visible enough
mod a { mod b { pub(super) fn f() {} pub(super) fn g() {} } use self::b::{f, g}; }
fn main() { a::$0f(); }
//# ---
//# trap: the use is an import
mod a { struct S; }
use a::$0S;
fn main() { let _ = S; }
//# ---
//# trap: a glob would become ambiguous
//# expect: either
mod a { fn f() -> u8 { 1 } }
mod b { pub fn f() -> u8 { 2 } }
mod user { use crate::a::*; use crate::b::*; pub fn g() -> u8 { f() } }
fn main() { assert_eq!(a::$0f() + user::g(), 3); }
//# ---
//# trap: a glob would hide the prelude
//# expect: either
mod a { fn drop(_: u8) { panic!() } }
use a::*;
fn unused() { a::$0drop(1) }
fn main() { drop(1); }
//# ---
//# trap: a pattern needs the fields
mod a { pub struct P(u8); pub fn p() -> P { P(1) } }
fn main() { let a::$0P(n) = a::p(); }
