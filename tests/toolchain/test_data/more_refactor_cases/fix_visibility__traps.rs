//# assist: fix_visibility
//# ---
//# expect: applies
//# before: broken
//# trap: a private field
mod m { pub struct P { x: i32 } pub fn p() -> P { P { x: 1 } } }
fn main() { println!("{}", m::p().$0x); }
