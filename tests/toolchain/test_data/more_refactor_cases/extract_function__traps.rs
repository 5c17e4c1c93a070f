//# assist: extract_function
//# ---
//# expect: applies
//# trap: the selection returns early and uses ?
fn f(s: &str) -> Result<i32, std::num::ParseIntError> {
    $0let n: i32 = s.parse()?;
    if n < 0 { return Ok(0); }$0
    Ok(n * 2)
}
fn main() { println!("{:?} {:?} {:?}", f("2"), f("-1"), f("x")); }
//# ---
//# expect: applies
//# trap: break and continue leave the selection
fn main() {
    let mut sum = 0;
    for i in 0..9 {
        $0if i % 2 == 0 { continue; }
        if i > 5 { break; }
        sum += i;$0
        println!("{sum}");
    }
}
//# ---
//# expect: either
//# trap: a local with a destructor would be dropped early
struct Loud(&'static str);
impl Drop for Loud { fn drop(&mut self) { println!("drop {}", self.0); } }
fn main() {
    $0let _guard = Loud("guard");
    println!("in");$0
    println!("after");
}
//# ---
//# expect: applies
//# trap: generic parameters and their bounds must come along
fn show<T, U: Clone>(t: T, u: U) -> U where T: std::fmt::Debug {
    $0println!("{t:?}");
    let v = u.clone();$0
    v
}
fn main() { println!("{}", show(1, 2)); }
//# ---
//# expect: either
//# trap: self is mutated and a field is borrowed
struct S { a: Vec<i32>, n: i32 }
impl S { fn go(&mut self) { for x in &self.a { $0self.n += x;$0 } } }
fn main() { let mut s = S { a: vec![1, 2], n: 0 }; s.go(); println!("{}", s.n); }
//# ---
//# expect: either
//# trap: the result borrows from one of two inputs
fn main() { let a = String::from("x y"); let b = String::from(" "); let w = $0a.split(b.as_str()).next().unwrap()$0; drop(b); println!("{w}"); }
//# ---
//# expect: applies
//# trap: a moved value is not used afterwards, a borrowed one is
fn main() {
    let a = vec![1];
    let b = vec![2];
    $0let mut c = a;
    c.extend(b.iter());$0
    c.push(3);
    println!("{c:?} {b:?}");
}
//# ---
//# expect: applies
//# trap: an await needs an async function
async fn one() -> i32 { 1 }
async fn f() -> i32 { let n = $0one().await + 1$0; n }
fn main() { let _ = f(); }
//# ---
//# expect: applies
//# trap: a variable changed in the selection is read by the next round
fn main() {
    let mut n = 0;
    for _ in 0..3 {
        println!("{n}");
        $0n += 2;$0
    }
}
//# ---
//# expect: either
//# trap: a variable is first assigned in the selection
fn main() {
    let n: i32;
    $0n = 4;$0
    println!("{n}");
}
//# ---
//# expect: applies
//# trap: the selection is inside a trait impl
struct S(i32);
impl std::fmt::Display for S { fn fmt(&self, f: &mut std::fmt::Formatter) -> std::fmt::Result { let n = $0self.0 * 2$0; write!(f, "{n}") } }
fn main() { println!("{}", S(2)); }
//# ---
//# expect: either
//# trap: the code uses an import and a type of its own block
fn main() {
    use std::collections::BTreeSet;
    struct L(i32);
    $0let s: BTreeSet<i32> = [L(2).0, 1].into();
    println!("{s:?}");$0
}
//# ---
//# expect: applies
//# trap: the code is inside an unsafe block
fn main() { let n = 3; let p = &n as *const i32; unsafe { let m = $0*p + 1$0; println!("{m}"); } }
//# ---
//# expect: applies
//# trap: a closure local is called
fn main() { let k = 2; let f = |x: i32| x * k; $0println!("{}", f(3));$0 }
//# ---
//# expect: either
//# trap: the result has two lifetimes, and the caller needs the longer one
struct View<'a, 'b>(&'a Vec<&'b str>);
fn first<'b>(words: &Vec<&'b str>) -> &'b str { let view = $0View(words)$0; view.0[0] }
fn main() { let word = first(&vec!["a"]); println!("{word}"); }
