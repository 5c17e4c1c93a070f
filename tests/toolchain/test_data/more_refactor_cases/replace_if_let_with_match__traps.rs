//# assist: replace_if_let_with_match
//# ---
//# expect: applies
//# trap: an else-if chain on different values
fn main() { let (a, b) = (None::<i32>, Some(2)); $0if let Some(x) = a { println!("a{x}") } else if let Some(y) = b { println!("b{y}") } else { println!("none") } }
//# ---
//# expect: applies
//# trap: the else branch uses the moved scrutinee
fn main() { let r: Result<String, String> = Err("e".into()); $0if let Ok(s) = &r { println!("{s}") } else { println!("{r:?}") } }
//# ---
//# expect: either
//# trap: an effectful scrutinee is tested twice
fn tick(n: i32) -> i32 { println!("tick {n}"); n }
fn main() { $0if let 1 = tick(2) { println!("a") } else if let 2 = tick(2) { println!("b") } }
