fn f() {
    S { f
    g();
}
