//# assist: generate_delegate_methods
//# expect: applies
//# ---
//# trap: Self in a signature is the type of the field
struct In<T>(T);
impl<T> In<T> where Self: Send, T: Default { fn merge(&mut self, other: Self, inner: &Self) -> &mut Self { self } fn map<U>(self, f: fn(T) -> U) -> In<U> { In(f(self.0)) } fn r#try(&self) {} }
struct W<U> { $0inner: In<Option<U>> }
fn main() {}
//# ---
//# trap: an Rc gives only shared access
struct In; impl In { fn a(&self) {} fn b(&mut self) {} fn c(self) {} fn clone(&self) -> u8 { 1 } }
struct W { $0inner: std::rc::Rc<In> }
fn main() {}
