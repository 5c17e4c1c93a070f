import { check, checkNotOffered } from "../../test_support/check.ts";
import { addBraces } from "./add_braces.ts";
import { removeParentheses } from "./remove_parentheses.ts";

const inBody = (body: string) => `fn f(b: u8) { ${body} }`;

Deno.test("removing parentheses keeps tokens apart, and comments", () => {
  check(removeParentheses, inBody("if$0(a) {}"), inBody("if a {}"));
  check(removeParentheses, inBody("a&$0(&b)"), inBody("a& &b"));
  check(removeParentheses, inBody("$0( a // b\n) + 1"), inBody("a // b\n + 1"));
  checkNotOffered(removeParentheses, ...["$0(a + b) * c", "$0(a.f)()", "(a $0+ b)", "$0(a +)"].map(inBody));
});

Deno.test("braces go around an arm, and around an assigned value that they do not move or drop", () => {
  check(addBraces, inBody("match a { _ $0=> b, }"), inBody("match a { _ => {\n    b\n}, }"));
  check(addBraces, inBody("let a $0= { b } + 1;"), inBody("let a = {\n    ({ b } + 1)\n};"));
  checkNotOffered(
    addBraces,
    ...["|a| $0{ a };", "let ref a $0= b.c;", "let _ $0= b;", "let (a, _) $0= *b;"].map(inBody),
  );
});
