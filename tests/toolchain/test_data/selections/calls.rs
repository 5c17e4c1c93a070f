//# assist: inline_call remove_unused_param inline_local_variable
#![allow(warnings)]
use std::cell::{Cell, RefCell};
use std::collections::HashSet;
use std::fmt::Debug;
struct Loud(&'static str);
impl Drop for Loud { fn drop(&mut self) { println!("drop {}", self.0); } }
fn noisy(n: i32) -> i32 { println!("noisy {n}"); n }
fn kind<T>(_: T) -> &'static str { std::any::type_name::<T>() }

fn share(total: i32, people: i32) -> i32 { if noisy(people) == 0 { 0 } else { total / people } }
fn guarded(n: u8) -> u8 { if n > 0 { n - 1 } else { 0 } }
fn pick(list: [u8; 2], at: usize) -> u8 { if at < list.len() { list[at] } else { 0 } }
fn constants() { println!("{} {} {}", share(4, 0), guarded(0), pick([1, 2], 5)); }
fn either(first: bool, second: bool) -> bool { first || second }
fn repeat(n: i32) -> i32 { let mut sum = 0; for _ in 0..2 { sum += n; } sum }
fn later(n: i32) -> impl Fn() -> i32 { move || n }
fn before(old: i32, cell: &Cell<i32>) -> i32 { cell.set(5); old }
fn laziness() {
    println!("{}", either(true, noisy(1) > 0));
    println!("{}", repeat(noisy(2))); //+ inline_call
    let mut x = 1;
    let f = later(x);
    x = 2;
    let cell = Cell::new(1);
    println!("{} {x} {}", f(), before(cell.get(), &cell)); //+ inline_call
}
fn helper() -> i32 { 1 }
fn with_item(n: i32) -> i32 { fn helper() -> i32 { 100 } n + n + helper() }
fn with_constant(n: i32) -> i32 { const K: i32 = 7; n * K }
fn items() {
    const K: i32 = 2;
    println!("{} {}", with_item(helper()), with_constant(K)); //+ inline_call
}
fn length<const N: usize>(_: [u8; N]) -> usize { N * 2 }
fn largest<T: PartialOrd + Copy>(a: T, b: T) -> T { if a > b { a } else { b } }
fn total(items: impl IntoIterator<Item = u8>) -> u32 { items.into_iter().map(u32::from).sum() }
fn copy_of<T: Clone>(value: &T) -> T { value.clone() }
fn nothing<T>() -> Option<T> { None }
fn converted<T: From<u8>>(n: u8) -> T { n.into() }
fn generics() {
    println!("{} {}", length([1, 2]), kind(largest(1u8, 2))); //+ inline_call
    println!("{} {}", total([1, 2]), kind(copy_of(&"a"))); //+ inline_call
    println!("{} {}", kind(nothing::<u8>()), kind(converted::<u64>(1))); //+ inline_call
}
fn find(list: &[i32], wanted: i32) -> Option<usize> {
    'search: for (at, n) in list.iter().enumerate() { if *n == wanted { return Some(at); } }
    None
}
fn skip(n: i32) { if n == 1 { return; } println!("kept {n}"); }
fn half(n: i32) -> Option<i32> { let m = n.checked_sub(1)?; Some(m / 2) }
fn stop() -> ! { panic!() }
fn exits() {
    'search: for n in 0..3 {
        skip(if n == 2 { break } else { n }); //+ inline_call
        if find(&[0], n).is_some() { continue 'search; } //+ inline_call
        let Some(k) = half(n) else { stop() }; //+ inline_call
        match half(k) { Some(_) => skip(k), None => {} } //+ inline_call
    }
}
struct Account { name: String, log: RefCell<Vec<u8>>, guard: Loud }
impl Account {
    fn name(&self) -> &str { &self.name }
    fn name_mut(&mut self) -> &mut String { &mut self.name }
    fn entries(&self) -> usize { self.log.borrow().len() }
    fn into_name(self) -> String { self.name }
    fn renamed(mut self, name: &str) -> Self { self.name = format!("{name}!"); self }
    fn boxed(self: Box<Self>, unused: u8) -> usize { self.name.len() } //+ remove_unused_param
}
fn open() -> Account { Account { name: "a".into(), log: RefCell::default(), guard: Loud("account") } }
fn receivers() {
    let mut all = vec![Box::new(open())];
    all[0].name_mut().push('b'); //+ inline_call
    println!("{} {}", all[0].name(), open().name()); //+ inline_call
    match all[0].entries() { n => all[0].log.borrow_mut().push(n as u8) } //+ inline_call
    let name = open().renamed("c").into_name(); //+ inline_call
    println!("{name} {}", all.pop().unwrap().boxed(1)); //+ inline_call
}
fn hold(_guard: Loud, n: i32) -> i32 { noisy(n) }
fn peek(first: &Loud, second: Loud, third: Loud) { println!("{}", first.0); }
fn swap(a: &mut i32, b: &mut i32) { let tmp = *a; *a = *b; *b = tmp; }
fn count(n: i32, _step: i32, _text: String) -> i32 { n } //+ remove_unused_param
fn arguments() {
    println!("{}", hold(Loud("held"), 1) + noisy(2)); //+ inline_call
    peek(&Loud("first"), Loud("second"), Loud("third")); //+ inline_call
    let (mut tmp, mut a) = (1, 2);
    swap(&mut tmp, &mut a); //+ inline_call
    let text = String::new();
    println!("{tmp} {}", count(noisy(3), { a += 1; a }, text) + a);
}
fn identities() {
    let set: HashSet<u32> = (0..50).collect();
    println!("{}", set.iter().eq(set.iter()));
    let list = vec![1];
    println!("{}", list.as_ptr() == list.as_ptr());
    let number = 1;
    println!("{}", std::ptr::eq(&number, &number));
    let nan = 0.0f64 / 0.0;
    println!("{}", nan == nan);
}

fn main() { constants(); laziness(); items(); generics(); exits(); receivers(); arguments(); identities(); }
