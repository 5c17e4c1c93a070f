//# assist: generate_getter
//# expect: applies
//# ---
//# trap: a macro calls a trait method of the same name
//# expect: either
struct S { $0n: u8 }
trait T { fn n(&self) -> u8 { 9 } } impl<X> T for X {}
macro_rules! c { ($e:expr, $m:ident) => { $e.$m() } }
fn main() { println!("{}", c!(S { n: 1 }, n)); }
