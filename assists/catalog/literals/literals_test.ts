import { assertEquals } from "@std/assert";
import type { Assist } from "../../assist.ts";
import { check, checkNotOffered, offered } from "../../test_support/check.ts";
import { addHash } from "./add_hash.ts";
import { convertIntegerLiteral } from "./convert_integer_literal.ts";
import { makeRawString } from "./make_raw_string.ts";
import { makeUsualString } from "./make_usual_string.ts";
import { removeHash } from "./remove_hash.ts";

const inBody = (body: string) => `fn f() { ${body}; }`;
const checkBody = (assist: Assist, before: string, after: string) => check(assist, inBody(before), inBody(after));
const { raw } = String;

Deno.test("a raw string gets the hashes that its value needs", () => {
  checkBody(makeRawString, raw`$0"a\"#\\\u{e9}"`, raw`r##"a"#\é"##`);
  checkBody(makeRawString, raw`$0b"\x41"`, 'br"A"');
  checkBody(makeRawString, raw`$0c"\xc3\xa9"`, 'cr"é"');
  checkBody(makeRawString, raw`println!($0"\x7ba}\n")`, 'println!(r"{a}\n")');
});

Deno.test("what a raw string cannot hold is left alone", () => {
  const strings = [
    raw`$0"a\r\n"`,
    raw`$0"\0"`,
    raw`$0b"\xff"`,
    raw`$0c"\xff"`,
    raw`$0"\u{202e}"`,
    raw`$0"\q"`,
    '$0r"a"',
  ];
  checkNotOffered(makeRawString, ...strings.map(inBody));
});

Deno.test("a macro that can see the spelling keeps it", () => {
  const bodies = ['stringify!($0"a")', 'println!("{}", stringify!($0"a"))', 'macro_rules! m { ($0"a") => {} }'];
  checkNotOffered(makeRawString, ...bodies.map(inBody));
});

Deno.test("a usual string escapes quotes and backslashes, and keeps its lines", () => {
  checkBody(makeUsualString, '$0br#"\\t"\n  a\\"#', 'b"\\\\t\\"\n  a\\\\"');
});

Deno.test("hashes stay within what is needed and what is allowed", () => {
  checkBody(removeHash, '$0r##"a"b"##', 'r#"a"b"#');
  checkNotOffered(removeHash, inBody('$0r#"a"b"#'), inBody('$0r"a"'));
  checkNotOffered(addHash, inBody(`$0r${"#".repeat(255)}""${"#".repeat(255)}`), inBody('$0"a"'));
});

Deno.test("an integer converts to each other base", () => {
  assertEquals(offered(convertIntegerLiteral, inBody("$00x1_Fu8")).map((action) => action.title), [
    "Convert 0x1_Fu8 to 0b11111u8",
    "Convert 0x1_Fu8 to 0o37u8",
    "Convert 0x1_Fu8 to 31u8",
  ]);
  checkNotOffered(convertIntegerLiteral, ...["$01f32", "t.$00", "vec![t.$00]", "vec![S { $00: 1 }]"].map(inBody));
});
