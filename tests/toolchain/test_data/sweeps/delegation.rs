//# assist: generate_delegate_methods generate_delegate_trait
//# ---
//# trap: methods
mod m {
    pub struct Key;
    pub struct In<'a, T, const N: usize>(pub &'a [T; N]);
    impl<'a, T, const N: usize> In<'a, T, N> {
        pub fn first(&self) -> &'a T { &self.0[0] }
        pub fn with<U, const M: usize>(&mut self, (a, _): (U, Key), mut b: impl Copy) -> Self where U: Into<T> { In(self.0) }
        pub async unsafe fn wait(self) -> usize { N }
        pub fn sorted(&self) where T: Ord {}
        pub fn all(&self) -> impl Iterator<Item = &T> { self.0.iter() }
        fn private(&self) {}
    }
    impl<T: Clone> In<'_, T, 2> { pub fn pair(&self) -> (T, T) { loop {} } }
    impl In<'static, u8, 2> { pub fn bytes(&self) {} }
}
struct A<'x, U> { inner: m::In<'x, U, 2> } //+ generate_delegate_methods
struct B<'x>((), &'x m::In<'x, f32, 3>); //+ generate_delegate_methods
struct C { inner: m::In<'static, u8, 2> }
impl Drop for C { fn drop(&mut self) {} }
fn main() {}
//# ---
//# trap: traits
use std::fmt::Debug;
trait Base { fn base(&self) -> u8; }
trait Sub: Base { fn sub(&self) -> u8 { 1 } }
trait Build { fn build() -> Self; }
trait Full<'a, K, R = Self> { const N: usize; type Out<'b>: Debug where Self: 'b; fn get<'b, T>(&'b self, key: &'a u8, k: K, other: &R, t: T) -> Self::Out<'b>; fn plain(n: u8) -> u8; fn eat(self); }
trait Blanket {}
impl<T: Base> Blanket for T {}
#[derive(Debug, PartialEq, Clone, Hash)]
struct In<T>(T);
impl<T> Base for In<T> { fn base(&self) -> u8 { 1 } }
impl<T> Sub for In<T> {}
impl<T: Default> Build for In<T> { fn build() -> Self { In(T::default()) } }
impl<'a, K: Debug, T: Clone> Full<'a, K> for In<T> where K: Into<T> { const N: usize = 1; type Out<'b> = &'b u8 where T: 'b; fn get<'b, X>(&'b self, _: &'a u8, _: K, _: &Self, _: X) -> &'b u8 { &1 } fn plain(n: u8) -> u8 { n } fn eat(self) {} }
impl<T: Copy> Iterator for In<T> { type Item = T; fn next(&mut self) -> Option<T> { Some(self.0) } }
struct A<'a, K>(In<&'a K>); //+ generate_delegate_trait
struct NoClone;
struct B { inner: In<NoClone> }
impl Blanket for B {}
struct C<T: ?Sized> { inner: In<Box<T>> }
impl<T: ?Sized> IntoIterator for C<T> { type Item = u8; type IntoIter = std::iter::Empty<u8>; fn into_iter(self) -> Self::IntoIter { std::iter::empty() } }
trait Other { fn base(&self) -> u8 { 7 } }
struct D(In<u8>);
impl Other for D {}
fn main() { println!("{}", D(In(1)).base()); }
