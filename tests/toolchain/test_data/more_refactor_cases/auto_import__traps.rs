//# assist: auto_import
//# ---
//# expect: applies
//# before: broken
//# title: Import `std::fmt::Write
//# trap: a trait for a method, inside a nested module
mod a { pub fn f() { let mut s = String::new(); s.$0write_str("x").unwrap(); println!("{s}"); } }
fn main() { a::f(); }
