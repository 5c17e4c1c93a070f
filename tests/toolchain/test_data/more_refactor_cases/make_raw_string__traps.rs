//# assist: make_raw_string
//# ---
//# expect: applies
//# trap: the text holds a quote and a hash
fn main() { println!("{}", $0"a\"#b\\n\u{41}"); }
