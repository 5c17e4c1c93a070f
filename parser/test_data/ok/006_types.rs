type A = (&'a mut [u8], *const [u8; 2], (), (u8), !, _);
type B = for<'a> unsafe extern "C" fn(x: u8, &'a u8) -> u8;
type C = Box<dyn Fn(u8) -> u8 + Send + 'static>;
type D = impl [const] A + use<'a, T>;
type E = <<A as B>::C>::D<'a, -1, { N }, F = u8, G: H, I(..): Send>;
