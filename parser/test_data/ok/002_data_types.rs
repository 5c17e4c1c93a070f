struct Unit;
struct Tuple<T>(pub (u8), pub(crate) T) where T: Copy;
struct Record { #[a] pub(in a::b) x: u8 = 1, }
enum E { A = 1, B(u8), C { x: u8 } }
union U { x: u8 }
