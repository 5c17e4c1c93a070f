//# assist: add_return_type
//# title: Add this function's return type
//# expect: either
//# trap: two reference parameters leave elision without an answer
//# before: broken
fn longer(left: &str, right: &str) { $0if left.len() > right.len() { left } else { right } }
fn main() { println!("{}", longer("a", "bb")); }
