//# assist: merge_imports
//# expect: applies
//# ---
//# trap: globs, aliases and unnamed imports
mod a { pub trait T {} pub trait U {} pub mod b { pub fn f() {} } }
$0use a::T as _;
use a::U as _;
use a as c;
use a::b::*;
use a::b::{self as d};
use a::b;$0
fn main() { f(); d::f(); b::f(); c::b::f(); }
