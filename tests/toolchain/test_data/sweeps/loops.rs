//# assist: convert_while_to_loop convert_for_loop_with_for_each convert_iter_for_each_to_for
//# edition: 2018 2024
struct Loud(&'static str);
impl Drop for Loud { fn drop(&mut self) { println!("drop {}", self.0); } }
impl Loud {
    fn peek(&self, on: bool) -> Option<u8> { on.then_some(1) }
    fn name(&self) -> Option<&str> { Some(self.0) }
    fn yes(&self, on: bool) -> bool { on }
}
fn say(text: &str) -> bool { println!("{}", text); text.len() % 2 == 0 }
use std::collections::BTreeMap;
struct Bag(Vec<u8>);
impl Bag { fn iter(&self) -> std::iter::Rev<std::slice::Iter<'_, u8>> { self.0.iter().rev() } }
impl<'a> IntoIterator for &'a Bag {
    type Item = &'a u8;
    type IntoIter = std::slice::Iter<'a, u8>;
    fn into_iter(self) -> Self::IntoIter { self.0.iter() }
}
struct Odd(u8);
impl Iterator for Odd {
    type Item = u8;
    fn next(&mut self) -> Option<u8> { self.0 = self.0.checked_sub(1)?; Some(self.0) }
    fn for_each<F: FnMut(u8)>(self, mut call: F) { call(99) }
}
struct Till { prices: Vec<u8>, total: u8 }
impl Till {
    fn sum(&mut self) { for price in &self.prices { self.total += price; } }
}
fn whiles() {
    let (mut level, mut n) = (f32::NAN, 0);
    while level < 3.0 { level = 4.0; say("nan"); } //+ convert_while_to_loop
    'outer: while n < 5 || n == 7 { //+ convert_while_to_loop
        n += 1;
        while Loud("test").yes(n % 2 == 0) { continue 'outer }
        println!("{}", n)
    }
    const LIMIT: u8 = 7;
    while n < LIMIT { const LIMIT: u8 = 9; n += 1; println!("{}", LIMIT); } //+ convert_while_to_loop
    let mut stack = vec![1, 2];
    while let Some(top) = Loud("let").peek(!stack.is_empty()) { println!("{} {:?}", top, stack.pop()); } //+ convert_while_to_loop
}
fn exits() -> Option<u8> {
    for n in 0..5 { if n == 2 { break; } println!("{}", n); }
    for n in 0..5 { if n == 2 { continue; } for m in 0..n { if m == 1 { continue } println!("{}", m); } } //+ convert_for_loop_with_for_each
    'rows: for n in 0..3 { for m in 0..3 { if m > n { continue 'rows; } println!("{}", m); } } //+ convert_for_loop_with_for_each
    for n in [Some(1), None] { println!("{}", n?); }
    Some(1)
}
fn sources(slice: &[u8], unique: &mut Vec<u8>) {
    let (bag, mut map) = (Bag(vec![1, 2]), BTreeMap::from([(1, 2)]));
    for n in &bag { println!("{}", n); } //+ convert_for_loop_with_for_each
    for (_, value) in &mut map { *value += 1; } //+ convert_for_loop_with_for_each
    for n in slice { println!("{}", n); } //+ convert_for_loop_with_for_each
    for n in &mut *unique { *n += 1; } //+ convert_for_loop_with_for_each
    for text in [String::new()] { let owned: String = text; drop(owned); } //+ convert_for_loop_with_for_each
    for text in vec![String::new()].into_boxed_slice() { let _owned: String = text; } //+ convert_for_loop_with_for_each
    for Ok(n) | Err(n) in vec![Ok(1), Err(2)] { println!("{}", n); } //+ convert_for_loop_with_for_each
    for n in Odd(2) { println!("{}", n); }
    Odd(2).for_each(|n| println!("{}", n));
    match slice.len() { 0 => for _ in 0..2 { say("none"); } _ => {} }
    println!("{:?} {:?} {:?}", map, unique, bag.iter().next());
}
fn captures() {
    let mut text = String::new();
    for letter in "ab".chars() { text = text + &letter.to_string(); }
    let mut last;
    for n in 0..2 { last = n; println!("{}", last); }
    let mut numbers = [1, 2, 3];
    let mut rest = &mut numbers[..];
    for _ in 0..2 { rest = &mut rest[1..]; }
    let mut till = Till { prices: vec![1, 2], total: 0 };
    till.sum();
    let (words, mut longest) = (["a", "bb"], "");
    for word in words.iter() { if word.len() > longest.len() { longest = word; } } //+ convert_for_loop_with_for_each
    println!("{} {:?} {} {}", text, rest, till.total, longest);
}
fn closures(numbers: &mut std::ops::Range<u8>) {
    (0..4).for_each(|n| { if n == 1 { return; } println!("{}", n); }); //+ convert_iter_for_each_to_for
    (0..3).for_each(|n| for m in 0..3 { if m > n { return } println!("{}", m) }); //+ convert_iter_for_each_to_for
    let mut count = 0;
    (0..3).for_each(move |n| { count += n; println!("{}", count); });
    let held = Loud("held");
    (0..1).for_each(move |_| { held.yes(true); });
    numbers.for_each(|n| println!("{}", n)); //+ convert_iter_for_each_to_for
    "1 2".split(' ').map(|word| word.parse().unwrap()).for_each(|n: u8| println!("{}", n)); //+ convert_iter_for_each_to_for
    vec![Loud("a"), Loud("b")].into_iter().for_each(drop); //+ convert_iter_for_each_to_for
    vec![Loud("c"), Loud("d")].into_iter().for_each(|_| { say("turn"); }); //+ convert_iter_for_each_to_for
    println!("{} {:?}", count, numbers);
}
fn main() {
    whiles(); println!("{:?}", exits()); sources(&[1], &mut vec![1]); sources(&[], &mut vec![]); captures(); closures(&mut (0..2));
}
