//# assist: generate_delegate_trait
//# ---
//# expect: applies
//# trap: associated items and a generic method
trait Tr { type A; const N: i32; fn f<T>(&self, t: T) -> Self::A; fn s() -> i32; }
impl Tr for u8 { type A = u8; const N: i32 = 1; fn f<T>(&self, _: T) -> u8 { *self } fn s() -> i32 { 2 } }
struct W<T>($0u8, T);
fn main() {}
