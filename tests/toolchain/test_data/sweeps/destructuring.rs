//# assist: destructure_tuple_binding destructure_struct_binding
//# edition: 2018 2021 2024
#![allow(warnings)]
struct Loud(&'static str);
impl Drop for Loud { fn drop(&mut self) { println!("drop {}", self.0); } }
#[derive(Clone, Copy, Debug)]
struct Point { x: i32, y: i32 }
struct Pair { first: Loud, second: Loud }
struct Wrapped(Loud, Loud);
struct Generic<T> { r#type: T, len: usize }
#[repr(packed)]
struct Packed { small: u8, big: u32 }
mod hidden {
    pub struct Half { pub open: u8, closed: super::Loud }
    pub struct Plain(pub u8, u8);
    pub fn half() -> Half { Half { open: 1, closed: super::Loud("closed") } }
    pub fn plain() -> Plain { Plain(1, 2) }
}
macro_rules! first { ($t:ident) => { $t.0 }; }
macro_rules! show { ($e:expr) => { println!("{} = {}", stringify!($e), $e) }; }
macro_rules! twice { ($e:expr) => { $e + $e }; }
fn bump(n: &mut i32) { *n += 1; }
fn any<T>(_: T) {}

fn changed_part_and_whole() {
    let mut t = (1, 2); //+ destructure_tuple_binding
    t.0 += 5;
    println!("{:?} {}", t, t.1);
}
fn changed_whole() {
    let mut t = (1, 2); //+ destructure_tuple_binding
    t = (t.1, t.0);
    println!("{}", t.0);
}
fn unique_references() {
    let mut pair = (1, vec![2]);
    let t = &mut pair; //+ destructure_tuple_binding
    for _ in 0..2 { any(&mut t.0); bump(&mut t.0); }
    let a = &mut t.0;
    *a += 1;
    let b = &t.0;
    let c = &t.0;
    println!("{} {}", b, c);
    t.1.push(t.0);
    t.1[0] = (&t.1).len() as i32;
    println!("{:?}", t.1);
}
fn explicit_modes() {
    let mut pair = (String::from("a"), 2);
    let ref shared = pair; //+ destructure_tuple_binding
    println!("{}", shared.0.len() + shared.1);
    let ref mut unique = pair; //+ destructure_tuple_binding
    unique.0.push('b');
    unique.1 *= 2;
    let mut moving = &pair; //+ destructure_tuple_binding
    let n: usize = moving.1;
    let ref twice = &pair; //+ destructure_tuple_binding
    println!("{} {} {}", n, twice.0.clone(), (**twice).1 as f32);
}
fn macros() {
    let t = ((1, 2), 3); //+ destructure_tuple_binding
    println!("{} {} {}", t.0.1, t.0 .0, twice!(t.1));
    assert_eq!(t.0.0, 1);
    let u = (4, 5); //+ destructure_tuple_binding
    println!("{}", first!(u));
    let v = (6, 7); //+ destructure_tuple_binding
    show!(v.0);
    let w = &((8, 9), 1); //+ destructure_tuple_binding
    println!("{w:?} {} {}", w.0.1, -w.1);
}
fn question(t: &(Option<u8>, fn(u8) -> u8)) -> Option<u8> { //+ destructure_tuple_binding
    Some((t.1)(t.0?))
}
fn patterns(value: Result<(u8, u8), (u8, u8)>) {
    match value {
        Ok(t) | Err(t) if t.0 > 0 => println!("{}", t.1), //+ destructure_tuple_binding
        whole @ Ok(inner) => println!("{:?} {}", whole, inner.0), //+ destructure_tuple_binding
        _ => {}
    }
    for t in [(1, 'a')].iter() { println!("{}", t.0 + 1); } //+ destructure_tuple_binding
    for &t in [(1,)].iter() { println!("{}", t.0 + 1); } //+ destructure_tuple_binding
    let sums: Vec<u8> = [(1, 2)].iter().filter(|t| t.0 > 0).map(|t| t.0 + t.1).collect(); //+ destructure_tuple_binding
    struct Holder { t: (u8, u8) }
    let Holder { t } = Holder { t: (1, 2) }; //+ destructure_tuple_binding
    println!("{} {:?}", t.1, sums);
}
fn names() {
    const _1: u8 = 9;
    let t = (1, 2); //+ destructure_tuple_binding
    let f = |_0: u8| _0 + t.0 + t.1 + _1;
    println!("{}", f(4));
}
fn neighbours((_0, t): (u8, (u8, u8))) { println!("{}", t.0); } //+ destructure_tuple_binding
fn drops() {
    let one = (Loud("a"), 1); //+ destructure_tuple_binding
    let both = (Loud("b"), Loud("c"));
    let given = (Loud("d"), Loud("e")); //+ destructure_tuple_binding
    drop(given.0);
    let maybe = (Loud("f"), Loud("g"));
    if one.1 == 2 { drop(maybe.0); }
    let taken = (Loud("h"), 2);
    let closure = move || println!("{}", taken.1);
    closure();
    drop(closure);
    println!("end");
}
fn structs() {
    let pair = Pair { first: Loud("first"), second: Loud("second") }; //+ destructure_struct_binding
    let wrapped = Wrapped(Loud("0"), Loud("1")); //+ destructure_struct_binding
    let loud = Loud("own");
    let half = hidden::half();
    let plain = hidden::plain(); //+ destructure_struct_binding
    let generic = Generic { r#type: "t", len: 2 }; //+ destructure_struct_binding
    let packed = &Packed { small: 1, big: 2 };
    let mut p = Point { x: 1, y: 2 }; //+ destructure_struct_binding
    p.x += 1;
    let q = Point { x: p.y, ..p }; //+ destructure_struct_binding
    let r = &q; //+ destructure_struct_binding
    let s = Point { x: r.x, y: r.x.pow(2) };
    println!("{} {} {} {} {} {} {:?}", pair.first.0, loud.0, half.open, plain.0, generic.r#type, packed.small, s);
}
fn escaping<'a>(t: &'a (u8, u8)) -> impl Fn() -> &'a u8 { move || &t.0 } //+ destructure_tuple_binding
fn later() {
    let t: (u8, u8);
    t = (1, 2);
    #[cfg(any())]
    println!("{}", t.1);
    println!("{}", t.0);
}
fn main() {
    changed_part_and_whole(); changed_whole(); unique_references(); explicit_modes(); macros();
    println!("{:?} {}", question(&(Some(1), |n| n + 1)), escaping(&(1, 2))());
    patterns(Ok((1, 2))); patterns(Ok((0, 2))); names(); neighbours((1, (2, 3))); drops(); structs(); later();
}
