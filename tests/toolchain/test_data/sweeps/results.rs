//# assist: desugar_try_expr_match replace_unwrap_with_match wrap_return_type_in_result
//# edition: 2021 2024
struct Loud(&'static str);
impl Drop for Loud { fn drop(&mut self) { println!("drop {}", self.0); } }
impl Loud {
    fn peek(&self, on: bool) -> Option<u8> { on.then_some(1) }
    fn name(&self) -> Option<&str> { Some(self.0) }
    fn yes(&self, on: bool) -> bool { on }
}
fn say(text: &str) -> bool { println!("{text}"); text.len() % 2 == 0 }
use std::{error::Error, fmt, ops::ControlFlow, sync::Mutex, task::Poll};
struct Fault;
impl Fault { fn into(self) -> u8 { 0 } }
impl From<Fault> for String { fn from(_: Fault) -> String { "fault".to_string() } }
fn converts(text: &str) -> Result<u8, Box<dyn Error>> {
    let (it, err) = (1, 2);
    let n: u8 = text.parse()?; //+ desugar_try_expr_match
    text.parse::<u8>()?.to_string().len(); //+ desugar_try_expr_match
    Ok(n + it + err + -text.parse::<i8>()? as u8 % 2)
}
fn inherent_into(fail: bool) -> Result<(), String> { (if fail { Err(Fault) } else { Ok(()) })?; Ok(()) } //+ desugar_try_expr_match
fn in_closure(slot: Option<u8>) -> Result<u8, String> {
    let next = || Some(slot? + 1); //+ desugar_try_expr_match
    let Some(n) = next().ok_or("none")?.checked_sub(1) else { return Ok(0) }; //+ desugar_try_expr_match
    Ok(n)
}
fn flows(step: ControlFlow<u8, u8>) -> ControlFlow<u8> { step?; ControlFlow::Continue(()) } //+ desugar_try_expr_match
fn polls(step: Result<u8, &str>) -> Poll<Option<Result<u8, String>>> { Poll::Ready(Some(Ok(step?))) } //+ desugar_try_expr_match
mod hidden {
    pub enum Verdict { Ok, None, Some }
    use Verdict::*;
    const it: u8 = 1;
    macro_rules! unreachable { () => { 0 } }
    pub fn shadowed(slot: Option<u8>) -> Option<u8> { Option::Some(slot? + slot.unwrap() + it) } //+ desugar_try_expr_match replace_unwrap_with_match wrap_return_type_in_result
}
fn unwraps(slot: &Option<u8>, lock: &Mutex<Option<u8>>) -> u8 {
    struct Parcel;
    impl Parcel { fn unwrap(self) -> u8 { 1 } }
    lock.lock().unwrap().replace(2); //+ replace_unwrap_with_match
    let held = lock.lock().unwrap().unwrap(); //+ replace_unwrap_with_match
    let kept = Some(Loud("kept")).unwrap().yes(say("argument"));
    slot.unwrap() + held + Parcel.unwrap() + kept as u8 //+ replace_unwrap_with_match
}
fn local_lock() -> usize {
    let lock = Mutex::new(vec![1]);
    let count = lock.lock().unwrap().len();
    count
}
fn every_exit(n: u8) -> u8 { //+ wrap_return_type_in_result
    let inner = |m: u8| -> u8 { if m > 1 { return 1; } m }; //+ wrap_return_type_in_result
    fn nested() -> u8 { return 2; } //+ wrap_return_type_in_result
    println!("{}", if n == 9 { return 9 } else { n });
    if n == 0 { return inner(n); }
    match n {
        1 => loop { for _ in 0..1 { break; } break nested(); },
        2 => 'found: { if say("ab") { break 'found 5; } 6 }
        3 => if n > 2 { every_exit(n - 1) + 1 } else { unreachable!() },
        _ => { return match n { 4 => 4, _ => return 5 }; }
    }
}
fn optional(slot: Option<u8>) -> Option<u8> { slot?.checked_add(slot?)?.checked_mul(2) } //+ wrap_return_type_in_result
macro_rules! bail { () => { return 0 } }
fn hidden_exit(n: u8) -> u8 { if n == 0 { bail!(); } n }
fn conditional(n: u8) -> u8 { #[cfg(windows)] let n = n + 1; n } //+ wrap_return_type_in_result
fn conditional_tail() -> u8 { #[cfg(windows)] { 1 } #[cfg(not(windows))] { 2 } }
fn coerced(text: &String) -> &str { text } //+ wrap_return_type_in_result
fn boxed(on: bool) -> Box<dyn fmt::Debug> { if on { Box::new(1) } else { Box::new("a") } } //+ wrap_return_type_in_result
fn opaque() -> impl Iterator<Item = u8> { 0..2 } //+ wrap_return_type_in_result
fn unit(on: bool) -> () { if on { return; } say("unit"); } //+ wrap_return_type_in_result
fn handed_on(n: u8) -> u8 { n + 1 } //+ wrap_return_type_in_result
fn pointed_at(n: u8) -> u8 { n + 1 }
const fn constant() -> usize { 2 }
mod aliased {
    pub struct Quiet;
    type Result<T> = std::result::Result<T, Quiet>;
    pub fn value() -> u8 { 1 } //+ wrap_return_type_in_result
}
mod formatting {
    use std::fmt::Result;
    pub fn value() -> u8 { 2 } //+ wrap_return_type_in_result
}
fn main() {
    for (text, on) in [("1", true), ("x", false)] {
        let slot = on.then_some(1);
        println!("{:?} {:?} {:?}", converts(text).map_err(|it| it.to_string()), inherent_into(on), in_closure(slot));
        println!("{:?} {:?}", flows(if on { ControlFlow::Break(1) } else { ControlFlow::Continue(1) }), polls(slot.ok_or("no")));
        println!("{:?} {:?} {:?} {}", hidden::shadowed(slot), optional(slot), boxed(on), hidden_exit(on as u8));
        unit(on);
    }
    println!("{} {}", unwraps(&Some(1), &Mutex::new(None)), local_lock());
    for n in 0..10 { println!("{:?}", every_exit(n)); }
    let pointer: fn(u8) -> u8 = pointed_at;
    println!("{:?} {:?} {:?}", coerced(&"a".to_string()), opaque().map(handed_on).collect::<Vec<_>>(), [pointer(1); constant()]);
    println!("{:?} {:?}", aliased::value(), formatting::value());
}
