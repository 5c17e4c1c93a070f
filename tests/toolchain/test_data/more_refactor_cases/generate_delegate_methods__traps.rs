//# assist: generate_delegate_methods
//# ---
//# expect: applies
//# trap: a method takes self by value and has a pattern parameter
struct In<T>(T);
impl<T: Clone> In<T> { fn take<U>(self, (a, _): (U, i32)) -> (T, U) { (self.0, a) } }
struct Out<U: Clone> { $0inner: In<U> }
fn main() {}
