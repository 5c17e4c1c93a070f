fn apply<T, U>(value: T, f: impl FnOnce(T) -> U) -> U {
    f(value)
}

fn closure_first<F: Fn(&T) -> bool, T>(test: F, value: T) {}

struct Pair {
    name: String,
    count: u8,
}

fn signatures() {
    let a = apply(1u8, |n| n > 0);
    //  ^ bool
    //                  ^ u8
    closure_first(|text| text.is_empty(), String::new());
    //             ^^^^ &String
    let boxed: Box<dyn Fn(i64) -> i64> = Box::new(|n| n + 1);
    //                                             ^ i64
    let b = boxed(2);
    //  ^ i64
    let pointer: fn(char) -> u32 = |c| c as u32;
    //                              ^ char
    let late = |n| n;
    //  ^^^^ impl Fn(u16) -> u16
    late(1u16);
}

fn kinds(mut pair: Pair, shared: &Pair) {
    let reads = || pair.name.len();
    //  ^^^^^ impl Fn() -> usize
    //          ^^^^^^^^^^^^^^^^^^ captures ref pair.name
    let writes = || pair.count += 1;
    //  ^^^^^^ impl FnMut()
    //           ^^^^^^^^^^^^^^^^^^ captures refMut pair.count
    let copies = move || shared.count;
    //  ^^^^^^ impl Fn() -> u8
    //           ^^^^^^^^^^^^^^^^^^^^ captures move shared
    let outer = || (|| pair.name.push('a'))();
    //  ^^^^^ impl FnMut()
    //          ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ captures refMut pair.name
    let moves = || pair.name;
    //  ^^^^^ impl FnOnce() -> String
    //          ^^^^^^^^^^^^ captures move pair.name
}
