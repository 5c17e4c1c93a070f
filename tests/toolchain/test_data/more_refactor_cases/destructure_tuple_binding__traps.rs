//# assist: destructure_tuple_binding
//# ---
//# expect: applies
//# trap: a later let shadows the tuple
fn main() { let $0t = (1, 2); let a = t.0; let t = (7, 8); println!("{a} {}", t.1); }
//# ---
//# expect: applies
//# trap: a closure captures one field and moves it
fn main() { let $0t = (String::from("a"), 2); let f = move || t.0.len(); println!("{}", f()); }
//# ---
//# expect: applies
//# trap: a field is used with ? behind a reference
fn f($0t: &(Option<i32>, i32)) -> Option<i32> { Some(t.0? + t.1) }
fn main() { println!("{:?}", f(&(Some(1), 2))); }
//# ---
//# expect: applies
//# trap: a doubly borrowed tuple in a closure
fn main() { let v = [(1, 2), (3, 4)]; let n = v.iter().filter(|$0t| t.0 > 1).count(); println!("{n}"); }
//# ---
//# expect: applies
//# trap: a one-element tuple
fn main() { let $0t = (5,); println!("{}", t.0); }
//# ---
//# expect: applies
//# trap: a shorthand field pattern
struct S { t: (i32, i32) }
fn main() { let S { $0t } = S { t: (1, 2) }; println!("{}", t.0 + t.1); }
//# ---
//# expect: applies
//# trap: a function is stored in a field behind a reference
fn main() { let p = (|x: i32| x + 1, vec![1]); let $0t = &p; println!("{}", (t.0)(t.1[0])); }
//# ---
//# expect: either
//# trap: an or-pattern binds the tuple twice
fn main() { let r: Result<(i32, i32), (i32, i32)> = Ok((1, 2)); let (Ok($0t) | Err(t)) = r; println!("{}", t.0); }
//# ---
//# expect: applies
//# trap: a constant is called _0
const _0: i32 = 9;
fn main() { let $0t = (1, 2); println!("{} {}", t.0, _0); }
