fn f() {
    let x =
    let y = 1;
}
