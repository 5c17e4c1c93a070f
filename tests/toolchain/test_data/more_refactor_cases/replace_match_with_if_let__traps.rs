//# assist: replace_match_with_if_let
//# ---
//# expect: either
//# trap: an arm has a guard
fn main() { $0match Some(1) { Some(n) if n > 3 => println!("big"), _ => println!("other") } }
//# ---
//# expect: applies
//# trap: the scrutinee is a record
struct P { x: i32 }
fn main() { let p = P { x: 1 }; $0match (P { x: p.x }) { P { x: 1 } => println!("one"), _ => {} } }
//# ---
//# expect: applies
//# trap: the scrutinee has a lazy operator
fn main() { let (a, b) = (true, false); $0match a && b { true => println!("t"), false => println!("f") } }
