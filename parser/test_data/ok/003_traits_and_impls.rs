unsafe auto trait A {}
trait B<T = u8>: A { type C<'a>: A where Self: 'a; const D: u8; m!(); }
trait Alias = A + ?Sized;
impl<T> !A for T {}
impl<T> const B for <T as B>::C {}
