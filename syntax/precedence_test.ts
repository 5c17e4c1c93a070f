import { assertEquals } from "@std/assert";
import { ast, make, needsParens, parse } from "./mod.ts";

/** Whether the first parentheses in a function body are needed. */
function needed(body: string): boolean | undefined {
  const [group] = parse(`fn f() { ${body} }`).root.descendants(ast.union(ast.ParenExpr, ast.ParenPat, ast.ParenType));
  const inner = group.child(ast.union(ast.Expr, ast.Pat, ast.Type));
  return inner && needsParens(inner, group);
}

Deno.test("parentheses that matter", () => {
  // deno-fmt-ignore
  for (const body of [
    "(a + b) * c", "a - (b - c)", "(a < b) == c", "(a = b) = c", "(a..b).len()", "(-a).abs()", "(a.f)()", "(*a)[0]",
    "(a as u8) < b", "(a + b as u8) << c", "a + (b as u8) < c", "(|| a)()", "a + (return b) + c", "(1.)..2.",
    "(match a {}) + 1;", "({ a } - 1)", "if (S {}) == a {}", "match (S {}.a) {}", "if (return) {}",
    "if let A = (a && b) {}", "let A = (a || b) else {};", "let A = (S {}) else {};", "break ('a: loop {});",
    "let &(mut a) = b;", "let a @ (A | B) = b;", "let a: &(dyn A + B);",
  ]) assertEquals(needed(body), true, body);
});

Deno.test("parentheses that do not", () => {
  // deno-fmt-ignore
  for (const body of [
    "(a * b) + c", "(a - b) - c", "a = (b = c)", "-(a.abs())", "(a.f()).g", "a[(b + c)]", "f((|| a), b)", "(a as u8) > b",
    "a || (return)", "let a = (match a {}) + 1;", "if f((S {})) {}", "if a[(S {})] {}", "for a in (0..) {}", "(a as u8) as u16",
    "a[(return)]", "match a { (A | B) => 1 }", "let a: &(dyn A);",
  ]) assertEquals(needed(body), false, body);
});

Deno.test("builders add the parentheses that their parts need", () => {
  const sum = make.expr`a + b`;
  assertEquals(make.expr`${sum}.max(${[sum, "1"]}) * ${sum}`?.text, "(a + b).max(a + b, 1) * (a + b)");
  assertEquals(make.type`&${make.type`dyn A + B`}`?.text, "&(dyn A + B)");
  assertEquals(make.stmt`let ${make.pat`A | B`} = ${sum};`?.text, "let (A | B) = a + b;");
  assertEquals(make.path`a::B<u8>`?.segments().length, 2);
});

Deno.test("builders give nothing for junk", () => {
  for (const junk of ["", "a b", "}", '"', "1 +", undefined]) assertEquals(make.expr`${junk}`, undefined);
  assertEquals(make.item`fn a() {} fn b() {}`, undefined);
  assertEquals(["gen", "a", "self", "1a"].map((name) => make.identifier(name, 2024)), [
    "r#gen",
    "a",
    undefined,
    undefined,
  ]);
});
