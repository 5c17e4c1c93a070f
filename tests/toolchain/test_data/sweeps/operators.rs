//# assist: apply_demorgan flip_binexpr invert_if
//# edition: 2021
struct Loud(&'static str);
impl Drop for Loud { fn drop(&mut self) { println!("drop {}", self.0); } }
impl Loud {
    fn peek(&self, on: bool) -> Option<u8> { on.then_some(1) }
    fn name(&self) -> Option<&str> { Some(self.0) }
    fn yes(&self, on: bool) -> bool { on }
}
fn say(text: &str) -> bool { println!("{text}"); text.len() % 2 == 0 }
use std::{cell::Cell, cmp::Ordering, collections::HashSet, ops::{Add, Mul, Not}};
#[derive(PartialEq, PartialOrd, Clone, Copy)]
struct Celsius(f32);
#[derive(PartialEq, Eq, PartialOrd, Ord, Clone, Copy)]
enum Rank { Low, High }
#[derive(PartialEq)]
struct Subset(HashSet<u8>);
impl PartialOrd for Subset {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> { self.0.is_subset(&other.0).then_some(Ordering::Less) }
}
struct Prefix(&'static str);
impl PartialEq for Prefix {
    fn eq(&self, other: &Self) -> bool { self.0.starts_with(other.0) }
    fn ne(&self, _: &Self) -> bool { false }
}
impl PartialEq<u8> for Rank { fn eq(&self, other: &u8) -> bool { *self as u8 == *other } }
#[derive(PartialEq)]
struct Wrapped(Prefix);
#[derive(Clone, Copy, Debug)]
struct Word(u32);
impl Add for Word { type Output = Word; fn add(self, other: Word) -> Word { Word(self.0 * 10 + other.0) } }
impl Mul<u32> for Word { type Output = Word; fn mul(self, by: u32) -> Word { Word(self.0 * by) } }
impl Not for Word { type Output = bool; fn not(self) -> bool { self.0 == 0 } }
fn show(value: impl std::fmt::Debug) { println!("{value:?}"); }
fn orders(nan: f32, on: bool) {
    show(Celsius(nan) < Celsius(1.0) || on); //+ apply_demorgan flip_binexpr
    show(Some(nan) >= Some(1.0) && on); //+ apply_demorgan
    show(Rank::Low < Rank::High && (1, nan) <= (1, 2.0)); //+ apply_demorgan
    let (a, b) = (Subset([1].into()), Subset([2].into()));
    show(a < b || a >= b); //+ apply_demorgan
}
fn generic<T: PartialOrd>(a: T, b: T) { show(a < b || a == b); } //+ apply_demorgan flip_binexpr
fn overloaded(on: bool, flag: &bool) {
    show(Prefix("ab") == Prefix("a") || on); //+ apply_demorgan
    show(Prefix("b") == Prefix("a") || on);
    show(Wrapped(Prefix("ab")) == Wrapped(Prefix("a")) && on);
    show(Rank::High == 1 && !Word(0) && !flag); //+ apply_demorgan
    show(Word(1) + Word(2) * 3);
    show(String::from("a") + "b" == "ab"); //+ flip_binexpr
    show(vec![1] == [1]);
}
fn short_circuits(items: &[u8], n: usize) {
    show(n < items.len() && items[n] > 0);
    show(n != 0 && 10 / n > 2);
    show(n > 0 && n - 1 < 3);
    show(items.is_empty() || items.first().unwrap() > &1);
    show(n > 1 && say("ab"));
    show(say("a") || n > 1);
    show(n > 1 && n < 4 && items.is_empty()); //+ flip_binexpr
    show(!(n > 1 || (n == 0 && say("c")) || !items.is_empty())); //+ apply_demorgan
    show((!(n > 1 && n < 3)).then_some(1));
    show((n > 1 && n < 3).then_some(1));
    show(!(n == 1 || n == 2) as u8 == 1);
    show(!(n == 1 || n == 2) || n == 1);
    let _ = n > 0 || return;
    say("end");
}
fn effects() {
    let (mut n, cell) = (1, Cell::new(1));
    show(n + { n += 1; n * 2 } * 3);
    show(cell.get() < cell.replace(5) + 1);
    show(say("a") == say("bb"));
    show(say("a") & say("bb"));
    show(say("c") == true); //+ flip_binexpr
    show(Loud("l").yes(true) == Loud("r").yes(true));
    let mut numbers = 1..9;
    show(numbers.next() < numbers.next());
}
fn arithmetic(a: i32, b: i32, x: f64) {
    show(a - b); show(a / b); show(a << b); show(a % b);
    show(a - b + a); //+ flip_binexpr
    show(a / b * a); //+ flip_binexpr
    show(x + 1e16 + -1e16);
    show(i32::MAX + -a + b.signum());
    show(b as i32 + a < 9);
    show(a as i64 + 1 < 9);
    show(9 > a as u8 + 1 + b as u8);
    show(a & b == b);
    show((a == b) == (b < a));
    show(a as i64 == b.into());
    show(Some(a) == None || a == Default::default());
}
fn starts_statement(a: u8, on: bool) -> bool { a + match on { true => 1, false => 2 } == 3 }
fn ends_statement(a: u8, on: bool) -> u8 { a * if on { 1 } else { 2 } } //+ flip_binexpr
fn negated_block(a: bool, b: bool) -> bool { !(!{ a } && b) } //+ apply_demorgan
fn main() {
    for on in [true, false] {
        orders(f32::NAN, on); orders(0.5, on); overloaded(on, &on);
        show((starts_statement(2, on), ends_statement(3, on), negated_block(on, true)));
    }
    generic(f32::NAN, 1.0); generic(1, 2);
    for n in 0..4 { short_circuits(&[], n); short_circuits(&[2, 0], n); }
    effects(); arithmetic(7, 2, 1.0);
}
