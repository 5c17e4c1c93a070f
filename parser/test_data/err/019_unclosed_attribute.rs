#[derive(
struct S;
