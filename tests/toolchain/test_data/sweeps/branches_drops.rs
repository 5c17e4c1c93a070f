//# assist: replace_match_with_if_let replace_if_let_with_match invert_if merge_nested_if merge_match_arms move_guard_to_arm_body add_missing_match_arms convert_match_to_let_else convert_let_else_to_match convert_to_guarded_return unwrap_block add_braces
//# edition: 2021 2024
struct Loud(&'static str);
impl Drop for Loud { fn drop(&mut self) { println!("drop {}", self.0); } }
impl Loud {
    fn peek(&self, on: bool) -> Option<u8> { on.then_some(1) }
    fn name(&self) -> Option<&str> { Some(self.0) }
    fn yes(&self, on: bool) -> bool { on }
}
fn say(text: &str) -> bool { println!("{text}"); text.len() % 2 == 0 }
use std::cell::RefCell;
fn open(on: bool) -> Result<Loud, Loud> { if on { Ok(Loud("ok")) } else { Err(Loud("err")) } }
fn guard_in_else(on: bool) {
    if let Some(n) = Loud("a").peek(on) { println!("{n}"); } else { say("else"); }
}
fn guard_in_arm(on: bool) {
    match Loud("b").peek(on) { Some(n) => println!("{n}"), None => println!("none") }
}
fn error_left_over(on: bool) {
    match open(on) { Ok(kept) => println!("{}", kept.0), Err(_) => println!("failed") }
}
fn empty_other(on: bool) {
    match Loud("c").peek(on) { Some(n) => println!("{n}"), None => {} } //+ replace_match_with_if_let
}
fn in_argument(on: bool) {
    println!("{}", 0);
    let pair = (match Loud("d").peek(on) { Some(n) => n, None => 0 }, say("second"));
    let other = (if let Some(n) = Loud("e").peek(on) { n } else { 0 }, say("second"));
    println!("{pair:?} {other:?}");
}
fn plain_condition(on: bool) {
    if Loud("f").yes(on) { say("then"); } else { say("else"); } //+ invert_if
}
fn bool_match(on: bool) {
    match Loud("g").yes(on) { true => println!("t"), false => println!("f") }
}
fn cell_condition(on: bool) {
    let cell = RefCell::new(on);
    if *cell.borrow() { *cell.borrow_mut() = false; } else { *cell.borrow_mut() = true; }
}
fn last_if_let(on: bool) {
    if let Some(n) = Loud("h").peek(on) { println!("{n}"); }
}
fn borrowed_temporary() {
    if let Some(name) = Loud("i").name() { println!("{name}"); }
}
fn borrowed_string() {
    if let Some(rest) = String::from("abc").strip_prefix('a') { println!("{rest}"); }
}
fn last_takes_all(on: bool) {
    let _outer = Loud("outer");
    if let Ok(kept) = open(on) {
        let _inner = Loud("inner");
        println!("{}", kept.0);
    }
}
fn last_leaves_value(on: bool) {
    if let Ok(_) = open(on) { say("opened"); }
}
fn tail_temporary(on: bool) {
    let cell = RefCell::new(Some(1));
    if on { //+ convert_to_guarded_return
        let _local = Loud("local");
        match *cell.borrow() { Some(n) => println!("{n}"), None => {} }
    }
}
fn let_else_temporary(on: bool) {
    let Some(n) = Loud("j").peek(on) else { say("left"); return };
    println!("{n}");
}
fn let_else_extended() {
    let Some(kept) = &Some(Loud("k")) else { return };
    println!("{}", kept.0);
}
fn let_else_order() {
    let (Some(mut one), two) = (Some(Loud("one")), Loud("two")) else { return }; //+ convert_let_else_to_match
    one.0 = "first";
    println!("{}", two.0);
}
fn match_else_temporary(on: bool) {
    let n = match Loud("l").peek(on) { Some(it) => it, None => { say("left"); return } };
    println!("{n}");
}
fn match_unused_binding() {
    let n = match Some((1, Loud("m"))) { Some((it, _rest)) => it, None => return };
    println!("{n}");
}
fn match_swapped_pair() {
    let (b, a) = match Some((Loud("x"), Loud("y"))) { Some((x, y)) => (y, x), None => return }; //+ convert_match_to_let_else
    println!("{} {}", a.0, b.0);
}
fn unused_binding_drops(on: bool) {
    let result = open(on);
    match result { Ok(ref kept) => println!("{}", kept.0), Err(_lost) => println!("lost") }
    say("after");
}
fn guard_moves(on: bool) {
    let slot = Some(Loud("n"));
    match slot { Some(taken) if on => println!("{}", taken.0), _ => {} }
    say("after");
}
fn guard_then_use(on: bool) -> usize {
    let slot = Some(String::from("o"));
    match slot { Some(text) if on => return text.len(), _ => {} }
    slot.map_or(0, |text| text.len() + 5)
}
fn scoped() {
    { let _held = Loud("p"); say("inside"); }
    say("outside");
    { let _held = &Loud("q"); }
    let n = { let held = Loud("r"); held.0.len() };
    let m = ({ Loud("s").yes(true) }, say("next"));
    println!("{n} {m:?}");
    { let _last = Loud("t"); say("last"); } //+ unwrap_block
}
fn moved_by_braces() {
    let (a, b, mut n) = (Loud("u"), Loud("v"), 1u8);
    let _ = { a };
    { b }.yes(true);
    *(&mut { n }) += 1;
    n += 1;
    println!("{n}");
}
fn merged_order(on: bool) {
    let pair = if on { Ok((Loud("1"), Loud("2"))) } else { Err((Loud("3"), Loud("4"))) };
    match pair { Ok((_a, _b)) => {} Err((_b, _a)) => {} }
}
fn nested(on: bool) {
    if Loud("w").yes(on) || on { if Loud("z").yes(on) { say("both"); } } //+ merge_nested_if
}
fn main() {
    for on in [true, false] {
        guard_in_else(on); guard_in_arm(on); error_left_over(on); empty_other(on); in_argument(on); plain_condition(on);
        bool_match(on); cell_condition(on); last_if_let(on); last_takes_all(on); last_leaves_value(on); tail_temporary(on);
        let_else_temporary(on); match_else_temporary(on); unused_binding_drops(on); guard_moves(on); merged_order(on);
        println!("{}", guard_then_use(on)); nested(on);
    }
    borrowed_temporary(); borrowed_string(); let_else_extended(); let_else_order(); match_unused_binding();
    match_swapped_pair(); scoped(); moved_by_braces();
}
