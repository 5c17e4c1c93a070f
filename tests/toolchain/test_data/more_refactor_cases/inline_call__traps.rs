//# assist: inline_call
//# ---
//# expect: applies
//# trap: an argument with an effect is used twice
fn tick(n: i32) -> i32 { println!("tick {n}"); n }
fn sq(x: i32) -> i32 { x * x }
fn main() { println!("{}", $0sq(tick(3))); }
//# ---
//# expect: applies
//# trap: arguments are used in the other order
fn tick(n: i32) -> i32 { println!("tick {n}"); n }
fn sub(a: i32, b: i32) -> i32 { b - a }
fn main() { println!("{}", $0sub(tick(1), tick(2))); }
//# ---
//# expect: either
//# trap: the body returns early
fn f(x: i32) -> i32 { if x > 0 { return 1; } 2 }
fn main() { let n = $0f(1); println!("{n}"); }
//# ---
//# expect: applies
//# trap: an unused argument has an effect
fn tick(n: i32) -> i32 { println!("tick {n}"); n }
fn f(_x: i32) -> i32 { 2 }
fn main() { println!("{}", $0f(tick(1))); }
//# ---
//# expect: applies
//# trap: the parameter gave a literal its type
fn f(x: u8) -> u32 { x.count_zeros() }
fn main() { println!("{}", $0f(1)); }
//# ---
//# expect: applies
//# trap: the body names an item of another module
mod m { pub const K: i32 = 2; pub fn f(x: i32) -> i32 { x * K } }
const K: i32 = 9;
fn main() { println!("{} {K}", m::$0f(1 + 1)); }
//# ---
//# expect: applies
//# trap: a mutable parameter is a copy
fn f(mut x: i32) -> i32 { x += 1; x }
fn main() { let a = 1; println!("{} {a}", $0f(a)); }
//# ---
//# expect: applies
//# trap: a generic parameter is named in the body
fn size<T>() -> usize { std::mem::size_of::<T>() }
fn main() { println!("{}", $0size::<u16>()); }
//# ---
//# expect: applies
//# trap: a method with an auto-borrowed receiver
struct C(i32);
impl C { fn bump(&mut self, by: i32) { self.0 += by; } }
fn main() { let mut c = C(1); c.$0bump(2); println!("{}", c.0); }
//# ---
//# expect: applies
//# trap: the argument was coerced
fn n(s: &str) -> usize { std::mem::size_of_val(s) }
fn main() { let s = String::from("abc"); println!("{}", $0n(&s)); }
//# ---
//# expect: either
//# trap: an argument passed by value is dropped at the call's end
struct Loud(&'static str);
impl Drop for Loud { fn drop(&mut self) { println!("drop {}", self.0); } }
fn eat(l: Loud) { println!("{}", l.0); }
fn main() { let l = Loud("a"); $0eat(l); println!("end"); }
//# ---
//# expect: applies
//# trap: a parameter is captured by a format string
fn hi(name: &str) { println!("hi {name}"); }
fn main() { let name = "x"; $0hi("y"); println!("{name}"); }
