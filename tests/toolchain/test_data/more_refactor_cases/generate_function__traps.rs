//# assist: generate_function
//# ---
//# expect: applies
//# before: broken
//# trap: a generic argument and a closure
fn f<T: Clone>(t: T) -> usize { if false { $0make(t.clone(), &t, |x: i32| x + 1) } else { 1 } }
fn main() { println!("{}", f(1)); }
//# ---
//# expect: applies
//# before: broken
//# trap: a method on a generic type that is awaited
struct W<T>(T);
async fn f(w: &mut W<u8>) -> bool { w.$0ready(1u8).await }
fn main() { let _ = f(&mut W(1)); }
