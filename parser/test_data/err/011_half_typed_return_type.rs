fn f() ->
fn g() {}
