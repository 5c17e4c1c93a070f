macro_rules! m { ($($a:tt)*) => { >>= }; }
pub macro n($a:expr) { $a }
a::m![1];
#[unsafe(no_mangle)]
#[doc = concat!("a")]
fn f() { m! {} m!(); m! {}.a; }
