//# assist: qualify_path
//# expect: applies
//# before: broken
//# ---
//# trap: a generic parameter hides the module
mod geo { pub struct Point; }
fn f<geo>() { let _ = $0Point; }
fn main() {}
//# ---
//# trap: the receiver must be borrowed, and is in a macro
mod m { pub trait Bump { fn bump(&mut self, by: u8) -> u8; } impl Bump for u8 { fn bump(&mut self, by: u8) -> u8 { *self += by; *self } } }
fn main() { let mut n = Box::new(1u8); assert_eq!(n.$0bump(2), 3); }
//# ---
//# trap: the receiver is a reference already
mod m { pub trait Len { fn size(&self) -> usize; } impl Len for str { fn size(&self) -> usize { self.len() } } }
fn main() { let text = &&String::from("ab"); assert_eq!(text.$0size(), 2); }
//# ---
//# trap: the type has generic parameters
mod m { pub trait Make { fn make() -> Self; } impl<T> Make for Vec<T> { fn make() -> Self { vec![] } } }
fn main() { let _: Vec<u8> = Vec::$0make(); }
//# ---
//# trap: generic arguments and a variant follow
fn main() { let _ = $0Cow::<str>::Borrowed("a"); }
//# ---
//# trap: a shorthand field
mod m { pub const size: u8 = 1; }
struct S { size: u8 }
fn main() { let _ = S { $0size }; }
//# ---
//# trap: a pattern in a macro's arguments
mod m { pub struct P { pub x: u8 } }
fn main() { let p = m::P { x: 1 }; assert!(matches!(p, $0P { x: 1 })); }
