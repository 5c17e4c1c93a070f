//# assist: extract_type_alias
//# title: Extract type as type alias
//# expect: applies
//# ---
//# trap: the name is taken, and lifetimes are hidden
struct Type;
fn f(x: $0(&str, std::slice::Iter<u8>, fn(&u8) -> &u8, Type)$0) {}
fn main() {}
//# ---
//# trap: a projection, a constant and Self
trait T<I: Iterator, const N: usize> { type A; fn f(&self) -> $0([I::Item; N], Box<Self>, Self::A)$0; }
fn main() {}
//# ---
//# trap: in a body, the lifetime of a dyn type is inferred
fn main() { let n = 1; let f: $0Box<dyn Fn() -> u8>$0 = Box::new(|| n); println!("{}", f()); }
//# ---
//# trap: a reference gives a dyn type its lifetime
fn f<'a>(x: &'a $0dyn std::fmt::Debug$0) {}
fn main() { let n = 1; f(&&n); }
//# ---
//# trap: the type is local
fn main() { struct L; let _: $0Vec<L>$0 = vec![]; }
//# ---
//# trap: a block imports the name
fn main() { use std::cell::Cell; let _: $0Cell<u8>$0 = Cell::new(1); }
//# ---
//# trap: the result's lifetime is elided
struct S(String);
impl S { fn f(&self, _: &u8) -> $0Option<&str>$0 { Some(&self.0) } }
fn main() {}
//# ---
//# trap: a closure's result is a reference
fn main() { let n = 1; let _: $0Box<dyn Fn(&u8) -> &u8>$0 = Box::new(|x| { let _ = &n; x }); }
//# ---
//# trap: parts of the type are inferred
struct T;
fn main() { let _ = [Ok(1)].into_iter().collect::<$0Result<Vec<_>, (T, _)>$0>().map_err(|e: (T, u8)| e.1); }
