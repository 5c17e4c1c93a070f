import { assertEquals, assertStringIncludes } from "@std/assert";
import { escapes, Kind, lex, literalErrors, literalValue } from "./mod.ts";

const kindOf = (text: string) => lex(text, 2024).kinds[0] as Kind;
const raw = String.raw;

Deno.test("values", () => {
  const cases: [string, unknown][] = [
    ["0b1_01u8", 5n],
    ["0xffff_ffff_ffff_ffff", 2n ** 64n - 1n],
    ["1_0.5e-1f32", 1.05],
    [raw`'\u{1_F600}'`, "😀"],
    [raw`b'\xff'`, 255],
    [raw`"\x41\n\r\t\0\\\'\""`, "A\n\r\t\0\\'\""],
    ['"a\\\r\n   b\r\nc"', "ab\nc"],
    [raw`r#"\n"a"#`, raw`\n"a`],
    [raw`b"a\x80"`, Uint8Array.of(97, 128)],
    [raw`c"é\xe9"`, Uint8Array.of(0xc3, 0xa9, 0xe9)],
    [raw`"\q"`, undefined],
    ['"open', undefined],
  ];
  for (const [text, value] of cases) assertEquals<unknown>(literalValue(kindOf(text), text)?.value, value, text);
  assertEquals(literalValue(Kind.INT_NUMBER, "1_u8")?.suffix, "u8");
});

Deno.test("each mistake is reported once, at its own characters", () => {
  const cases = [
    ["''", "''", "empty"],
    ["'ab'", "'ab'", "exactly one"],
    ["'\t'", "\t", "must be escaped"],
    [raw`"a\qb"`, raw`\q`, "unknown character escape"],
    [raw`"\x4"`, raw`\x4`, "two hexadecimal digits"],
    [raw`"\x80"`, raw`\x80`, "out of range"],
    ['"\\u12"', "\\u", "needs braces"],
    ['"\\u{12"', "\\u{12", "unterminated"],
    ['"\\u{}"', "\\u{}", "empty"],
    ['"\\u{_1}"', "\\u{_1}", "cannot start"],
    ['"\\u{z}"', "\\u{z}", "invalid character"],
    ['"\\u{0000001}"', "\\u{0000001}", "overlong"],
    ['"\\u{110000}"', "\\u{110000}", "out of range"],
    ['"\\u{DFFF}"', "\\u{DFFF}", "surrogate"],
    ['b"\\u{41}"', "\\u{41}", "byte literal"],
    ['br"é"', "é", "non-ASCII"],
    [raw`c"\x00"`, raw`\x00`, "NUL"],
    ['cr"\0"', "\0", "NUL"],
    ['r"a\rb"', "\r", "bare CR"],
    ["0b102", "2", "base 2"],
    ["0x_", "0x_", "no digits"],
    ["0x1.5", "0x1.5", "float"],
    ["1e+_", "e+_", "exponent"],
  ];
  for (const [text, place, words] of cases) {
    const errors = literalErrors(kindOf(text), text) ?? [];
    assertEquals(errors.map(({ start, end }) => text.slice(start, end)), [place], text);
    assertStringIncludes(errors[0].message, words);
  }
});

Deno.test("escapes have ranges, and raw strings have none", () => {
  assertEquals(escapes(Kind.STRING, raw`"a\n\q"`), [{ start: 2, end: 4, valid: true }, {
    start: 4,
    end: 6,
    valid: false,
  }]);
  assertEquals(escapes(Kind.STRING, raw`r"\n"`), []);
});
