fn f() {
    a::
    let y = 1;
}
