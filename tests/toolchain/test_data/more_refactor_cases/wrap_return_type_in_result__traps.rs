//# assist: wrap_return_type_in_result
//# ---
//# expect: applies
//# by_hand: allowed
//# trap: exits in loops, matches, macros and closures
macro_rules! quit { ($n:expr) => { return $n } }
fn f(n: i32) -> $0i32 { let g = |x: i32| { return x + 1; }; if n == 0 { return g(0); } match n { 1 => 5, _ => 'l: loop { loop { break 'l 7; } } } }
fn main() { let _ = f(1); }
//# ---
//# expect: either
//# by_hand: allowed
//# trap: a macro returns from the function
macro_rules! quit { () => { return 0 } }
fn f(n: i32) -> $0i32 { if n == 0 { quit!(); } n }
fn main() { let _ = f(1); }
