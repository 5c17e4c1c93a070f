// Code that cannot be understood must not cause errors in the code around it.
fn unknown_values(value: Missing) -> u8 {
    let a = value.field.method(1);
    //  ^ {unknown}
    let Some(b) = value else { return a };
    //       ^ {unknown}
    let large = 3_000_000_000;
    missing(large);
    match value { Some(_) => {} }
    missing!();
}

fn unknown_bounds<T: Missing>(value: T) {
    value.method();
}

#[derive(Missing)]
struct Derived;

fn hidden_impls(value: Derived) {
    value.method();
    let _: Derived = (&value).clone();
}

trait Endless {
    fn go(&self) {}
}

impl<T> Endless for T where Vec<T>: Endless, Option<T>: Endless {}

fn endless_goal() {
    let a = 1u8;
    //  ^ u8
    a.go();
  //^^^^^^ error: limit
}

type Ring = Vec<Ring>;
trait Left: Right {}
trait Right: Left {}

fn cycles<T: Left + Iterator<Item = T::Item>>(ring: Ring, value: T) {
    let size = ring.len();
    //  ^^^^ usize
    value.count();
}

struct Number<const N: usize>;
trait Encode {
    type Bytes;
    fn encode(&self) -> Self::Bytes;
}

impl Encode for Number<{ width(1) }> {
    type Bytes = u8;
    fn encode(&self) -> u8 { 0 }
}

impl Encode for Number<{ width(2) }> {
    type Bytes = u16;
    fn encode(&self) -> u16 { 0 }
}

impl Number<{ width(1) }> { fn get(&self) -> u8 { 0 } }
impl Number<{ width(2) }> { fn get(&self) -> u16 { 0 } }

fn unevaluated_constants(number: Number<16>) {
    let a = number.encode();
    //  ^ {unknown}
    let b = number.get();
    //  ^ {unknown}
}
