fn f() { match { A => 1 } }
