//# assist: add_missing_match_arms
//# title: (Fill match arms|Add (\d+ )?missing match arm)
//# expect: applies
//# trap: a library's enum that may grow needs `_`, and has variants that cannot be named
//# before: broken
fn main() {
    match $0std::io::Error::other("").kind() {
        std::io::ErrorKind::Other => println!("other"),
    }
}
