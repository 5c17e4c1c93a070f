//# assist: add_return_type
//# title: Add this function's return type
//# expect: applies
//# trap: a closure has no name, and is returned as `impl Fn`
//# before: broken
fn adder(by: u8) $0{ move |n: u8| n + by }
fn main() { println!("{}", adder(3)(4)); }
