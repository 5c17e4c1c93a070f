//# assist: replace_derive_with_manual_impl
//# ---
//# expect: applies
//# trap: Debug keeps its output, pretty form too
#[derive($0Debug)]
enum E<T> { A, B(T, i32), C { r#type: T } }
fn main() { println!("{:?} {:#?} {:?}", E::<u8>::A, E::B(1, 2), E::C { r#type: 3 }); }
//# ---
//# expect: either
//# trap: PartialEq is needed to match a constant
#[derive($0PartialEq, Eq)]
struct S(i32);
const K: S = S(1);
fn main() { println!("{}", matches!(S(1), K)); }
//# ---
//# expect: applies
//# trap: PartialOrd orders variants first
#[derive(PartialEq, $0PartialOrd)]
enum E { A(f32), B }
fn main() { println!("{:?} {:?}", E::A(1.0).partial_cmp(&E::B), E::A(f32::NAN).partial_cmp(&E::A(1.0))); }
//# ---
//# expect: applies
//# trap: Default has a marked variant
#[derive(Debug, $0Default)]
enum E { A, #[default] B }
fn main() { println!("{:?}", E::default()); }
