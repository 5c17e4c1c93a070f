//# assist: extract_variable extract_constant extract_function inline_local_variable inline_call
//# edition: 2024
#![allow(warnings)]
use std::cell::{Cell, RefCell};
use std::collections::BTreeMap;
use std::fmt::{self, Debug, Display};
use std::rc::Rc;
use std::sync::Mutex;
struct Loud(&'static str);
impl Drop for Loud { fn drop(&mut self) { println!("drop {}", self.0); } }
fn noisy(n: i32) -> i32 { println!("noisy {n}"); n }
fn kind<T>(_: T) -> &'static str { std::any::type_name::<T>() }
macro_rules! give_up { ($e:expr) => { return Err($e.into()) }; }
macro_rules! maybe { ($c:expr, $e:expr) => { if $c { println!("{}", $e); } }; }

fn short_circuits() {
    let list: Vec<i32> = Vec::new();
    let zero = list.len() as i32;
    println!("{}", list.is_empty() || list[0] > 0);
    println!("{}", zero != 0 && 10 / zero > 1);
    let fallback = Some(1).unwrap_or_else(|| noisy(2));
    maybe!(zero > 0, noisy(3));
    debug_assert!(noisy(4) > 0);
    println!("{}", if let Some(first) = list.first() && *first > 1 { first + 1 } else { fallback });
}
fn iterators() {
    let mut letters = "abcd".chars();
    let first = letters.next();
    let second = letters.next();
    println!("{second:?} {first:?}");
    let mut stack = vec![1, 2, 3];
    let top = stack.pop();
    println!("{} {:?}", stack.len(), top);
    while let Some(n) = stack.pop() { println!("{}", n + stack.len()); }
    let range = 0..2;
    for i in range { stack.push(i); }
    let doubled = stack.iter().map(|n| noisy(*n as i32));
    println!("lazy");
    println!("{}", doubled.sum::<i32>());
}
fn locks() {
    let lock = Mutex::new(1);
    let seen = *lock.lock().unwrap();
    *lock.lock().unwrap() += seen;
    println!("{}", lock.try_lock().is_ok());
    {
        let _held = lock.lock().unwrap();
        let free = lock.try_lock().is_ok();
        println!("{free}");
    }
    let shared = Rc::new(Cell::new(1));
    let other = shared.clone();
    println!("{}", Rc::strong_count(&shared));
    other.set(other.get() + 1);
}
static TICKS: std::sync::atomic::AtomicI32 = std::sync::atomic::AtomicI32::new(0);
fn tick() -> i32 { TICKS.fetch_add(1, std::sync::atomic::Ordering::Relaxed) }
fn hidden_state() {
    let a = tick();
    let b = tick();
    let mut slots = [0; 4];
    slots[(tick() - a) as usize] = tick() - b;
    println!("{slots:?}");
}
#[derive(Clone, Copy, Debug, Default)]
struct Counter { hits: u32 }
impl Counter {
    fn hit(&mut self) -> u32 { self.hits += 1; self.hits }
    fn with(mut self, hits: u32) -> Self { self.hits = hits; self }
}
fn copies() {
    let mut pair = (Counter::default(), [1, 2]);
    pair.0.hit();
    let mut own = pair.0;
    own.hit();
    let (ref mut first, _) = pair;
    first.hit();
    for n in &mut pair.1 { *n += 1; }
    match pair.1 { [ref mut a, _] => *a = 9 }
    let (a, b) = (pair.0.with(7).hits, pair.0.hits + pair.0.hit());
    println!("{pair:?} {own:?} {a} {b}");
}
fn shadows() {
    let x = 1;
    let y = x + 1;
    let f = |x: i32| x + y;
    let var_name = 5;
    { let x = 10; println!("{}", y + x + var_name); }
    let x = x * 2;
    let noisy = noisy(x);
    for x in 0..2 { println!("{}", f(x) + noisy); }
}
fn checked(text: &str) -> Result<u8, Box<dyn std::error::Error>> {
    let _scope = Loud("scope");
    if text.is_empty() { give_up!("empty"); }
    let n: u8 = text.parse()?;
    let half = match n.checked_sub(1) { Some(m) => m / 2, None => return Ok(0) };
    let all: Option<Vec<u8>> = (0..half).map(|k| { let m = k.checked_add(1)?; Some(m * 2) }).collect();
    let label = 'found: { if half > 1 { break 'found "big"; } "small" };
    println!("{all:?} {label}");
    Ok(half)
}
fn errors() { for text in ["", "x", "0", "5"] { println!("{}", checked(text).is_ok()); } }
enum Tree<T> { Leaf(T), Fork(Box<Tree<T>>, Box<Tree<T>>) }
impl<T: Display> Display for Tree<T> {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::Leaf(value) => value.fmt(f),
            Tree::Fork(left, right) => {
                write!(f, "({left} ")?;
                right.fmt(f)?;
                f.write_str(")")
            }
        }
    }
}
fn leftmost<T, const N: usize>(trees: &mut [Tree<T>; N]) -> &mut T {
    let mut at = &mut trees[N - 1];
    loop {
        match at { Tree::Leaf(value) => return value, Tree::Fork(left, _) => at = left }
    }
}
fn trees() {
    let mut trees = [Tree::Fork(Box::new(Tree::Leaf(1)), Box::new(Tree::Leaf(2)))];
    *leftmost(&mut trees) += 4;
    println!("{}", trees[0]);
}
fn perform(job: &mut dyn FnMut(u8) -> u8, finish: impl FnOnce(u8) -> String) -> String {
    let once = job(1);
    finish(job(once))
}
fn callables() {
    let mut calls = 0;
    let mut job = |n| { calls += 1; n + 1 };
    let suffix = String::from("!");
    let text = perform(&mut job, move |n| n.to_string() + &suffix);
    let pick: fn(i32) -> i32 = if calls > 1 { noisy } else { i32::abs };
    let name = "thread";
    let size = std::thread::spawn(move || name.len()).join().unwrap();
    println!("{text} {} {size}", pick(calls));
}
fn ownership() {
    let mut text = String::new();
    for word in ["a", "b"] {
        text = text + word;
        let owned = word.to_string();
        let mut map = BTreeMap::new();
        map.insert(owned, Loud("value"));
        println!("{}", map.len());
    }
    let boxed = Box::new(text);
    let inner = *boxed;
    let size = inner.len();
    let moved = inner;
    println!("{moved} {size}");
}
fn literals() {
    let ratio = 1.;
    let third: f32 = ratio / 3.0;
    let bytes = b"ab";
    let shift = 1 << 7;
    let top: u8 = shift;
    let text = "a {} \
        b";
    let least: i8 = -128;
    println!("{third} {} {} {top} {text} {least} {}", kind(ratio), kind(bytes), -128i8);
    println!("{}", kind(2u64.pow(3) as f32 * 0.5));
}

fn main() {
    short_circuits(); iterators(); locks(); hidden_state(); copies(); shadows(); errors(); trees(); callables();
    ownership(); literals();
}
