//# assist: add_missing_match_arms
//# ---
//# expect: applies
//# before: broken
//# trap: variants need a path and have fields
mod m { pub enum E { A, B(i32, i32), C { r#type: i32 } } }
fn main() { match $0m::E::A { m::E::A => println!("a") } }
//# ---
//# expect: applies
//# before: broken
//# trap: a pair of booleans and an option
fn main() { match $0(true, Some(1)) { (true, Some(_)) => println!("a") } }
