/** Rust text for property tests: a sample that uses most of the grammar, and pieces to scramble it with. */
import fc from "fast-check";

export const SAMPLE = `//! A crate.
use a::{self, b as c};

/// A point.
#[derive(Clone)]
struct Point<T: Copy> {
    // across
    x: T, // trailing
    y: (u8, [u8; 2]),
}

impl<T> Trait for Point<T> where T: Copy {
    fn run(&self, é: u8) -> u8 {
        let Some(mut total) = self.y.0.1 else { return 0 };
        /* note */ for i in 0..10 { total += i >> 1; }
        if total > 3 { println!("big {}", r#"raw"#); } else { total = 1.5e3 as u8 }
        match total { 0 | 1 => 'a', n if n < 2 => { |x| x + 1 } _ => unsafe { f(b"b") } }
    }
}
fn last() { fn inner() { 'outer: loop { break 'outer; } } }
`;

// deno-fmt-ignore
const PIECES = [
  "", "", " ", "\n", "\n\n", "\r\n", "a", "x", "r", "b", "_", "é", "😀", "1", "0.", ".", "..", "{", "}", "(", ")", "[", "]",
  "<", ">", ";", ",", ":", "::", "=", "&", "|", "#", "!", "'", '"', "\\", "/", "*", "//", "///", "//!", "/*", "*/", "fn ",
  "let ", "if ", "else", "match ", "struct ", "union", "dyn", "self", "crate", "f();", "{}", "#![a]", "#[a]", "\uFEFF",
];

export const piece: fc.Arbitrary<string> = fc.constantFrom(...PIECES);
export const soup: fc.Arbitrary<string> = fc.array(piece, { maxLength: 60, size: "max" }).map((all) => all.join(""));
