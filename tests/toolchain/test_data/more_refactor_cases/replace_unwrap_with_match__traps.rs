//# assist: replace_unwrap_with_match
//# ---
//# expect: applies
//# trap: the unwrap is in the middle of a chain
fn main() { let r: Result<&str, ()> = Ok("ab"); let r = 1 + r.$0unwrap().len(); println!("{}", r); }
