//# assist: add_impl_default_members
//# expect: applies
//# ---
//# trap: a parameter of a default clashes with one of the impl
trait T<A> { type O: Default + std::fmt::Debug; fn f<B: std::fmt::Debug>(&self, b: B, a: Option<A>) -> String { let x = <Self::O>::default(); let y: Self::O = Default::default(); format!("{x:?}{y:?}{b:?}{}", std::any::type_name::<B>()) } }
struct S<B>(B);
impl<B> T<Vec<B>> for S<B> { $0type O = u8; }
fn main() { println!("{}", S(1u8).f('c', None)); }
//# ---
//# trap: substituted type has an inherent method of the same name
trait Name { fn name(&self) -> u8 { 1 } fn make() -> u8 { 1 } }
struct P; impl Name for P {} impl P { fn name(&self) -> u8 { 2 } fn make() -> u8 { 2 } }
trait T<A: Name> { type O: Name; fn f(&self, a: A, o: &Self::O) -> u8 { a.name() + o.name() + A::make() + Self::O::make() } }
impl T<P> for u8 { $0type O = P; }
fn main() { println!("{}", 1u8.f(P, &P)); }
