//# assist: rename
//# ---
//# expect: either
//# to: name
//# trap: a method would take over calls of a trait's
struct S;
trait T { fn name(&self) -> i32 { 1 } }
impl T for S {}
impl S { fn $0other(&self) -> i32 { 2 } }
fn main() { println!("{} {}", S.name(), S.other()); }
//# ---
//# expect: either
//# to: b
//# trap: a field would take over a field behind Deref
struct In { b: i32 }
struct Out { $0a: i32, i: In }
impl std::ops::Deref for Out { type Target = In; fn deref(&self) -> &In { &self.i } }
fn main() { let o = Out { a: 1, i: In { b: 2 } }; println!("{} {}", o.a, o.b); }
//# ---
//# expect: applies
//# to: First
//# trap: a variant is imported by a glob and named in a macro
enum E { $0A, B }
use E::*;
macro_rules! is_a { ($e:expr) => { matches!($e, A) } }
fn main() { println!("{} {}", is_a!(E::A), is_a!(B)); }
//# ---
//# expect: applies
//# to: width
//# trap: a named format argument has the local's name
fn main() { let $0w = 4; println!("{w:w$} {0:>w$}", 1); println!("{w}", w = w + 1); }
//# ---
//# expect: either
//# to: b
//# trap: the name is turned into a string
macro_rules! show { ($v:ident) => { println!("{} = {}", stringify!($v), $v) } }
fn main() { let $0a = 1; show!(a); }
//# ---
//# expect: applies
//# to: y
//# trap: the name is printed by a derive
#[derive(Debug)]
struct P { $0x: i32 }
fn main() { let _ = format!("{:?}", P { x: 1 }); }
