//# assist: wrap_return_type_in_result
//# title: Wrap return type in Result
//# expect: applies
//# trap: the body and the caller already expect the `Result`, so nothing is to be unwrapped
//# before: broken
type Result<T> = std::result::Result<T, std::num::ParseIntError>;
fn double(text: &str) -> $0u8 {
    let n: u8 = text.parse()?;
    n * 2
}
fn main() {
    println!("{}", double("2").unwrap());
    if let Err(error) = double("x") { println!("{error}"); }
}
