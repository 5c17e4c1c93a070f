//# assist: merge_imports unmerge_imports split_import expand_glob_import remove_unused_imports replace_qualified_name_with_use
//# ---
//# trap: merging and unmerging
mod m { pub fn x() -> u8 { 1 } pub mod x { pub const Y: u8 = 2; pub mod z { pub struct W; } } pub trait T { fn t(&self) -> u8 { 3 } } impl T for u8 {} }
use m::x; //+ merge_imports
// why
use m::x::Y; // trailing
#[cfg(any())]
use m::gone;
pub use m::x::z::{self as zed, /* inner */ W}; //+ unmerge_imports
use m::{T as _, x::z, x::z::W as V}; //+ merge_imports unmerge_imports
use ::std::{fmt::{self, Debug}, io};
use std::{{cmp}, mem::*};
fn main() { println!("{} {} {} {}", x(), Y, 1u8.t(), size_of::<(V, zed::W, z::W, &dyn Debug, fmt::Error, io::Error, cmp::Ordering)>()); }
//# ---
//# trap: imports that only seem unused
use std::fmt::Write;
use std::collections::HashMap;
use std::collections::HashSet; //+ remove_unused_imports
use std::f64::consts::PI;
use std::str::FromStr;
use std::cmp::Ordering::Less;
use std::cell::Cell;
use std::rc::Rc;
use std::cmp::max; //+ remove_unused_imports
use std::ops::Add; //+ remove_unused_imports
use std::iter;
use iter::once;
use shadow::drop;
mod shadow { pub fn drop(_: u8) { println!("mine") } }
macro_rules! make { () => { HashMap::<u8, u8>::new() } }
mod child { use super::*; pub fn f() { Cell::new(1); } } //+ expand_glob_import
mod other { pub fn f() { super::Rc::new(1); } }
fn main() {
    let mut text = String::new();
    write!(text, "{PI}").unwrap();
    let max = 1.max(2);
    make!();
    drop(max);
    println!("{text} {:?} {:?}", u8::from_str("1"), once(1));
    println!("{}", match 2.cmp(&1) { Less => 1, _ => 2 });
}
//# ---
//# trap: globs
mod a { pub struct S; pub fn f() -> u8 { 1 } pub fn g() -> u8 { 2 } pub(crate) fn inner() -> u8 { 5 } pub trait T { fn t(&self) -> u8 { 3 } } impl T for u8 {} pub use std::fmt::Write as _; #[cfg(any())] pub fn off() {} pub struct both { } pub fn r#type() {} }
mod b { pub use crate::a::*; } //+ expand_glob_import
enum E { A, B(u8), C }
use a::*; //+ expand_glob_import
use E::*; //+ expand_glob_import
use std::collections::*; //+ remove_unused_imports
fn g() -> u8 { 9 }
#[cfg(any())] fn h() { off() }
fn main() {
    use std::{cmp::*, mem::{*}}; //+ expand_glob_import
    r#type();
    let mut text = String::new();
    write!(text, "{}", min(f(), g()) + 1u8.t() + b::inner() + b::g()).unwrap();
    println!("{text} {}", match B(1) { A => 0, B(n) => n, _ => 7 });
}
//# ---
//# trap: shortening paths
mod a { pub struct S; pub fn f() -> u8 { 1 } pub const k: u8 = 4; pub struct Option; pub enum E { X } pub fn local() -> u8 { 6 } pub struct P;
    pub trait T { fn say(&self) -> u8 { 3 } } impl T for u8 {} pub trait U { fn new() -> u8 { 1 } } impl U for u8 {} pub struct Vec; }
mod b { pub fn f() -> u8 { 2 } }
use b::*;
trait Own { fn say(&self) -> u8 { 8 } }
impl Own for u8 {}
mod child { use super::*; pub fn f() -> Vec<u8> { vec![] } }
fn generic<P>(_: P) -> a::P { a::P }
fn main() {
    let _ = a::S; //+ replace_qualified_name_with_use
    let _ = (a::E::X, a::Option, a::Vec, a::P, <u8 as a::U>::new()); //+ replace_qualified_name_with_use
    let _: Option<u8> = None;
    let n = a::f() + f() + a::k + a::T::say(&1) + 1u8.say() + a::local();
    let local = || 100;
    let m = a::local() + local();
    let _: std::io::Result<()> = Ok(());
    let _: Result<u8, u8> = Ok(1);
    let _ = std::collections::HashMap::<u8, u8>::new(); //+ replace_qualified_name_with_use
    println!("{}", match n { k => k + m });
}
