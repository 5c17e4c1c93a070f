//# assist: add_return_type
//# title: Add this function's return type
//# expect: applies
//# trap: the type is not in scope, and borrows from `self`
//# before: broken
struct Names(Vec<String>);
impl Names { fn all(&self, _hint: &str) { $0self.0.iter() } }
fn main() { println!("{}", Names(vec![]).all("").count()); }
