//# assist: apply_demorgan
//# ---
//# expect: applies
//# trap: three operands under a negation
fn main() { for n in 0..4 { let r = !(n == 1 $0|| n > 2 || n % 2 == 0 && n != 0); println!("{}", r); } }
//# ---
//# expect: applies
//# trap: the result is a receiver
fn main() { let (a, b) = (true, false); let r = (!a $0|| b).then_some(1); println!("{:?}", r); }
//# ---
//# expect: applies
//# trap: sets are partially ordered by a custom impl
#[derive(PartialEq)] struct P;
impl PartialOrd for P { fn partial_cmp(&self, _: &P) -> Option<std::cmp::Ordering> { None } }
fn main() { let r = P < P $0|| P > P; println!("{}", r); }
