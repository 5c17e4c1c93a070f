//# assist: generate_delegate_trait
//# expect: applies
//# ---
//# trap: the associated type and a bound mention the parameters and lifetimes of the impl
//# before: broken
mod m { pub trait Src { type Out; const K: u8; fn get(&mut self) -> Option<Self::Out>; fn name(&self) -> &str { "d" } }
 pub struct In<'a, T>(pub &'a T); impl<'a, T: Clone + 'a> Src for In<'a, T> where T: Send { type Out = (&'a T, T); const K: u8 = 1; fn get(&mut self) -> Option<Self::Out> { None } fn name(&self) -> &str { "in" } } }
struct W<'b, 'a, U> { n: &'a u8, $0f: m::In<'b, Vec<U>> }
fn main() { use m::Src; let v = vec![1]; let mut w = W { n: &1, f: m::In(&v) }; w.get(); assert_eq!(w.name(), "in"); }
//# ---
//# trap: a const parameter of the impl has the name of one of the struct
//# title: Generate delegate trait impl `Sz
//# before: broken
trait Sz<const M: usize> { fn sz(&self) -> [u8; M]; }
struct In<const N: usize>;
impl<const N: usize, const M: usize> Sz<M> for In<N> { fn sz(&self) -> [u8; M] { [N as u8; M] } }
struct W<const M: usize>($0In<3>);
fn main() { let x: [u8; 2] = W::<1>(In).sz(); }
//# ---
//# trap: a dyn argument is 'static, also behind a reference
//# expect: either
trait T { fn f(&self) -> u8; }
impl T for Box<dyn T> { fn f(&self) -> u8 { 1 } }
struct W { $0v: Box<dyn T> }
fn main() {}
//# ---
//# trap: a blanket impl covers the struct for some arguments
//# expect: either
trait M {} trait T { fn f(&self) -> u8; }
impl<X: M> T for X { fn f(&self) -> u8 { 1 } }
struct In; impl T for In { fn f(&self) -> u8 { 2 } }
struct W<A>($0In, A);
impl<A: Copy> M for W<A> {}
fn main() {}
//# ---
//# trap: the new impl takes over a call that went through Deref
//# expect: either
trait T { fn f(&self) -> u8; }
struct A; struct B; impl T for A { fn f(&self) -> u8 { 1 } } impl T for B { fn f(&self) -> u8 { 2 } }
struct W { $0a: A, b: B }
impl std::ops::Deref for W { type Target = B; fn deref(&self) -> &B { &self.b } }
fn main() { println!("{}", W { a: A, b: B }.f()); }
//# ---
//# trap: the new impl takes over a call of the impl for a reference
//# expect: either
trait T { fn f(self) -> u8; }
struct A; impl T for A { fn f(self) -> u8 { 1 } }
struct W { $0a: A }
impl T for &W { fn f(self) -> u8 { 2 } }
fn main() { println!("{}", W { a: A }.f()); }
//# ---
//# trap: generic methods, impl Trait, and a function without self
//# before: broken
trait T<X = u8> { fn f<X2: Into<X>>(&self, _: X2, it: impl Iterator<Item = X>) -> impl Iterator<Item = X>; fn id() -> &'static str; fn boxed(self: Box<Self>) -> u8 { 0 } }
struct A; impl T for A { fn f<Q: Into<u8>>(&self, _: Q, it: impl Iterator<Item = u8>) -> impl Iterator<Item = u8> { it } fn id() -> &'static str { "a" } }
struct W<X2> { $0a: A, x: X2 }
fn main() { W::<u8>::id(); }
