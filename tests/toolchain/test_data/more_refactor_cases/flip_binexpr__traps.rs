//# assist: flip_binexpr
//# ---
//# expect: either
//# trap: both sides have effects
fn tick(n: i32) -> i32 { println!("tick {n}"); n }
fn main() { let r = tick(1) $0+ tick(2); println!("{}", r); }
//# ---
//# expect: either
//# trap: the operator is not commutative for strings
fn main() { let s = String::from("a") $0+ "b"; println!("{s}"); }
//# ---
//# expect: applies
//# trap: a chain keeps its grouping
fn main() { let (a, b, c) = (8, 3, 2); let r = a - b $0+ c; println!("{}", r); }
//# ---
//# expect: either
//# trap: the left side guards the right
fn main() { let v: Vec<i32> = vec![]; let r = !v.is_empty() $0&& v[0] > 0; println!("{}", r); }
//# ---
//# expect: either
//# trap: subtraction
fn main() { let r = 5 $0- 3; println!("{}", r); }
