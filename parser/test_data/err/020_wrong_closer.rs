fn f() { g(a]; }
