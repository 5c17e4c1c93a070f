fn f() {
    x.
    let y = 1;
}
