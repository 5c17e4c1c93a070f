fn f() { A::<u8>>::new(); }
