//# assist: flip_comma
//# ---
//# expect: either
//# trap: arguments with effects
fn tick(n: i32) -> i32 { println!("tick {n}"); n }
fn main() { let r = i32::max(tick(1)$0, tick(2)); println!("{}", r); }
