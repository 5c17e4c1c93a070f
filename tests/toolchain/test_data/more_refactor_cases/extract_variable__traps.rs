//# assist: extract_variable
//# ---
//# expect: either
//# trap: the right side of && runs only sometimes
fn tick(n: i32) -> i32 { println!("tick {n}"); n }
fn main() { let go = tick(0) > 0 && $0tick(1)$0 > 0; println!("{go}"); }
//# ---
//# expect: either
//# trap: a while condition runs each round
fn main() { let mut v = vec![1, 2, 3]; while $0v.len()$0 > 1 { v.pop(); } println!("{v:?}"); }
//# ---
//# expect: either
//# trap: an earlier argument has an effect
fn tick(n: i32) -> i32 { println!("tick {n}"); n }
fn main() { let r = tick(1).max($0tick(2)$0); println!("{}", r); }
//# ---
//# expect: applies
//# trap: an arm without braces binds what the expression uses
fn main() { let n = match Some(2) { Some(x) => $0x * 3$0 + 1, None => 0 }; println!("{n}"); }
//# ---
//# expect: applies
//# trap: a closure without braces binds what the expression uses
fn main() { let f = |x: i32| $0x * 3$0 + 1; println!("{}", f(2)); }
//# ---
//# expect: either
//# trap: a guard held by a temporary would live on
use std::cell::RefCell;
fn main() { let c = RefCell::new(1); let n = *$0c.borrow()$0 + 1; *c.borrow_mut() = n; println!("{}", c.borrow()); }
//# ---
//# expect: either
//# trap: the value borrows from a temporary
fn main() { let n = $0String::from(" a ").trim()$0.len(); println!("{n}"); }
//# ---
//# expect: applies
//# trap: the receiver is mutated, so the variable needs mut
fn main() { let n = $0[1, 2].into_iter()$0.next(); println!("{n:?}"); }
//# ---
//# expect: applies
//# trap: the name must not hide a local used later
fn main() { let var_name = 5; let len = 7; let s = "ab"; let n = $0s.len()$0 + 1; println!("{n} {var_name} {len}"); }
//# ---
//# expect: either
//# trap: the condition of an else-if runs only if the first fails
fn main() { let v: Vec<i32> = vec![]; if v.is_empty() { println!("none") } else if $0v[0]$0 > 1 { println!("big") } }
//# ---
//# expect: either
//# trap: a closure loses the signature that its place gave it
fn main() { let v = vec!["a", "bb"]; let n = v.iter().filter($0|s| s.len() > 1$0).count(); println!("{n}"); }
//# ---
//# expect: applies
//# trap: a shorthand-free record value inside a macro
struct P { x: i32 }
fn main() { let v = vec![P { x: $01 + 2$0 }]; println!("{}", v[0].x); }
