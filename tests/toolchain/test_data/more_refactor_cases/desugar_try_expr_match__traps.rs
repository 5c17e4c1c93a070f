//# assist: desugar_try_expr_match
//# ---
//# expect: applies
//# trap: an option in a closure, as a receiver
fn main() { let f = |o: Option<i32>| -> Option<i32> { Some(o$0?.abs() + 1) }; println!("{:?} {:?}", f(Some(-2)), f(None)); }
//# ---
//# expect: either
//# trap: Ok and Err are shadowed
enum Own { Ok, Err }
use Own::*;
fn f(r: Result<i32, i32>) -> Result<i32, i32> { let n = r$0?; let _ = (Ok, Err); Result::Ok(n) }
fn main() { println!("{:?}", f(Result::Err(1))); }
