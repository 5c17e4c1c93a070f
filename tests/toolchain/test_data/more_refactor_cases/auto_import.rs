//# assist: auto_import
//# expect: applies
//# before: broken
//# ---
//# trap: only a pub(crate) re-export reaches the item
//# title: Import `(crate::)?shop::Till`
mod shop { mod back { pub struct Till; } pub(crate) use self::back::Till; }
fn main() { let _ = $0Till; }
//# ---
//# trap: a re-export is shorter than the definition
//# title: Import `crate::Deep`
mod a { pub mod b { pub struct Deep; } }
pub(crate) use a::b::Deep;
mod user { pub mod inner { pub fn f() -> $0Deep { loop {} } } }
fn main() {}
//# ---
//# trap: of several items with the name, only some fit the use
mod a { pub struct Mode; pub fn size(_: u8) -> u8 { 1 } }
mod b { pub enum Mode { Fast } struct Hidden; }
mod c { pub trait Mode {} }
mod d { enum Mode { Fast } }
fn main() { let _ = $0Mode::Fast; }
//# ---
//# trap: the two orderings of std have different variants
//# title: Import `std::cmp::Ordering`
fn main() { println!("{:?}", $0Ordering::Less); }
//# ---
//# trap: the item is exported under a module with another name
//# title: Import `std::collections::hash_map::Entry`
fn main() {
    let mut map = std::collections::HashMap::<u8, u8>::new();
    if let $0Entry::Vacant(_) = map.entry(1) {}
}
//# ---
//# trap: only one of the two traits called Write fits the receiver
//# title: Import `std::fmt::Write`
fn main() { let mut text = String::new(); text.$0write_str("a").unwrap(); }
//# ---
//# trap: the name of the trait is taken
//# title: Import `std::fmt::Write as _`
use std::io::Write;
fn main() { let mut text = String::new(); text.$0write_str("a").unwrap(); std::io::stdout().flush().unwrap(); }
//# ---
//# trap: a trait in the module would make another call ambiguous
mod a { pub trait Loud { fn say(&self) -> u8 { 1 } fn shout(&self) -> u8 { 2 } } impl Loud for u8 {} }
trait Soft { fn say(&self) -> u8 { 3 } }
impl Soft for u8 {}
fn other() -> u8 { 1u8.say() }
fn main() { assert_eq!(1u8.$0shout() + other(), 5); }
//# ---
//# trap: the import would hide a function that a glob brings
mod a { pub struct Pair(pub u8); }
mod b { pub fn Pair(_: u8) -> u8 { 7 } }
use b::*;
fn other() -> u8 { Pair(1) }
fn main() { let _: Option<$0Pair> = None; assert_eq!(other(), 7); }
//# ---
//# trap: a constant would turn a binding elsewhere into a pattern
mod a { pub const limit: u8 = 3; }
fn other(n: u8) -> u8 { match n { limit => limit + 1 } }
fn main() { assert_eq!($0limit + other(1), 5); }
//# ---
//# trap: an associated function of a trait
//# title: Import `std::str::FromStr`
fn main() { println!("{:?}", u8::$0from_str("1")); }
//# ---
//# trap: the module std is hidden, and the name is a keyword
//# edition: 2015 2018 2024
mod r#type { pub fn r#match() {} }
mod user { pub fn f() { $0r#match() } }
fn main() {}
//# ---
//# trap: a local module is called std
mod std {}
fn main() { let _: Option<$0BTreeSet<u8>> = None; }
//# ---
//# trap: inner attributes stay first, and self in a list imports no function
#![allow(unused)]
use m::x;
mod m { pub fn x() {} pub mod x { pub struct Y; } }
use m::{};
fn main() { x(); let _ = $0Y; }
//# ---
//# trap: a macro
mod m { macro_rules! one { () => { 1 } } pub(crate) use one; }
fn main() { println!("{}", $0one!()); }
//# ---
//# trap: the module is in a function
fn main() {
    mod local { pub struct Near; }
    let _ = $0Near;
}
//# ---
//# trap: an import with the same prefix is under another cfg
#[cfg(any())]
use std::collections::HashMap;
fn main() { let _ = $0VecDeque::<u8>::new(); }
//# ---
//# trap: a trait in the header of an impl
struct S; mod inner { impl $0Display for super::S { fn fmt(&self, _: &mut std::fmt::Formatter) -> std::fmt::Result { Ok(()) } } }
fn main() {}
//# ---
//# trap: only one Error is a trait
fn f() -> Box<dyn $0Error> { "a".into() }
fn main() {}
