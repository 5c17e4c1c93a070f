//# assist: replace_match_with_if_let replace_if_let_with_match invert_if merge_nested_if merge_match_arms move_guard_to_arm_body add_missing_match_arms convert_match_to_let_else convert_let_else_to_match convert_to_guarded_return unwrap_block add_braces convert_while_to_loop apply_demorgan flip_binexpr
//# edition: 2024
struct Loud(&'static str);
impl Drop for Loud { fn drop(&mut self) { println!("drop {}", self.0); } }
impl Loud {
    fn peek(&self, on: bool) -> Option<u8> { on.then_some(1) }
    fn name(&self) -> Option<&str> { Some(self.0) }
    fn yes(&self, on: bool) -> bool { on }
}
fn say(text: &str) -> bool { println!("{text}"); text.len() % 2 == 0 }
fn guard(slot: Option<u8>, on: bool) {
    match slot { Some(n) if n > 1 || on => println!("{n}"), _ => println!("no") } //+ replace_match_with_if_let
    if let Some(n) = slot && n > 1 && on { println!("{n}") } else { println!("no") } //+ replace_if_let_with_match
    if let Some(n) = slot { if n == 1 || on { println!("{n}"); } } //+ merge_nested_if
    if on && let Some(n) = slot && let 1..3 = n { println!("{n}"); } //+ convert_to_guarded_return
}
fn consumes(on: bool) {
    fn eat(text: String) -> bool { text.is_empty() }
    if let Some(text) = on.then(String::new) && eat(text) { say("eaten"); } else { say("no"); }
    if let Some(held) = Some(Loud("held")) && on { say(held.0); } else { say("else"); }
    if let Some(mut n) = Some(1) && { n += 1; on } { println!("{n}"); }
}
fn counts() {
    let mut stack = vec![1, 2, 3];
    while let Some(top) = stack.pop() && top > 1 { println!("{top}"); } //+ convert_while_to_loop
}
fn main() {
    for on in [true, false] {
        for slot in [None, Some(1), Some(2)] { guard(slot, on); }
        consumes(on);
    }
    counts();
}
