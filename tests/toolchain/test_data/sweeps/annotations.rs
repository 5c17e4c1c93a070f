//# assist: add_explicit_type add_return_type add_turbo_fish reorder_fields remove_dbg add_braces unwrap_block
//# edition: 2021 2024
struct Loud(&'static str);
impl Drop for Loud { fn drop(&mut self) { println!("drop {}", self.0); } }
impl Loud {
    fn peek(&self, on: bool) -> Option<u8> { on.then_some(1) }
    fn name(&self) -> Option<&str> { Some(self.0) }
    fn yes(&self, on: bool) -> bool { on }
}
fn say(text: &str) -> bool { println!("{text}"); text.len() % 2 == 0 }
mod far {
    pub struct Token(pub u8);
    mod private { pub struct Secret; }
    pub fn token() -> Token { Token(1) }
    pub fn secrets() -> Vec<private::Secret> { Vec::new() }
}
struct Token;
fn show(value: impl std::fmt::Debug) { println!("{value:?}"); }
fn pick<'a, T: Default, const N: usize>(_: &'a [u8; N], _: impl Copy) -> T { T::default() }
fn first<'a>(a: &'a str, _: &str) -> &'a str { a }
fn measure() -> Box<dyn Fn(&str) -> usize> { Box::new(str::len) }
fn types() {
    let token = far::token(); //+ add_explicit_type
    let secrets = far::secrets(); //+ add_explicit_type
    let late = 200; //+ add_explicit_type
    let byte: u8 = late;
    let ref borrowed = [1u8, 2]; //+ add_explicit_type
    let (a, mut b) = (1.5f32, Vec::new()); //+ add_explicit_type
    b.push(&a);
    let doubled = borrowed.iter().map(|n| n * 2); //+ add_explicit_type add_return_type add_turbo_fish
    let list: Vec<_> = doubled.collect(); //+ add_explicit_type add_turbo_fish
    let function = first;
    let pointer = first as for<'a> fn(&'a str, &str) -> &'a str;
    let same = |text| text;
    let length = |text: &str| text.len() + 1; //+ add_return_type
    let boxed = Box::new(&a) as Box<dyn std::fmt::Debug + Send>; //+ add_explicit_type
    let callback = measure(); //+ add_explicit_type
    show(callback("text"));
    let width = 1;
    let shown = std::mem::size_of_val(&width);
    show((token.0, secrets.len(), byte, b, list, function("a", "b"), pointer("a", "b"), same("c"), length("d"), boxed, shown));
    let picked: u8 = pick(borrowed, 1); //+ add_turbo_fish
    show(picked);
}
#[derive(Debug)]
struct Pair<A, B> { left: A, right: B }
struct Both { left: Loud, right: Loud }
fn fields(text: String) {
    show(0);
    let plain = Pair { right: 1, left: say("left") }; //+ reorder_fields
    let loud = Pair { right: say("right"), left: say("left") };
    let mut numbers = 0..9;
    let drawn = Pair { right: numbers.next(), left: numbers.next() };
    let moved = Pair { right: text.len(), left: text };
    let Pair { right, left } = plain; //+ reorder_fields
    let Both { right: _r, left: _l } = Both { left: Loud("left"), right: Loud("right") };
    let tall = Pair { //+ reorder_fields
        // About the right.
        right: 1, // Right.
        left: 2
    };
    show((right, left, loud, drawn, moved, tall));
}
fn debugs(a: i32) {
    show(dbg!(a + 1) * 2); //+ remove_dbg
    show(dbg!(a, 2,)); //+ remove_dbg
    show(-dbg!(-a).abs()); //+ remove_dbg
    dbg!(); //+ remove_dbg
    dbg!(a); //+ remove_dbg
    dbg!(say("effect")); //+ remove_dbg
    println!("{}", 3 - dbg!(a - dbg!(1))); //+ remove_dbg
    let mut n = 1;
    *(&mut dbg!(n)) += 1; //+ remove_dbg
    n += 1;
    #[derive(Debug)]
    struct Noisy;
    impl Drop for Noisy { fn drop(&mut self) { say("noisy"); } }
    let (one, two) = (Noisy, Noisy);
    let _ = dbg!(one); //+ remove_dbg
    dbg!(two); //+ remove_dbg
    if std::dbg!(Pair { left: 1, right: 2 }).left == 1 { show(n); } //+ remove_dbg
    { macro_rules! dbg { ($value:expr) => { $value + 1 } } show(dbg!(1)); }
}
fn main() { types(); fields("text".to_string()); debugs(4); }
