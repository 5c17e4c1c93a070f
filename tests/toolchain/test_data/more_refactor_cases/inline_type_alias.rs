//# assist: inline_type_alias
//# expect: applies
//# ---
//# trap: a default mentions an earlier parameter, and a parameter hides a type
type P<T, U = Box<T>> = (T, U, Own);
struct Own;
fn f<Own>(_: $0P<Own>) {}
fn main() {}
//# ---
//# trap: the alias is in a cast
type F = fn(u8) -> u8;
fn main() { let _ = (|x| x) as $0F; }
//# ---
//# trap: the alias is the start of a path
type N = std::primitive::u8; type V = Option<u8>;
fn main() { let _ = <$0V>::None; }
