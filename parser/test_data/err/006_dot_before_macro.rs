fn f() {
    x.
    println!();
}
