import { assertEquals } from "@std/assert";
import { applyEdits, parse } from "./mod.ts";
import { SAMPLE } from "./test_support/fixture.ts";

const faults = (text: string) => parse(text).errors.map(({ range }) => text.slice(range.start, range.end));
const kinds = (body: string) => parse(`fn f() { ${body}; }`).errors.map((error) => error.kind);

Deno.test("`crate`, `self` and `super` are judged through nested use trees", () => {
  const valid = [
    "{crate::b}",
    "a::{self}",
    "a::{self as b}",
    "a::{{self}}",
    "self::super::super::a",
    "super::{super::a}",
    "{{self::a}}",
  ];
  for (const tree of valid) assertEquals(faults(`use ${tree};`), [], tree);
  for (const tree of ["a::{crate::b}", "a::crate", "::crate::a", "a::{{crate}}", "::{crate::a}"]) {
    assertEquals(faults(`use ${tree};`), ["crate"], tree);
  }
  for (const tree of ["a::self::b", "a::{self::b}", "a::{self::{b}}"]) {
    assertEquals(faults(`use ${tree};`), ["self"], tree);
  }
  for (const tree of ["a::super::b", "crate::super::b", "a::{super::b}"]) {
    assertEquals(faults(`use ${tree};`), ["super"], tree);
  }
  assertEquals(faults("pub(crate) fn f(self) { self.a; a::self::b(); crate::c(); }"), ["self"]);
});

Deno.test("each malformed literal is one error, also in a macro's arguments", () => {
  const malformed = [
    ...["''", "'ab'", String.raw`'\u{D800}'`, String.raw`'\u{FFFFFF}'`, String.raw`"\q"`, String.raw`"\x80"`, "b'é'"],
    ...['b"é"', String.raw`c"\0"`, '"a\rb"', "0b12", "0o8", "1e+", "0x"],
  ];
  for (const literal of malformed) {
    assertEquals(kinds(literal).length, 1, literal);
    assertEquals(kinds(`m!(${literal})`), kinds(literal), literal);
  }
  assertEquals(kinds("m!(999u8)"), []);
  assertEquals(parse("/// a\rb\nfn f() {}").errors.map((error) => error.kind), ["bare-cr"]);
  assertEquals(parse('/// a\r\nconst A: &str = "a\r\nb";').errors, []);
});

Deno.test("a lexical mistake causes no parse error", () => {
  assertEquals(kinds('"open'), ["unterminated"]);
  assertEquals(kinds("/* open"), ["unterminated"]);
  assertEquals(kinds("a; € b"), ["unknown-character"]);
});

Deno.test("fixes mend their errors", () => {
  for (const text of ['const A: &str = r##"a"###;', "fn f() { let a = 1\n a }"]) {
    const [error, ...others] = parse(text).errors;
    assertEquals(others, []);
    assertEquals(parse(applyEdits(text, error.fix ? [error.fix.edit] : [])).errors, []);
  }
});

Deno.test("lifetimes, labels and tuple indexes have plain names", () => {
  assertEquals(faults("fn f<'fn, 'r#fn>(a: &'static u8, b: &'_ u8) { m!('if); 'static: loop {} }"), ["'fn", "'static"]);
  assertEquals(faults('fn f() { t.0u8; t.10; "a"_; }'), ["0u8", '"a"_']);
});

Deno.test("a missing quote is one error, though it turns later strings inside out", () => {
  assertEquals(kinds('let a = "b;\n let c = "d e"; f("g")'), ["unterminated"]);
});

Deno.test("an unclosed delimiter is pointed at, and its fix closes it", () => {
  const text = "fn f() {\n    g(a;\n    h();\n}\n";
  const [{ related, fix }, ...others] = parse(text).errors;
  assertEquals([related.map(({ range }) => range.start), others], [[text.indexOf("(a")], []]);
  assertEquals(applyEdits(text, fix ? [fix.edit] : []), text.replace("(a", "(a)"));
});

Deno.test("line ends and a byte-order mark change neither nodes nor errors", () => {
  const outline = (text: string) => {
    const { root, errors } = parse(text);
    return [[...root.descendants()].map((node) => node.kind), errors.map((error) => error.message)];
  };
  for (const text of [SAMPLE, SAMPLE.replace("i >> 1; }", "i >> 1;")]) {
    for (const variant of [text.replaceAll("\n", "\r\n"), `\ufeff${text}`, text.trimEnd()]) {
      assertEquals(outline(variant), outline(text));
    }
  }
});
