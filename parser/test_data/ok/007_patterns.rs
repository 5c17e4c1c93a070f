fn f() {
    let (a, ref mut b, &&c, box _, ..) = x;
    let [first, rest @ ..] = x;
    let S { a, b: T(c), .. } = x;
    let (-1..=1 | 'a'.. | ..A::B | m!()) = x;
}
