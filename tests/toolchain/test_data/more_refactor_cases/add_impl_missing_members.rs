//# assist: add_impl_missing_members
//# title: Implement missing members
//# expect: applies
//# before: broken
//# ---
//# trap: lifetimes clash, arguments have defaults, and a projection loses its bound
mod m {
    pub struct Key;
    pub trait T<'a, I: Iterator, D = Vec<Key>, const N: usize = 2> {
        fn f<'b, U>(&'b self, a: &'a I::Item, d: D, k: [Key; N], u: U) -> &'b str where U: for<'c> Fn(&'c D);
    }
}
struct S<'b, 'c, U>(&'b &'c U);
impl<'b, 'c, U> m::T<'b, std::vec::IntoIter<U>> for S<'b, 'c, U> {$0}
fn main() {}
//# ---
//# trap: a dyn argument needs parentheses, and Result and todo mean something else
macro_rules! todo { () => { compile_error!("no") } }
trait T<X: ?Sized> { fn f(&self, x: &X) -> Result<u8, ()>; unsafe extern "C" fn g(_: u8); async fn h(&self) -> u8; }
mod m {
    struct Result;
    const x: u8 = 1;
    impl crate::T<dyn std::fmt::Debug + Send> for Result {$0}
}
fn main() {}
//# ---
//# trap: constants are used, and types have bounds
trait T { const N: usize; const NAME: &'static str; type A: std::fmt::Display; type B<'a>: Iterator<Item = u8> where Self: 'a; type E: std::error::Error; }
impl T for u8 {$0}
fn main() { println!("{} {}", <u8 as T>::N, u8::NAME); }
//# ---
//# trap: an impl Trait result
trait T {
    fn a(&self) -> impl Iterator<Item = &u8>;
    fn b(&self) -> impl std::future::Future<Output = u8> + Send;
    fn c(&self) -> impl std::fmt::Display;
    fn d(&self) -> impl Fn(u8) -> u8;
    fn e(&self) -> impl Sized;
}
impl T for u8 {$0}
fn main() {}
//# ---
//# trap: a member that is there shows the associated type
struct S;
impl Iterator for S {$0
    fn next(&mut self) -> Option<u32> { Some(1) } // the only one
}
fn main() { assert_eq!(S.next(), Some(1u32)); }
//# ---
//# trap: a where-clause is false for this type
trait T { fn f(&self) where Self: Clone; fn g(self) -> Self where Self: Sized; }
struct S;
impl T for S {$0}
fn main() {}
//# ---
//# trap: a variant has the name of the associated type
enum E { Error }
impl $0TryFrom<u8> for E {}
fn main() {}
//# ---
//# trap: traits of std
struct S;
impl std::future::Future for S {$0}
fn main() {}
//# ---
//# trap: a default argument is Self
struct S;
impl std::ops::Add for S {$0}
fn main() {}
//# ---
//# trap: the result is an alias in a module
struct S<H>(H);
impl<H> std::hash::Hash for S<H> {$0}
fn main() {}
//# ---
//# trap: io has its own Result
struct S;
impl std::io::Write for S {$0}
fn main() {}
//# ---
//# trap: two associated types depend on each other
struct S;
impl IntoIterator for S {$0}
fn main() {}
//# ---
//# trap: a macro declares the trait
mod m { pub struct Unit; macro_rules! declare { ($n:ident, $t:ty) => { pub trait T { fn $n(&self, a: &$t, b: $crate::m::Unit) -> Vec<Option<u8>>; } } } declare!(go, dyn Fn() + Send); }
impl m::T for u8 {$0}
fn main() {}
//# ---
//# trap: parameters have no names
//# edition: 2015
trait T { fn f(u8, &str); }
impl T for u8 {$0}
fn main() {}
//# ---
//# trap: the header leaves a lifetime unnamed that the result needs
trait T<'a> { fn f(&self, x: &'a u8) -> &'a u8; }
impl T<'_> for u8 {$0}
fn main() {}
//# ---
//# trap: a parameter of the impl hides a type of the signature
struct Item;
trait B { type X; } trait T: B { fn f(&self, x: Self::X, i: Item) -> <Self as B>::X; fn g<'a, S: 'a>(s: &'a S); }
struct S<Item>(Item); impl<Item> B for S<Item> { type X = u8; }
impl<Item> T for S<Item> {$0}
fn main() {}
