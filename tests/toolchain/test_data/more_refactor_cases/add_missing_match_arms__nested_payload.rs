//# assist: add_missing_match_arms
//# title: (Fill match arms|Add (\d+ )?missing match arm)
//# expect: applies
//# trap: a variant that is covered for only some payloads counts as covered
//# before: broken
enum Reply { Code(u8), Flag(Option<bool>), Silence }
fn main() {
    match $0(Reply::Code(1), true) {
        (Reply::Code(1), true) => println!("one"),
        (Reply::Flag(Some(true)) | Reply::Silence, _) => {}
    }
}
