//# assist: add_return_type
//# title: Add this function's return type
//# expect: applies
//# trap: without a reference parameter, `&str` has no lifetime to take
//# before: broken
fn greeting(formal: bool) { if formal { $0"good day" } else { "hi" } }
fn main() { println!("{}", greeting(true)); }
