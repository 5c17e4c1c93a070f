trait T { fn f(u8, &dyn A, dyn); }
fn async() { let (await, gen) = try!(dyn); }
