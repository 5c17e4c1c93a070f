import { assert, assertEquals } from "@std/assert";
import fc from "fast-check";
import { docStyle, type Edition, escapes, formatPieces, Kind, kindName, lex, literalValue } from "./mod.ts";

function tokens(text: string, edition: Edition = 2024): string {
  const { count, kinds } = lex(text, edition);
  return [...kinds.subarray(0, count)].filter((kind) => kind !== Kind.WHITESPACE).map((kind) => kindName(kind as Kind))
    .join(" ");
}
const errorKinds = (text: string, edition: Edition = 2024) => lex(text, edition).errors.map((error) => error.kind);

Deno.test("each kind of token", () => {
  const cases = {
    "fn é 中文 _ _a r#fn union": "FN_KW IDENT IDENT UNDERSCORE IDENT IDENT IDENT",
    "'a 'r#fn 'a' '\\'' b'a'": "LIFETIME_IDENT LIFETIME_IDENT CHAR CHAR BYTE",
    '"\\""x r#"""# b"" br"\\" c"" cr#""#': "STRING STRING BYTE_STRING BYTE_STRING C_STRING C_STRING",
    "1u8 0x1e 1. 1e3f32 1_.5": "INT_NUMBER INT_NUMBER FLOAT_NUMBER FLOAT_NUMBER FLOAT_NUMBER",
    "1..2 1.a": "INT_NUMBER DOT DOT INT_NUMBER INT_NUMBER DOT IDENT",
    "/* /* */ */ a // b": "COMMENT IDENT COMMENT",
    "a\v\f\u0085\u200e\u200f\u2028\u2029>=": "IDENT R_ANGLE EQ",
    "\ufeff#!/bin/a\n--- cargo\n'\n---\na": "SHEBANG FRONTMATTER IDENT",
    "#! /* */ [a]": "POUND BANG COMMENT L_BRACK IDENT R_BRACK",
  };
  for (const [text, kinds] of Object.entries(cases)) assertEquals([tokens(text), errorKinds(text)], [kinds, []], text);
});

Deno.test("the edition decides keywords and prefixes", () => {
  const editions = [2015, 2018, 2021, 2024] as const;
  assertEquals(editions.map((edition) => tokens('async gen c""', edition)), [
    "IDENT IDENT IDENT STRING",
    "ASYNC_KW IDENT IDENT STRING",
    "ASYNC_KW IDENT C_STRING",
    "ASYNC_KW GEN_KW C_STRING",
  ]);
  assertEquals(editions.map((edition) => errorKinds('k"a" k#a', edition).length), [0, 0, 2, 2]);
  assertEquals(editions.map((edition) => errorKinds('#"a"# ##', edition).length), [0, 0, 0, 2]);
});

Deno.test("which comments are documentation", () => {
  const plain = ["//", "////", "/**/", "/***/", "/* a */"];
  assertEquals(plain.filter((comment) => docStyle(comment)), []);
  assertEquals(["///", "/** a */", "//!", "/*!*/"].map((it) => docStyle(it)), ["outer", "outer", "inner", "inner"]);
});

Deno.test("what is malformed is one token with one error", () => {
  const cases = [
    ['"a', "STRING", "unterminated"],
    ["b'a", "BYTE", "unterminated"],
    ["/* /* */", "COMMENT", "unterminated"],
    ['r#"a', "STRING", "unterminated"],
    ["r#self", "IDENT", "identifier"],
    ["'1a", "LIFETIME_IDENT", "identifier"],
    ["\u00a0", "ERROR", "unknown-character"],
    ["🦀🦀", "ERROR", "unknown-character"],
    ["----\n---", "FRONTMATTER", "frontmatter"],
  ];
  for (const [text, token, error] of cases) assertEquals([tokens(text), errorKinds(text)], [token, [error]], text);
});

for (const prefix of ["r", "br", "cr"]) {
  const check = (written: string, mended: string, message: string, places: string[]) => {
    const text = prefix + written;
    const [{ fix, related = [], ...error }, ...others] = lex(text, 2024).errors;
    assert(fix);
    assertEquals([error.message, others], [message, []]);
    assertEquals([error, ...related].map(({ start, end }) => text.slice(start, end)), places);
    assertEquals(text.slice(0, fix.start) + fix.text + text.slice(fix.end), prefix + mended);
    assertEquals(tokens(text), tokens(prefix + mended));
  };

  Deno.test(`${prefix}: too many hashes`, () => {
    const message = "too many `#` after a raw string: it opens with 2 but closes with 3";
    check('##"a"###; b', '##"a"##; b', message, ['"###', `${prefix}##"`]);
  });

  Deno.test(`${prefix}: too few hashes, many lines on`, () => {
    const message = 'unterminated raw string: it must end with `"##`';
    check('##"a "b"\n\n"#; f("c");', '##"a "b"\n\n"##; f("c");', message, [`${prefix}##"`, '"#']);
  });
}

Deno.test("the tokens of any text cover it, and reading their insides never throws", () => {
  const piece = fc.constantFrom(..."rbc#\"'\\/*!-.0189exu_{}$: \n\ré😀\ufeff\ud800", "---", "\\u{");
  const soup = fc.array(piece, { maxLength: 30, size: "max" }).map((pieces) => pieces.join(""));
  const property = fc.property(fc.oneof(soup, soup.map((it) => `"${it}"`), fc.string({ unit: "binary" })), (text) => {
    const { count, kinds, starts, errors } = lex(text, 2024);
    assertEquals([starts[0], starts[count], kinds[count]], [0, text.length, Kind.EOF]);
    for (const { start, end } of errors) assert(start <= end && end <= text.length);
    for (let index = 0; index < count; index++) {
      const [kind, token] = [kinds[index] as Kind, text.slice(starts[index], starts[index + 1])];
      assert(token !== "");
      literalValue(kind, token);
      const parts = [...escapes(kind, token), ...kind === Kind.STRING ? formatPieces(token) : []];
      for (const { start, end } of parts) assert(start <= end && end <= token.length);
    }
  });
  fc.assert(property, { seed: 1, numRuns: 3000 });
});
