import { applyEdits, parse } from "@ochre/syntax";
import { assertEquals } from "@std/assert";
import { parseWithCursor } from "../test_support/cursor.ts";
import { joinLines, type JoinLinesOptions } from "./join_lines.ts";

function check(before: string, after: string, options?: JoinLinesOptions): void {
  for (const lineEnd of ["\n", "\r\n"]) {
    const { tree, range } = parseWithCursor(before.replaceAll("\n", lineEnd));
    assertEquals(applyEdits(tree.text, joinLines(tree, [range], options)), after.replaceAll("\n", lineEnd));
  }
}
const checkBody = (before: string, after: string, options?: JoinLinesOptions) =>
  check(`fn f() { ${before} }`, `fn f() { ${after} }`, options);

Deno.test("the seam is spaced as Rust is written", () => {
  checkBody("$0a\n    .b()\n    .c()", "a.b()\n    .c()");
  checkBody("$0a +  \n  b", "a + b");
  checkBody("$0g(\n  a,\n\n  b,\n)$0", "g(a, b)");
  check("$0use a::{\n  b,\n  c,\n};$0", "use a::{b, c};");
  check("$0struct S {\n  a: u8,\n}$0", "struct S { a: u8 }");
});

Deno.test("a comma that means something stays", () => {
  checkBody("(a,$0\n)", "(a,)");
  checkBody("m![(a,$0\n)]", "m![(a,)]");
  checkBody("g(a,$0\n)", "g(a,)", { removeTrailingComma: false });
});

Deno.test("braces around a single expression go where they can", () => {
  checkBody("g(|x| $0{\n  x + 1\n})", "g(|x| x + 1)");
  checkBody("match a { $0A => {\n  1\n}\nB => 2 }", "match a { A => 1,\nB => 2 }");
  checkBody("$0if a {\n  b\n}", "if a { b\n}");
  checkBody("2 * $0{\n  a + b\n}", "2 * { a + b\n}");
  checkBody("g($0unsafe {\n  a\n})", "g(unsafe { a\n})");
  check("$0use a::{\n  b,\n};", "use a::b;");
  check("$0use a::{\n  self\n};", "use a::{self\n};");
});

Deno.test("comments join with comments, and never swallow code", () => {
  check("/// a$0\n/// b\nfn f() {}", "/// a b\nfn f() {}");
  check("// a$0\nfn f() {}", "// a\nfn f() {}");
  check("/* a$0\n * b */", "/* a b */");
});

Deno.test("blank lines, strings and statements", () => {
  check("fn a() {}$0\n\nfn b() {}\n", "fn a() {}\nfn b() {}\n");
  check("$0\nfn a() {}\n", "fn a() {}\n");
  check("fn a() {}$0\n", "fn a() {}\n");
  checkBody('"a $0\\\n   b"', '"a b"');
  checkBody("let a: u8;$0\n a = 1;", "let a: u8 = 1;");
  checkBody("if a {}$0\n if b {}", "if a {} else if b {}");
});

Deno.test("several cursors, two of them on one line", () => {
  const tree = parse("fn f() { a\n.b;\nc\n.d }");
  const cursors = [15, 0, 1].map((start) => ({ start, end: start }));
  assertEquals(applyEdits(tree.text, joinLines(tree, cursors)), "fn f() { a.b;\nc.d }");
});
