//# assist: inline_local_variable
//# ---
//# expect: either
//# trap: an effect would be repeated
fn tick(n: i32) -> i32 { println!("tick {n}"); n }
fn main() { let $0a = tick(1); println!("{}", a + a); }
//# ---
//# expect: either
//# trap: an operand changes in between
fn main() { let mut x = 1; let $0a = x + 1; x = 10; println!("{} {x}", a); }
//# ---
//# expect: applies
//# trap: precedence, and a method on a negative number
fn main() { let $0a = -2i32 + 1; println!("{} {}", a.abs(), 3 - a); }
//# ---
//# expect: applies
//# trap: a shorthand field
struct P { x: i32 }
fn main() { let $0x = 1 + 2; let p = P { x }; println!("{}", p.x); }
//# ---
//# expect: applies
//# trap: a record in a condition
#[derive(PartialEq)] struct P { x: i32 }
fn main() { let $0p = P { x: 1 }; if p == (P { x: 1 }) { println!("same"); } }
//# ---
//# expect: either
//# trap: the single use is in a loop
fn tick(n: i32) -> i32 { println!("tick {n}"); n }
fn main() { let $0a = tick(1); for _ in 0..2 { println!("{}", a); } }
//# ---
//# expect: either
//# trap: the value is borrowed past its statement
fn main() { let $0s = String::from("a b"); let w = s.split(' ').next().unwrap(); println!("{w}"); }
//# ---
//# expect: either
//# trap: a destructor would run earlier
struct Loud(&'static str);
impl Drop for Loud { fn drop(&mut self) { println!("drop {}", self.0); } }
fn main() { let $0g = Loud("g"); println!("{}", g.0); println!("end"); }
//# ---
//# expect: either
//# trap: the use is in a closure that runs later
fn main() { let c = std::cell::Cell::new(1); let $0a = c.get(); let f = || a; c.set(2); println!("{}", f()); }
//# ---
//# expect: applies
//# trap: a field that is called
struct S { f: fn() -> i32 }
fn main() { let s = S { f: || 4 }; let $0g = s.f; println!("{}", g()); }
