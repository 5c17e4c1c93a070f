//# assist: destructure_struct_binding
//# ---
//# expect: applies
//# trap: the struct has a private field
mod m { pub struct P { pub a: i32, b: i32 } pub fn p() -> P { P { a: 1, b: 2 } } }
fn main() { let $0p = m::p(); println!("{}", p.a); }
//# ---
//# expect: either
//# trap: the struct has a destructor
struct P { s: String }
impl Drop for P { fn drop(&mut self) { println!("drop"); } }
fn main() { let $0p = P { s: "a".into() }; println!("{}", p.s); }
//# ---
//# expect: applies
//# trap: a tuple struct behind a mutable reference
struct P(i32, Vec<i32>);
fn f($0p: &mut P) { p.0 += 1; p.1.push(p.0); }
fn main() { let mut p = P(1, vec![]); f(&mut p); println!("{:?}", p.1); }
