//# assist: ssr
//# ---
//# expect: applies
//# title: Apply SSR in file
//# trap: an argument binds loosely
fn twice(n: i32) -> i32 { n * 2 }
// twice($a) $0==>> $a * 2
fn main() { println!("{} {}", twice(1 + 2), 20 / twice(2)); }
