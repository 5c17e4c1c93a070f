//# assist: generate_new
//# expect: applies
//# ---
//# trap: a trait's new is called through an alias
//# expect: either
struct $0S<T>(T);
trait N { fn new() -> u8 { 3 } } impl<T> N for S<T> {}
type A = S<u8>;
fn main() { println!("{} {}", <S<u8>>::new(), A::new()); }
//# ---
//# trap: a trait's new is called by its trait, and fields are named like a keyword and a variant
struct $0S { r#fn: u8, None: u8, value: fn(&u8) }
trait N { fn new() -> u8 { 3 } } impl N for S {}
fn main() { println!("{}", <S as N>::new()); }
