//# assist: generate_getter generate_setter generate_new generate_enum_is_method generate_from_impl_for_enum
//# ---
//# trap: structs
const size: u8 = 1;
struct A<'a, T: ?Sized + 'a, const N: usize = 1> where T: Send { //+ generate_new
    r#type: &'a mut T, size: [u8; N], next: Option<Box<Self>>, //+ generate_getter generate_setter
    #[cfg(any())] gone: Missing, call: Box<dyn Fn() + Send>, //+ generate_getter
}
#[repr(packed)] struct P { a: u32, b: String }
struct Tail { a: u8, rest: [u8] }
struct Two(String, String, Tail2); //+ generate_new
struct Tail2 { len: usize, text: String, clone: u8 }
impl std::ops::Deref for Tail2 { type Target = str; fn deref(&self) -> &str { &self.text } }
impl Clone for Tail2 { fn clone(&self) -> Self { Tail2 { len: 0, text: "c".into(), clone: 1 } } }
struct Special<T> { value: T }
impl Special<u8> { fn value(&self) {} fn new() {} }
fn main() { let t = Tail2 { len: 9, text: "ab".into(), clone: 0 }; println!("{} {}", t.len(), t.clone().text); }
//# ---
//# trap: enums
macro_rules! matches { () => {} }
enum E<T, I: Iterator> { Any(T), Item(I::Item), Boxed(Box<Self>), #[cfg(any())] Gone(Missing), HTTPError { code: u16 } } //+ generate_enum_is_method generate_from_impl_for_enum
enum N { Small(u8), Big(i32), Text(String), Again(String), Into(char), Empty }
impl From<u8> for N { fn from(n: u8) -> N { N::Small(n) } }
impl From<String> for N { fn from(n: String) -> N { N::Text(n) } }
impl Into<N> for char { fn into(self) -> N { N::Into(self) } }
trait Emptiness { fn is_empty(&self) -> bool { true } }
impl Emptiness for N {}
fn main() { let n = N::from(1); println!("{} {}", std::matches!(n, N::Small(_)), n.is_empty()); }
//# ---
//# trap: visibility
//# assist: change_visibility
mod a { fn f() -> u8 { 1 } struct Hidden; struct It; impl Iterator for It { type Item = Hidden; fn next(&mut self) -> Option<Hidden> { None } } }
mod b { pub fn f() -> u8 { 2 } pub struct Out; pub struct Gen; impl Iterator for Gen { type Item = Out; fn next(&mut self) -> Option<Out> { None } } }
mod c { pub struct W { n: u8, inner: In } pub struct In { pub n: u8 } impl W { fn get(&self) -> u8 { 1 } } impl In { pub fn get(&self) -> u8 { 2 } }
    impl std::ops::Deref for W { type Target = In; fn deref(&self) -> &In { &self.inner } } pub fn make() -> W { W { n: 1, inner: In { n: 2 } } } }
pub use c::make;
use a::*;
use b::*;
fn main() { println!("{} {} {}", f(), make().n, make().get()); }
