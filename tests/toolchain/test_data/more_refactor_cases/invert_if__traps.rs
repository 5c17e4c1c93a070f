//# assist: invert_if
//# ---
//# expect: applies
//# trap: floats
fn main() { let x = f64::NAN; $0if x < 1.0 { println!("a") } else { println!("b") } }
//# ---
//# expect: applies
//# trap: the first branch fixes the type
fn main() { let v = $0if 1 > 2 { vec![1u8] } else { Vec::new() }; println!("{}", v.len()); }
