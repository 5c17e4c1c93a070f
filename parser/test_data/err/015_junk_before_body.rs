fn f() { match a b.c() { A => 1, B => 2 } }
