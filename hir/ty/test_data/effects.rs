use std::future::Future;

struct Failure;

impl From<std::num::ParseIntError> for Failure {
    fn from(_: std::num::ParseIntError) -> Self { Failure }
}

fn parse(text: &str) -> Result<u8, Failure> {
    let n = text.parse()?;
    //  ^ u8
    let next = || Some(text.chars().next()?);
    //  ^^^^ impl Fn() -> Option<char>
    Ok(n)
}

async fn fetch(id: u8) -> Option<String> { None }

async fn waits(pending: impl Future<Output = char>, callback: impl AsyncFn(u8) -> bool) -> Option<()> {
    let future = fetch(1);
    //  ^^^^^^ impl Future<Output = Option<String>>
    let text = future.await?;
    //  ^^^^ String
    let a = pending.await;
    //  ^ char
    let block = async { return 1u16; };
    //  ^^^^^ impl Future<Output = u16>
    let b = callback(1).await;
    //  ^ bool
    let closure = async |n: i8| n;
    //  ^^^^^^^ impl AsyncFn(i8) -> i8
    let c = closure(1).await;
    //  ^ i8
    None
}
