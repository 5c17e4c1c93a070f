fn f() {
    (for<'a> async move |a: &'a u8, _| -> u8 { 1 }, || a);
    (S { a, 0: 1, ..b }, [1; 2], [c"a"], async {}, try {});
}
