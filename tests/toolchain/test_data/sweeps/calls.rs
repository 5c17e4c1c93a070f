//# assist: inline_call remove_unused_param convert_tuple_struct_to_named_struct
//# edition: 2021 2024
#![allow(warnings)]
use std::cell::RefCell;
use std::fmt::Debug;
struct Loud(&'static str); //+ convert_tuple_struct_to_named_struct
impl Drop for Loud { fn drop(&mut self) { println!("drop {}", self.0); } }
impl Loud {
    fn size(&self) -> usize { self.0.len() }
    fn finish(self) { println!("finish"); }
}
fn noisy(n: i32) -> i32 { println!("noisy {n}"); n }
fn kind<T>(_: T) -> &'static str { std::any::type_name::<T>() }
fn minus(a: i32, b: i32) -> i32 { b - a }
fn square(n: i32) -> i32 { n * n }
fn ignore(first: i32, _second: i32) -> i32 { first } //+ remove_unused_param
fn bumped(mut n: u8) -> u8 { n += 1; n }
fn flipped(n: u8) -> u8 { !n }
fn small() -> u8 { 7 }
fn set(old: i32, target: &mut i32) -> i32 { *target = 9; old }
fn sign(n: i32) -> i32 {
    for _ in 0..1 { if n < 0 { return -1; } }
    1
}
fn parsed(text: &str) -> Result<i32, std::num::ParseIntError> { Ok(text.parse::<i32>()? + 1) }
fn consume(_first: Loud, _: Loud) { let _inner = Loud("inner"); println!("body"); }
fn trimmed(text: &str) -> &str { text.trim() }
fn count(list: &RefCell<Vec<u8>>) -> usize { list.borrow().len() }
fn shown(value: &dyn Debug) -> String { format!("{value:?}") }
fn boxed() -> Box<dyn Debug> { Box::new(1) }
fn apply(f: impl FnOnce(&str) -> usize) -> usize { f("abc") }
fn make<T: Default + Debug>() -> String { format!("{:?}", T::default()) }
fn into_text<T: Into<String>>(value: T) -> usize { value.into().len() }
fn counter() -> u32 {
    use std::sync::atomic::{AtomicU32, Ordering};
    static COUNT: AtomicU32 = AtomicU32::new(0);
    COUNT.fetch_add(1, Ordering::Relaxed)
}
fn sum((a, b): (i32, i32)) -> i32 { a + b }
fn helper() -> i32 { 1 }
fn uses_helper() -> i32 { helper() + 1 }
trait Speak {
    fn word(&self) -> &'static str { "trait" }
    fn twice(&self) -> String { self.word().repeat(2) }
}
#[derive(Default, Debug)]
struct Dog;
impl Speak for Dog {}
impl Dog { fn word(&self) -> &'static str { "inherent" } }
fn speak<T: Speak>(speaker: &T) -> &'static str { speaker.word() }
struct Stack { items: Vec<usize>, top: usize }
impl Stack {
    fn new() -> Self { Self { items: Vec::new(), top: 0 } }
    fn len(&self) -> usize { self.items.len() }
    fn top(&self) -> usize { self.top }
    fn push(&mut self, item: usize) { self.items.push(item); self.top = item; }
    fn again(&mut self) { self.push(self.len()); } //+ inline_call
    fn label(&self, unused: &str) -> &str { "stack" } //+ remove_unused_param
}
mod shapes {
    pub struct Square { side: u32 }
    fn secret() -> u32 { 2 }
    pub const UNIT: u32 = 1;
    pub fn square() -> Square { Square { side: secret() } }
    pub fn unit() -> u32 { UNIT + super::small() as u32 }
    pub fn written() -> String { use std::fmt::Write; let mut s = String::new(); write!(s, "a").unwrap(); s }
    impl Square { pub fn side(&self) -> u32 { self.side } }
}
#[derive(Clone, Copy, PartialEq)]
struct Triple<T>(T, u8, (u8, u8)) where T: Copy; //+ convert_tuple_struct_to_named_struct
impl<T: Copy> Triple<T> {
    fn of(value: T) -> Self { Self(value, 1, (2, 3)) }
    fn last(self) -> u8 { let Self(.., (_, n)) = self; n + self.2.0 }
}
enum Shape { Dot(u8), Line(u8, u8) } //+ convert_tuple_struct_to_named_struct
#[derive(Debug)]
struct Printed(u8);

fn evaluation() {
    println!("{}", minus(noisy(1), noisy(2))); //+ inline_call
    println!("{}", square(noisy(3))); //+ inline_call
    println!("{}", ignore(1, noisy(4))); //+ inline_call
    let (a, b) = (1, 5);
    println!("{}", 2 * minus(b, a) - minus(noisy(b), noisy(a))); //+ inline_call
    let n = 1;
    println!("{} {n}", bumped(n)); //+ inline_call
    let mut x = 1;
    println!("{} {x}", set(x, &mut x)); //+ inline_call
    println!("{} {}", sum((1, 2)), square(1 + 2).pow(2)); //+ inline_call
}
fn typing() {
    println!("{}", flipped(1)); //+ inline_call
    println!("{}", kind(small())); //+ inline_call
    println!("{}", shown(&1)); //+ inline_call
    println!("{}", kind(boxed())); //+ inline_call
    println!("{}", apply(|text| text.len())); //+ inline_call
    println!("{}", make::<Vec<u8>>()); //+ inline_call
    println!("{} {} {}", into_text("a"), speak(&Dog), Dog.twice());
}
fn exits() -> Result<i32, std::num::ParseIntError> {
    for n in [-1, 1] { println!("{}", sign(n) * 2); } //+ inline_call
    println!("{}", parsed("x").is_err()); //+ inline_call
    parsed("1") //+ inline_call
}
fn lifetimes() {
    consume(Loud("first"), Loud("second")); //+ inline_call
    let loud = Loud("moved");
    loud.finish(); //+ inline_call
    println!("{}", Loud("temporary").size()); //+ inline_call
    println!("{}", trimmed(&String::from(" a "))); //+ inline_call
    let list = RefCell::new(vec![]);
    (count(&list), list.borrow_mut().push(1)); //+ inline_call
    println!("{} {}", counter(), counter());
}
fn names() {
    let helper = || 50;
    println!("{}", uses_helper() + helper()); //+ inline_call
    let mut stack = Stack::new(); //+ inline_call
    stack.push(stack.len()); //+ inline_call
    stack.again(); //+ inline_call
    let top = &stack.top();
    stack.push(4);
    println!("{top} {} {}", stack.label("a"), Stack::label(&stack, "b"));
    println!("{} {}", shapes::square().side(), shapes::written());
    println!("{}", shapes::unit()); //+ inline_call
}
fn tuples() {
    let triple = Triple::of('a');
    if triple == Triple('a', 1, (2, 3)) { println!("{} {}", triple.2.1, triple.last()); }
    for shape in [1].into_iter().map(Shape::Dot).chain([Shape::Line(1, 2)]) {
        match shape { Shape::Dot(..) => {}, Shape::Line(.., to) => println!("{to}") }
        println!("{:?} {}", Printed(1), matches!(triple, Triple(_, 1, ..)));
    }
}
fn main() { evaluation(); typing(); println!("{:?}", exits()); lifetimes(); names(); tuples(); }
