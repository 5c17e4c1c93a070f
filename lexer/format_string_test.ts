import { assertEquals } from "@std/assert";
import { formatPieces } from "./mod.ts";

function check(literal: string, expected: string): void {
  const pieces = formatPieces(literal).map(({ kind, start, end }) => `${kind}=${literal.slice(start, end)}`);
  assertEquals(pieces.join(" "), expected);
}

Deno.test("every piece of a placeholder", () => {
  check(
    '"a {0:*^+#08.3x?} b"',
    "open={ argument=0 colon=: fill=* align=^ sign=+ alternate=# zero=0 width=8 dot=. precision=3 type=x? close=}",
  );
  check('"{:w$.*e}"', "open={ colon=: width=w dollar=$ dot=. precision=* type=e close=}");
  check('"{:0$}"', "open={ colon=: width=0 dollar=$ close=}");
  check('"{{}}"', "escapedBrace={{ escapedBrace=}}");
});

Deno.test("raw strings, Unicode, and braces written as escapes", () => {
  check('r#"\\{größe:😀<}"#', "open={ argument=größe colon=: fill=😀 align=< close=}");
  check('"\\x7ba\\u{7d}"', "open=\\x7b argument=a close=\\u{7d}");
  check('"\\u{41}"', "");
});

Deno.test("a mistake is one piece", () => {
  check('"}"', "error=}");
  check('"{a"', "open={ argument=a error=");
  check('"{a.b} {}"', "open={ argument=a error=. open={ close=}");
});
