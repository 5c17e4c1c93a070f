//# assist: add_turbo_fish
//# ---
//# expect: applies
//# trap: a method with two parameters
fn main() { let v: Vec<i32> = "1".chars().$0map(|_| 1).collect(); println!("{v:?}"); }
