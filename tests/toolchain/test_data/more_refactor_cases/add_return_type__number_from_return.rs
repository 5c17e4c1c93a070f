//# assist: add_return_type
//# title: Add this function's return type
//# expect: applies
//# trap: the literal at the end has the type of an earlier `return`
//# before: broken
fn clamp(n: u64) { if n < 9 { return n; } $09 }
fn main() { println!("{}", clamp(3) + 1u64); }
