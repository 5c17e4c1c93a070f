//# assist: flip_binexpr apply_demorgan invert_if desugar_try_expr_match replace_unwrap_with_match replace_match_with_if_let replace_if_let_with_match add_turbo_fish remove_parentheses reorder_fields add_explicit_type add_return_type add_braces unwrap_block convert_to_guarded_return add_missing_match_arms
macro_rules! double { ($value:expr) => { $value * 2 }; }
macro_rules! quoted { ($value:expr) => { println!("{} {}", stringify!($value), $value) }; }
macro_rules! sum { ($a:tt + $b:tt) => { $a * 10 + $b }; }
macro_rules! twice { ($value:expr) => { ($value, $value) }; }
macro_rules! note { ($($part:tt)*) => { println!($($part)*) }; }
#[derive(Debug)]
struct Pair { left: u8, right: u8 }
fn compares(a: u8, x: f32) { println!("{} {b}", a < 3 && x < 1.0, b = a + 1); } //+ flip_binexpr apply_demorgan
fn asserts(a: u8) { assert!(a > 0 || (a == 0), "{}", a); } //+ flip_binexpr apply_demorgan remove_parentheses
fn nested(a: u8) { println!("{:?}", vec![double!(a + 1); 1 + a as usize]); } //+ flip_binexpr
fn forwarded(a: u8) { note!("{}", if a > 1 { "big" } else { "small" }); } //+ invert_if replace_if_let_with_match
fn looked_into(a: u8) { quoted!(a + 1); println!("{} {:?}", sum!(a + 1), twice!(a + 1)); }
fn exits(slot: Option<u8>) -> Option<()> { Some(println!("{} {}", slot? + 1, slot.unwrap())) } //+ desugar_try_expr_match replace_unwrap_with_match
fn arms(slot: Option<u8>) { println!("{}", match slot { Some(n) => n, _ => 0 }); } //+ replace_match_with_if_let add_missing_match_arms
fn patterns(slot: Option<u8>) { println!("{}", matches!(slot.map(|n| n + 1), Some(1 | 2) if slot > None)); } //+ add_explicit_type
fn records() { println!("{:?} {}", Pair { right: 1, left: 2 }, "1".parse::<u8>().map(|n| { n }).is_ok()); } //+ reorder_fields add_turbo_fish
fn main() {
    for a in 0..4 {
        let slot = (a > 0).then_some(a);
        compares(a, f32::NAN); asserts(a); nested(a); forwarded(a); looked_into(a); exits(slot); arms(slot); patterns(slot);
    }
    records();
}
