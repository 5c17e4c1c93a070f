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
#[derive(Clone, Copy, Debug, PartialEq)]
enum Shape { Dot, Line(u8), Box { wide: u8, tall: u8 }, Ring(u8) }
#[derive(PartialEq)]
struct Mark { at: u8 }
const ZERO: u8 = 0;
macro_rules! two { () => { say("one"); say("two"); } }
fn ranges(n: u8) {
    match n { 1..=5 => {} 3..=9 | _ => println!("other") } //+ replace_match_with_if_let
    match n { ZERO => println!("zero"), rest => println!("{rest}") } //+ replace_match_with_if_let
    match n { 0..=3 => {} big @ 4.. => println!("{big}") } //+ replace_match_with_if_let
}
fn references(on: &bool, slot: &Option<u8>) {
    match on { true => println!("t"), false => println!("f") } //+ replace_match_with_if_let
    if let Some(n) = slot { println!("{n}") } else { println!("none") } //+ replace_if_let_with_match
    let mut n = match slot { Some(it) => it, None => return }; //+ convert_match_to_let_else
    println!("{}", *n);
    n = &3;
    println!("{n}");
}
fn operators(a: bool, b: bool) {
    match a || b { false => println!("f"), true => println!("t") } //+ replace_match_with_if_let
    match a && b { true if a => println!("both"), _ => {} }
    if (Mark { at: 1 } == Mark { at: a as u8 }) { say("same"); } else { say("other"); } //+ invert_if replace_if_let_with_match
    if !(Mark { at: 1 } == Mark { at: b as u8 }) { say("same"); } else { say("other"); } //+ invert_if
}
fn chains(shape: Shape, on: bool) -> u8 {
    if let Shape::Line(n) = shape { //+ replace_if_let_with_match
        n
    } else if on { //+ replace_if_let_with_match invert_if
        // Kept.
        40
    } else if let Shape::Ring(n) | Shape::Box { wide: n, .. } = shape {
        n + 1
    } else {
        0
    }
}
fn evaluated_again() {
    let mut numbers = [1, 2, 3].into_iter();
    if let Some(2) = numbers.next() { say("first"); } else if let Some(2) = numbers.next() { say("second"); } //+ replace_if_let_with_match
    let mut slot = Some(1);
    if let Some(2) = slot { say("two"); } else if slot.take().is_none() { say("was none"); } else if let None = slot { say("taken"); }
}
fn statement_macro(on: bool) {
    if on { two! {} } else { two!(); } //+ replace_if_let_with_match
    match on { true => { two! {} } false => {} }
}
fn falls_through(shape: Shape, wide: u8) -> u8 {
    match shape {
        Shape::Line(n) if n > 3 => 1, //+ move_guard_to_arm_body
        Shape::Ring(n) if n > 3 => 2, //+ move_guard_to_arm_body
        Shape::Box { wide, .. } if wide > 3 => 3,
        Shape::Line(m) if m == 1 => m + 10,
        Shape::Line(k) => k + 20,
        Shape::Dot if wide > 1 => 4, //+ move_guard_to_arm_body
        _ => wide,
    }
}
fn guarded_pair(slot: Option<u8>, n: u8) -> u8 {
    let first = match slot { Some(m) if m > 2 => m, _ => n }; //+ replace_match_with_if_let
    first + match slot { Some(n) if n > 2 => n, _ => n + 100 }
}
fn partly_covered(slot: Option<u8>) -> u8 {
    match slot { Some(n) if n % 2 == 0 => 1, Some(1) => 2, _ => 3 }
}
fn retried(pair: (u8, u8)) {
    match pair { (n, _) | (_, n) if n == 5 => println!("five"), _ => {} }
    match pair { (1, _) | (_, 5) if say("tried") => println!("yes"), _ => {} }
}
fn merges(shape: Shape, n: u8) -> u8 {
    match shape {
        Shape::Dot => n,
        Shape::Line(n) => n, //+ merge_match_arms
        // A ring too.
        Shape::Ring(n) => n,
        Shape::Box { wide: n, tall: _ } if n > 4 => n,
        Shape::Box { .. } => n,
    }
}
fn merges_types(value: Result<u8, u16>) {
    match value { Ok(n) => println!("{n}"), Err(n) => println!("{n}") }
}
fn catch_all(shape: Shape, on: bool) -> u8 {
    let a = match shape { Shape::Dot => 1, _ => 2 }; //+ add_missing_match_arms
    let b = match (&shape, on) { (Shape::Line(3), true) => 1, (_, false) => 5, _ => { say("rest"); 2 } }; //+ add_missing_match_arms
    let c = match std::io::Error::other("").kind() { std::io::ErrorKind::NotFound => 1, _ => 2 };
    a + b + c
}
fn fields(shape: Shape) {
    let width = match shape { Shape::Box { wide, .. } | Shape::Line(wide) => wide, _ => return }; //+ convert_match_to_let_else
    let small: u64 = match "7".parse() { Ok(it) => it, Err(_) => panic!() }; //+ convert_match_to_let_else
    let tall = 9;
    let wide = match shape { Shape::Box { wide, tall } => wide, _ => return }; //+ convert_match_to_let_else
    println!("{width} {small} {wide} {tall}");
}
fn overlapping_exit(slot: Option<u8>) {
    let n = match slot { Some(1) | None => return, Some(it) => it };
    println!("{n}");
}
fn else_forms(shape: Shape) {
    let Ok(n): Result<u8, _> = "7".parse() else { return }; //+ convert_let_else_to_match
    let (Shape::Box { mut wide, .. } | Shape::Ring(mut wide)) = shape else { return }; //+ convert_let_else_to_match
    wide += n;
    let Shape::Ring(_) = shape else { return }; //+ convert_let_else_to_match
    println!("{wide}");
}
fn guards_in_loops(limit: u8) {
    'outer: for a in 0..limit {
        for b in 0..3 {
            if a == b || b == 2 { //+ convert_to_guarded_return
                if a > 1 { continue 'outer; }
                println!("{a} {b}")
            }
        }
        'inner: {
            if a == 0 { break 'inner; }
            if a > 1 { say("deep"); }
        }
    }
    let show = |n: f32| { if n < 1.0 { println!("small"); } }; //+ convert_to_guarded_return
    show(f32::NAN);
    if limit > 1 { if limit > 2 { say("not last"); } say("last"); }
}
fn guard_with_value(slot: Option<u8>) -> u8 {
    if let Some(1 | 2) | None = slot { //+ convert_to_guarded_return
        say("small");
        1
    } else {
        say("big");
        2
    }
}
fn helper() -> u8 { 1 }
fn leaks(n: u8) {
    println!("{}", helper());
    { let n = n + 1; let Mark { at } = Mark { at: n }; println!("{n} {at}"); } //+ unwrap_block
    { fn helper() -> u8 { 2 } println!("{}", helper()); }
    let sum = { let n = 5; n + 1 } * { n + 2 }; //+ unwrap_block
    let total = { let n = 7; n + sum }; //+ unwrap_block
    'found: { if n > 1 { break 'found; } say("not found"); }
    if true { say("always") } else { say("never") }; //+ unwrap_block
    if n > 100 { say("rare"); }
    println!("{n} {total}");
    if n > 0 { fn helper() -> u8 { 3 } println!("{}", helper()); }
}
fn inferred(on: bool) {
    let mut numbers = Vec::new();
    if on { numbers.push(2u8); } else { println!("{:?}", numbers.first().map(|n| n.pow(2))); }
    if "true".parse().unwrap() { say("parsed"); } else { say("not"); }
    if on as u8 >= 1 { say("one"); } else { say("zero"); } //+ invert_if
}
fn main() {
    let shapes = [Shape::Dot, Shape::Line(1), Shape::Line(3), Shape::Line(7), Shape::Ring(2), Shape::Ring(8), Shape::Box { wide: 1, tall: 2 }, Shape::Box { wide: 6, tall: 2 }];
    for on in [true, false] {
        references(&on, &on.then_some(4)); operators(on, true); operators(on, false); statement_macro(on); inferred(on);
        for shape in shapes {
            println!("{} {} {} {}", chains(shape, on), falls_through(shape, on as u8 * 9), merges(shape, 50), catch_all(shape, on));
            fields(shape); else_forms(shape);
        }
    }
    for n in 0..6 {
        ranges(n); retried((n, 5)); overlapping_exit(Some(n)); guards_in_loops(n); leaks(n);
        println!("{} {} {}", guarded_pair(Some(n), 7), partly_covered(Some(n)), guard_with_value(Some(n)));
    }
    evaluated_again(); merges_types(Ok(2)); merges_types(Err(300));
}
