//# assist: make_usual_string
//# ---
//# expect: applies
//# trap: a format string with braces and a new line
fn main() { let x = 1; println!($0r#"{x} "{{\}}"
"#); }
