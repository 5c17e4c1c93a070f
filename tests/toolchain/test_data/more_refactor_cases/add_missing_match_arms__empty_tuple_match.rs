//# assist: add_missing_match_arms
//# title: (Fill match arms|Add (\d+ )?missing match arm)
//# expect: applies
//# trap: each pair of cases is needed, and `None` means something else here
//# before: broken
enum Gear { None, Low }
use Gear::*;
fn shift(gear: &Gear, speed: Option<u8>) -> u8 { match (gear, speed) {$0} }
fn main() { let _ = (shift, None, Low); }
