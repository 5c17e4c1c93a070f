impl S {
    fn f() {
        if a {
    }
    fn g() {}
}
