import { assertEquals } from "@std/assert";
import { annotations, fixture } from "#fixture";
import { highlight } from "./highlighting.ts";

function check(source: string) {
  const { database, semantics, path, text } = fixture(source);
  const ranges = database.run(() => highlight(semantics, path));
  const marks = annotations(text);
  const found = marks.map(({ range }) => {
    const { type, modifiers = [] } = ranges.find(({ start, end }) => start === range.start && end === range.end) ?? {};
    return [type, ...modifiers.toSorted()].join(".");
  });
  assertEquals(found, marks.map(({ label }) => label));
}

Deno.test("names are styled by what they mean", () =>
  check(`
    pub struct Point { x: u8 }
    //         ^^^^^ struct.declaration.public
    impl Point { fn grow(&mut self, by: u8) { self.x += by; } }
    //              ^^^^ method.associated.declaration.mutable.reference
    //                                             ^ property
    //                                                  ^^ parameter
    fn f(text: Point ) { let mut g = || 1; drop(text); if let None = Some(1) {} }
    //         ^^^^^ struct.public
    //                           ^ variable.callable.declaration.mutable
    //                                          ^^^^ parameter.consuming
    //                                                 ^^ keyword.controlFlow
    //                                                        ^^^^ enumMember.defaultLibrary.library
  `));

Deno.test("tokens in macro calls are styled by what they become", () =>
  check(`
    macro_rules! make { ($name:ident) => { struct $name; } }
    make!(Made);
    //    ^^^^ struct.declaration.macro
    #[derive(Clone)] struct S;
    //       ^^^^^ derive.attribute.defaultLibrary.library
  `));

Deno.test("a string is a format string if it reaches format_args", () =>
  check(String.raw`
    macro_rules! say { ($($t:tt)*) => { format_args!($($t)*) } }
    macro_rules! println { ($e:expr) => { $e } }
    fn f(n: u8) { let mut w = 1; say!("{n:>w$}\n{{"); println!("{n}"); }
    //                                 ^ formatSpecifier
    //                                  ^ parameter
    //                                    ^ formatSpecifier
    //                                     ^ variable.mutable
    //                                        ^^ escapeSequence
    //                                          ^^ escapeSequence
    //                                                         ^^^^^ string.macro
    const A: &str = "\q";
    //               ^^ invalidEscapeSequence
  `));

Deno.test("docs have links, and their examples are code", () =>
  check(`
    /// Unlike [S]:
    //         ^^^ struct.documentation.injected.intraDocLink
    /// ~~~text
    /// let [S]
    //  ^^^
    /// ~~~
    /// ~~~
    /// # let n = 1;
    //    ^^^ keyword.injected
    //            ^ number.injected
    /// ~~~
    struct S;
  `));

Deno.test("a range gives only the tokens that touch it", () => {
  const { semantics, path, range } = fixture("fn a() {} $0fn b$0() {}");
  assertEquals(highlight(semantics, path, range).map(({ type }) => type), ["keyword", "function"]);
});
