fn f() { let type = 1; }
