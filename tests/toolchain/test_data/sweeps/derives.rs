//# assist: replace_derive_with_manual_impl
use std::hash::{DefaultHasher, Hash, Hasher};
#[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash, Default)] //+ replace_derive_with_manual_impl
struct S<'a, H> { r#type: &'a str, f: H, other: Odd }
#[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash, Default)]
struct Odd(u8);
impl Odd { fn clone(&self) -> Odd { Odd(99) } }
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash, Default)] //+ replace_derive_with_manual_impl
#[repr(u8)]
enum E<T> { A(T, u8) = 5, B { x: u8 }, #[default] C = 1, D }
#[derive(Debug, Clone, Copy, PartialEq, PartialOrd, Hash)]
#[repr(packed)]
struct P<T>(u8, T);
#[derive(std::fmt::Debug, Clone)]
struct Items<I: Iterator>(Option<I::Item>);
#[derive(Debug, Hash)]
enum One { Only(u8) }
#[derive(Debug, PartialEq)]
struct Tail<T: ?Sized>(u8, T);
#[derive(Debug, Clone, PartialEq, PartialOrd)]
enum Never {}
#[derive(PartialEq)]
struct Key(u8);
const KEY: Option<Key> = Some(Key(1));
#[derive(Debug, Clone, PartialEq, PartialOrd, Hash, Default)] //+ replace_derive_with_manual_impl
struct Partly { #[cfg(all())] on: u8, #[cfg(any())] off: Missing }
fn hash(value: impl Hash) -> u64 { let mut state = DefaultHasher::new(); value.hash(&mut state); state.finish() }
fn main() {
    let (a, b) = (S { r#type: "a", f: 1, other: Odd(2) }, S::default());
    println!("{a:?} {:#?} {} {:?} {:?} {}", a.clone(), a == b, a.partial_cmp(&b), a.cmp(&b), hash(&a));
    let all = [E::A(1, 2), E::A(1, 3), E::B { x: 1 }, E::default(), E::D];
    for x in all { for y in all { print!("{:?} {} {:?} {:?} {} ", x.clone(), x == y, x.partial_cmp(&y), x.cmp(&y), hash(x)); } }
    println!("{:?} {} {:?} {}", P(1, 2u32).clone(), hash(P(1, 2u32)), P(1, f32::NAN).partial_cmp(&P(1, 0.0)), hash(One::Only(1)));
    println!("{}", matches!(Some(Key(1)), KEY));
}
