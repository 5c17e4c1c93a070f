//# assist: generate_function
//# title: Generate \w+ (function|method)
//# expect: applies
//# before: broken
//# ---
//# trap: generic parameters with bounds, and arguments with one name
fn f<T: Iterator, U: ?Sized, const N: usize>(a: T, b: &U, c: [u8; N], d: impl Fn(u8)) -> Option<T::Item> where T::Item: Clone { $0g(a, b, b, c, d) }
fn main() {}
//# ---
//# trap: the result is awaited, and passed on by ?
async fn f() -> Result<u8, String> { let n: u8 = $0g(1).await?; Ok(n) }
fn main() {}
//# ---
//# trap: a method of a generic type in another module
mod m { pub struct S<T>(pub T); }
fn f<U: Clone>(s: &m::S<U>, u: U) -> U { s.$0pick(u, "a") }
fn main() {}
//# ---
//# trap: a method beside the caller
struct S<'a, T> { a: &'a T }
impl<'a, T> S<'a, T> { fn f<V>(&mut self, v: V) -> &'a T { self.$0g(v, self.a) } }
fn main() {}
//# ---
//# trap: a constructor
struct S;
fn f() { let s = S::$0new(1.5, 'a'); }
fn main() {}
//# ---
//# trap: a constructor of a generic type
struct S<T>(T);
fn f() -> S<u8> { S::$0new(1u8) }
fn main() {}
//# ---
//# trap: a type is local to the caller
fn f() { struct Local; if $0g(Local) {} }
fn main() {}
//# ---
//# trap: the types must be spelled for the other module
use std::collections::HashMap;
struct Own;
mod m { pub fn other() {} }
fn f(map: &mut HashMap<String, Own>) -> Own { m::$0g(map, |x: u8| x + 1, f) }
fn main() {}
//# ---
//# trap: the result outlives an argument
fn f<'a>(long: &'a str) -> &'a str { let short = String::new(); $0g(long, &short) }
fn main() {}
//# ---
//# trap: the result is known only from a later use
fn take(_: u64) {}
fn f() { let n = $0g(); take(n); }
fn main() {}
//# ---
//# trap: in a macro, under a comparison
fn f(n: u16) { assert!($0g(n) > n + 1); }
fn main() {}
//# ---
//# trap: the caller is const
const fn f(r#type: u8) -> u8 { $0g(r#type) + 1 }
fn main() {}
//# ---
//# trap: the caller is a trait's member
trait T { fn f(&self) -> usize { $0g(self, (1..3).map(|x: u8| x)) } }
fn main() {}
//# ---
//# trap: the result is matched
fn take(_: String) {}
fn f() { if let Some(text) = $0g() { take(text) } }
fn main() {}
//# ---
//# trap: the result is borrowed
fn take(_: &str) {}
fn f() { take(&$0g::<u8>()) }
fn main() {}
//# ---
//# trap: a method is called from a trait's impl
struct S;
impl std::fmt::Display for S { fn fmt(&self, f: &mut std::fmt::Formatter) -> std::fmt::Result { self.$0show(f) } }
fn main() {}
//# ---
//# trap: the result is iterated
fn f() -> u32 { let mut sum = 0u32; for n in $0g() { sum += n; } sum }
fn main() {}
//# ---
//# trap: the result is compared by a macro
fn f() { assert_eq!($0g("a"), Some(3u8)); }
fn main() {}
//# ---
//# trap: the result is only printed
fn f() { let n = $0g(); println!("{n} {:?}", n); }
fn main() {}
//# ---
//# trap: the call goes through super, and gives a field its value
struct P { v: Vec<u8> }
mod a { pub mod b { pub fn f(v: &mut Vec<u8>) -> crate::P { crate::P { v: super::$0g(v, &[1u8, 2], (1u8, "a")) } } } }
fn main() {}
//# ---
//# trap: a result parameter that only a bound mentions, and a closure
fn f<T: Clone + Into<U>, U: Default>(t: T) -> U { let k = 1u8; $0g(t.clone(), move || k, &t) }
fn main() {}
//# ---
//# trap: the receiver is boxed, and the types are in other modules
mod m { pub enum E<'a> { A(&'a u8) } }
struct Own;
fn f(e: Box<m::E>) -> Own { e.$0go(Own) }
fn main() {}
//# ---
//# trap: the result must be 'static
fn f(s: &str) -> &'static str { $0g(s) }
fn h<'a, 'b>(a: &'a mut Vec<&'b str>) {}
fn main() {}
//# ---
//# trap: the argument is a parameter of a closure
fn f(v: Vec<u8>) -> Vec<bool> { v.into_iter().filter(|x| $0g(x)).map(|x| x > 1).collect() }
fn main() {}
//# ---
//# trap: bounds mention other parameters and a lifetime
struct H<F: Fn(A), A>(F, A); struct K<I: Iterator<Item = u8>>(I);
fn f<'x, F, A: 'x, I>(h: &H<F, A>, k: K<I>) where F: Fn(A), I: Iterator<Item = u8> + 'x { $0g(h, k); }
fn main() {}
