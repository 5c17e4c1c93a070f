//# assist: add_impl_default_members
//# ---
//# expect: applies
//# trap: the default body names a private-looking neighbour
mod m { pub const K: i32 = 3; pub trait T { fn f(&self) -> i32 { K + helper() } } pub fn helper() -> i32 { 1 } }
struct S;
impl m::T for S {$0}
fn main() { println!("{}", m::T::f(&S)); }
