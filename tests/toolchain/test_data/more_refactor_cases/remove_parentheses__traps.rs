//# assist: remove_parentheses
//# ---
//# expect: either
//# trap: a cast before a less-than
fn main() { let a = 1u8; let r = $0(a as i32) < 2; println!("{}", r); }
