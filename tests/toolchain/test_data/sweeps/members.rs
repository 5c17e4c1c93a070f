//# assist: add_impl_default_members inline_type_alias
//# ---
//# trap: default members
mod m {
    use std::fmt::Write;
    fn secret() -> u8 { 1 }
    pub fn open() -> u8 { 2 }
    pub struct Closed { n: u8 }
    pub trait Base { fn base(&self) -> u8 { 3 } }
    pub trait T<X: Default + std::fmt::Debug>: Base {
        const N: u8 = 4;
        fn name(&self) -> String { "trait".into() }
        fn greet(&self) -> String { format!("{} {} {:?}", self.name().len(), Self::N + self.base() + open(), X::default()) }
        fn hidden(&self) -> u8 { secret() }
        fn peek(&self, c: Closed) -> u8 { c.n }
        fn text(&self) -> String { let mut s = String::new(); s.write_str("a").unwrap(); s }
        fn count(&self) -> u32 { static N: std::sync::atomic::AtomicU32 = std::sync::atomic::AtomicU32::new(0); N.fetch_add(1, std::sync::atomic::Ordering::SeqCst) }
        fn twin(&self) -> Self where Self: Clone { self.clone() }
    }
    impl<A> Base for A {}
}
struct S;
impl S { const N: u8 = 50; fn name(&self) -> String { "inherent".into() } }
impl m::T<Vec<u8>> for S {} //+ add_impl_default_members
impl m::T<u8> for u8 {}
struct Count(u8);
impl Iterator for Count { type Item = f32; fn next(&mut self) -> Option<f32> { self.0 = self.0.checked_sub(1)?; Some(1.0) } } //+ add_impl_default_members
impl PartialEq for S { fn eq(&self, _: &S) -> bool { true } }
impl PartialOrd for S { fn partial_cmp(&self, _: &S) -> Option<std::cmp::Ordering> { None } }
impl std::io::Write for S { fn write(&mut self, b: &[u8]) -> std::io::Result<usize> { Ok(b.len()) } fn flush(&mut self) -> std::io::Result<()> { Ok(()) } }
impl Clone for Count { fn clone(&self) -> Count { Count(self.0) } }
fn main() { println!("{} {} {} {}", m::T::greet(&S), m::T::count(&S), m::T::count(&1u8), Count(3).count()); }
//# ---
//# trap: aliases
mod m {
    pub struct In;
    pub type Pair<A, B = Vec<A>> = (A, B, In);
    pub type Res<T> = Result<T, In>;
    pub type Item<I> = <I as Iterator>::Item;
    pub type Short<I: Iterator> = Option<I::Item>;
    pub type Text<'a> = &'a str;
    pub type Both<'a> = (&'a str, &'a str);
    pub type Call<T> = fn(T);
    pub type Obj = dyn std::fmt::Debug + Send;
    pub type Any = dyn std::any::Any;
    pub type Hr = for<'a> fn(&'a u8);
    pub type Row<const N: usize> = [u8; N];
}
struct Result;
fn a(_: m::Pair<u8>, _: m::Res<()>, _: m::Item<std::str::Chars>) {} //+ inline_type_alias
fn b<J: Iterator>(_: m::Short<J>, _: m::Short<std::ops::Range<u8>>, _: m::Row<{ 1 + 1 }>) {} //+ inline_type_alias
fn c(t: m::Text) -> m::Text { t } //+ inline_type_alias
fn d(t: m::Both) -> &str { t.0 }
fn e<'a>(_: m::Hr, x: &'a m::Obj, y: &m::Any) -> &'a m::Obj { y.type_id(); x } //+ inline_type_alias
fn f(_: m::Call<&str>) {}
fn g() -> std::fmt::Result { Ok(()) } //+ inline_type_alias
fn h() -> std::io::Result<u8> { Ok(1) } //+ inline_type_alias
struct W<'a, T>(&'a T);
impl<'a, T> W<'a, T> { fn new(x: &'a T) -> Self { W(x) } fn pick(_: Self, x: &u8) -> &u8 { x } } //+ inline_type_alias
fn main() { fn only(_: &'static str) {} f(only); }
