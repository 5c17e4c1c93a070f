fn f() {
    /// Nothing follows.
}
