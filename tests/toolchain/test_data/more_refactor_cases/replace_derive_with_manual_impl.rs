//# assist: replace_derive_with_manual_impl
//# expect: applies
//# ---
//# trap: the names that the impl needs are hidden
mod std {} struct Option; struct Ordering; fn Some() {}
#[derive(PartialEq, $0PartialOrd)] struct S<T>(::std::marker::PhantomData<T>, u8);
fn main() {}
