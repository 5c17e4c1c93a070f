//# assist: generate_new
//# ---
//# expect: applies
//# trap: generics with defaults, and a keyword field
struct $0S<'a, T: Clone = u8, const N: usize = 2> where T: Default { r#type: &'a T, a: [u8; N] }
fn main() {}
