//# assist: extract_variable extract_constant extract_function inline_local_variable
#![allow(warnings)]
use std::cell::{Cell, RefCell};
use std::collections::HashMap;
use std::fmt::Debug;
struct Loud(&'static str);
impl Drop for Loud { fn drop(&mut self) { println!("drop {}", self.0); } }
impl Loud { fn size(&self) -> usize { self.0.len() } }
fn noisy(n: i32) -> i32 { println!("noisy {n}"); n }
fn kind<T>(_: T) -> &'static str { std::any::type_name::<T>() }
fn keep(text: &'static str) -> usize { text.len() }
macro_rules! twice { ($e:expr) => { $e * $e }; }
macro_rules! named { ($i:ident) => { $i + 1 }; }
macro_rules! one_token { ($t:tt) => { $t * 2 }; }
macro_rules! show { ($e:expr) => { println!("{} = {}", stringify!($e), $e) }; }

fn order() {
    let a = noisy(1);
    let b = noisy(2);
    println!("{}", b - a);
    println!("{}", noisy(3) + noisy(4));
    let c = noisy(5); //+ inline_local_variable
    println!("{c}");
    let d = noisy(6);
    println!("{}", d + d);
}
fn guards(n: usize, list: &[u8]) {
    if n > 0 && n - 1 < list.len() && list[n - 1] > 0 { println!("in"); }
    let unused = noisy(7);
    if n > 5 { println!("{unused}"); } else if 10 / (n + 1) > 2 { println!("else"); }
    match list.first() { Some(x) if *x as usize + n > 1 => println!("{}", x + 1), _ => {} }
}
fn guarded() { guards(0, &[]); guards(1, &[1]); }
fn changes() {
    let mut x = 1;
    let before = x + 1;
    x += 10;
    let mut copy = x;
    copy += 1;
    let r = &mut x;
    *r += 1;
    println!("{} {} {}", before, copy, x);
    let mut i = 0;
    while i * 2 < 5 { i += 1; }
    println!("{}", { i += 1; i } + i * 2);
}
fn shared_state() {
    let cell = Cell::new(1);
    let old = cell.get();
    cell.set(2);
    println!("{old} {}", cell.get());
    let list = RefCell::new(vec![1]);
    list.borrow_mut().push(2);
    let n = list.borrow().len();
    list.borrow_mut().push(n);
    println!("{:?}", list.borrow().len());
}
fn tail_temporary() -> usize {
    let list = RefCell::new(vec![1]);
    let n = list.borrow().len();
    n
}
fn tail() { println!("{}", tail_temporary()); }
fn drops() {
    let guard = Loud("guard");
    let n = Loud("temporary").size() + noisy(1) as usize;
    Loud("statement").size();
    let lent = &Loud("extended");
    let given = Loud("given");
    println!("{} {} {}", n, lent.0, guard.size());
    if n > 100 { drop(given); }
    let _ = Loud("ignored");
    println!("end");
}
fn borrows() {
    let mut v = vec![1, 2];
    let n = v.len(); //+ inline_local_variable
    v.push(n);
    let last = v.len() - 1;
    v[last] = 7;
    let text = String::from(" a ");
    let trimmed = text.trim(); //+ inline_local_variable
    println!("{} {}", trimmed, String::from("b").as_str().len());
    let all = &mut v; //+ inline_local_variable
    all.push(1);
    all.push(all.len());
    println!("{:?}", v);
}
fn numbers() {
    let small: u8 = 200; //+ inline_local_variable
    let base: i32 = 2; //+ inline_local_variable
    let wide = 300;
    let shared = 5;
    let narrow: u8 = shared;
    println!("{} {} {} {} {}", kind(small), base.pow(2), wide as u8, !shared, narrow);
    println!("{}", 3_000_000_000 as u64);
}
fn inference() {
    let parsed: u16 = "12".parse().unwrap();
    let list: Vec<u8> = Vec::new(); //+ inline_local_variable
    let letters: String = ['a'].iter().collect(); //+ inline_local_variable
    let nothing: Option<u8> = None; //+ inline_local_variable
    let zero: u64 = Default::default(); //+ inline_local_variable
    println!("{} {:?} {} {:?} {}", parsed, list, letters, nothing, zero);
}
fn coercions(flag: bool) {
    let owned = String::from("a");
    let text: &str = &owned; //+ inline_local_variable
    let things: Vec<Box<dyn Debug>> = vec![Box::new(1), Box::new("b")];
    let slice: Option<&[u8]> = Some(&[1, 2]);
    let either: &dyn Debug = if flag { &1 } else { &"c" };
    println!("{} {:?} {:?} {:?}", kind(text), things, slice, either);
}
fn coerced() { coercions(true); }
fn closures() {
    let mut total = 0;
    let step = 2; //+ inline_local_variable
    [1, 2].iter().map(|n| n.clone() * step).for_each(|n| total += n);
    let seen = total;
    let mut count = move || { total += 1; total + seen };
    println!("{} {} {}", count(), count(), total);
    let words: Vec<&str> = "a b".split(' ').map(|w| w.trim()).collect();
    println!("{words:?}");
}
fn macros() {
    let a = 1 + 2; //+ inline_local_variable
    let b = 2 + 3;
    let c = 3 + 4; //+ inline_local_variable
    let d = 4 + 5;
    let width = 2 + 2; //+ inline_local_variable
    println!("{} {} {} {a:width$} {0:w$}", twice!(a), named!(b), one_token!(c), w = width,);
    show!(d + 1);
    assert!(a * 2 > 1, "{}", noisy(a));
}
fn forever() -> &'static [u8] {
    let name = "name";
    println!("{}", keep(name));
    &[1, 2 + 3]
}
fn promoted() { println!("{:?}", forever()); }
#[derive(Debug, Default, Clone, Copy, PartialEq)]
struct Point { x: i32, y: i32 }
fn syntax() {
    let x = 1 + 1; //+ inline_local_variable
    let p = Point { x, y: 2 }; //+ inline_local_variable
    if p == Point::default() { println!("same"); }
    let cast = x as usize; //+ inline_local_variable
    let negative = -2i32; //+ inline_local_variable
    let block = match x { 2 => 1, _ => 0 }; //+ inline_local_variable
    block + 1;
    println!("{} {}", cast < 3, negative.pow(2));
}
fn exits(list: &[&str]) -> Result<i32, std::num::ParseIntError> {
    let mut sum = 0;
    'outer: for text in list {
        if text.is_empty() { continue; }
        let n = text.parse::<i32>()?;
        if n > 50 { break; }
        for k in 0..n {
            if k == 7 { continue 'outer; }
            if sum > 100 { return Ok(-1); }
            sum += k;
        }
    }
    let found = loop {
        sum += 1;
        if sum % 5 == 0 { break sum * 2; }
    };
    let Some(half) = Some(found / 2) else {
        println!("none");
        return Ok(0);
    };
    Ok(half)
}
fn jumps() { println!("{:?}", [&["3", "", "9", "60", "x"][..], &["x"], &["7"; 9]].map(exits)); }
struct Parser<'a, T> { rest: &'a str, seen: Vec<&'a str>, extra: T, depth: usize }
impl<'a, T: Debug + Clone> Parser<'a, T> {
    fn word(&mut self) -> Option<&'a str> {
        let (word, rest) = self.rest.split_once(' ')?;
        self.rest = rest;
        self.seen.push(word);
        let seen = &mut self.seen;
        self.depth += 1;
        seen.reverse();
        println!("{:?} {}", self.extra.clone(), Self::limit());
        Some(word)
    }
    fn limit() -> usize { std::mem::size_of::<T>() + 1 }
}
impl<'a, T: Debug + Clone> Iterator for Parser<'a, T> {
    type Item = usize;
    fn next(&mut self) -> Option<Self::Item> {
        let size: Self::Item = self.word()?.len();
        Some(size + self.depth)
    }
}
fn methods() { Parser { rest: "a bc d", seen: vec![], extra: 1u8, depth: 0 }.for_each(|n| println!("{n}")); }
trait Named {
    fn name(&self) -> String;
    fn greet(&self, mark: impl Debug) -> String {
        let name = self.name();
        format!("{name}{mark:?}")
    }
}
impl Named for u8 { fn name(&self) -> String { self.to_string() } }
fn provided() { println!("{}", 1u8.greet('!')); }
fn longest<'a, I>(items: I, fallback: &'a str) -> &'a str where I: IntoIterator<Item = &'a str> {
    let mut best = fallback;
    let mut counts = HashMap::new();
    for item in items {
        *counts.entry(item).or_insert(0) += 1;
        if item.len() > best.len() { best = item; }
    }
    println!("{}", counts.len());
    best
}
fn lifetimes() { println!("{}", longest(["ab", "c"], "")); }
fn partial() {
    let pair = (String::from("a"), String::from("b"));
    let first = pair.0;
    println!("{}", pair.1);
    let mut text = first;
    drop(text);
    text = String::from("c");
    let late;
    late = text.len();
    println!("{late}");
}
fn local_items() {
    struct Inner(u8);
    use std::fmt::Write;
    let mut out = String::new();
    write!(out, "{}", Inner(1).0).unwrap();
    let pointer = &out as *const String;
    unsafe { println!("{}", (&*pointer).len() + 1); }
}
const fn fixed(n: usize) -> usize { let m = n * 2; m + 1 }
const SIZE: usize = fixed(1 + 2) * 2;
async fn waiting(n: u8) -> u8 { let m = async { n + 1 }.await; m * 2 }
fn constants() { println!("{}", [0; SIZE].len()); }

fn main() {
    order(); guarded(); changes(); shared_state(); tail(); drops(); borrows(); numbers(); inference(); coerced();
    closures(); macros(); promoted(); syntax(); jumps(); methods(); provided(); lifetimes(); partial(); local_items();
    constants();
}
