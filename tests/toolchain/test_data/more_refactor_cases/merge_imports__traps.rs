//# assist: merge_imports
//# ---
//# expect: either
//# trap: one has a cfg and one a visibility
#[cfg(windows)]
use std::os::windows;
$0use std::fmt::{self, Debug};
pub use std::fmt::Display;
use std::fmt::Write as _;
fn main() { let mut s = String::new(); let _: fmt::Result = write!(s, "a"); let _: &dyn Debug = &s; }
