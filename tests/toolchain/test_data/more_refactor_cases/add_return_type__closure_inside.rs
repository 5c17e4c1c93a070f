//# assist: add_return_type
//# title: Add this function's return type
//# expect: applies
//# trap: the type holds a closure, which has no name
//# before: broken
fn doubles(limit: u8) { $0(0..limit).map(|n| n * 2) }
fn main() { println!("{:?}", doubles(3).collect::<Vec<_>>()); }
