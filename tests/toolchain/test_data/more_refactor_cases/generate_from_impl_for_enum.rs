//# assist: generate_from_impl_for_enum
//# expect: applies
//# ---
//# trap: an error type is inferred from the only From
//# expect: either
#[derive(Debug)] enum E { A(std::num::ParseIntError), $0B(u8) }
fn f() -> Result<u8, E> { let r = (|| Ok(1))(); Ok(r?) }
fn main() { println!("{:?}", f()); }
//# ---
//# trap: an argument is inferred from the only From
//# expect: either
#[derive(Debug, Default)] enum E { #[default] A, $0B(u8) }
fn main() { println!("{:?}", E::from(Default::default())); }
//# ---
//# trap: generic parameters, and another From that does not overlap
enum E<'a, T: ?Sized> where T: Send { A(u8), $0B { r#in: &'a T } }
impl<'a, T: ?Sized + Send> From<u8> for E<'a, T> { fn from(n: u8) -> Self { E::A(n) } }
fn main() {}
