//# assist: add_impl_missing_members
//# ---
//# expect: either
//# before: broken
//# trap: associated types, constants, lifetimes and where-clauses
mod m { pub struct K; pub trait T<'a, A = u8> { type O<'b> where Self: 'b; const N: usize; fn f<'b, B>(&'b self, a: &'a A, k: K) -> Option<B> where B: From<A>; unsafe fn g(_: Self::O<'_>); } }
struct S;
impl<'b> m::T<'b> for S {$0}
fn main() {}
