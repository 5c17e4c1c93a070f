import { assertEquals } from "@std/assert";
import { ast } from "@ochre/syntax";
import { type ExpandTo, Expansion, prettyPrint } from "./mod.ts";
import { call } from "./test_support/expander.ts";

/** Each case is a body that uses `$x`, an argument, and the text of the tree, which must have no error. */
function check(fragment: string, position: ExpandTo, cases: [string, string, string][]): void {
  for (const [body, input, expected] of cases) {
    const expansion = new Expansion(call(`($x:${fragment}) => { ${body} }`, input), position);
    assertEquals([prettyPrint(expansion).replace(/\n */g, " "), expansion.tree.errors], [expected, []]);
  }
}

Deno.test("`$e * 3` with `1 + 2` is 9", () => {
  const value = (node: ast.Expr | undefined): number => {
    if (node && ast.ParenExpr.is(node)) return value(node.expr());
    if (!node || !ast.BinExpr.is(node)) return Number(node?.text);
    return node.operator() === "*" ? value(node.lhs()) * value(node.rhs()) : value(node.lhs()) + value(node.rhs());
  };
  const expansion = new Expansion(call("($e:expr) => { $e * 3 }", "1 + 2"), "expr");
  const { root } = expansion.tree;
  assertEquals(value(ast.Expr.is(root) ? root : undefined), 9);
  assertEquals([expansion.isSyntheticAt(0), expansion.isSyntheticAt(1)], [true, false]);
});

Deno.test("a captured expression gets parentheses only where it could fall apart", () => {
  check("expr", "expr", [
    ["f($x, [$x])", "1 + 2", "f(1 + 2, [1 + 2])"],
    ["$x.abs()", "-1", "(-1).abs()"],
    ["$x as u8", "-a", "-a as u8"],
    ["&$x", "a.b::<u8>()?", "&a.b::<u8>()?"],
    ["!$x", "a == b", "!(a == b)"],
    ["$x()", "a.b", "(a.b)()"],
    ["$x()", "|| 1", "(|| 1)()"],
    ["$x < 1", "a as u8", "(a as u8) < 1"],
    ["match $x {}", "S { a }", "match (S { a }) {}"],
    ["if let A = $x {}", "a && b", "if let A = (a && b) {}"],
    ["match 0 { $x..=$x => 1 }", "-1", "match 0 { -1..=-1 => 1 }"],
    ["f::<u8, $x>()", "N + 1", "f::<u8, { N + 1 }>()"],
    ["f::<$x>()", "-1", "f::<-1>()"],
    ["$x;", "a", "a"],
  ]);
  check("expr", "statements", [
    ["$x $x", "if a {}", "if a {} if a {}"],
    ["$x;", "{ 1 } - 1", "({ 1 } - 1);"],
  ]);
});

Deno.test("captured types and paths work in any position", () => {
  check("ty", "expr", [
    ["$x::new()", "Vec<u8>", "<Vec<u8>>::new()"],
    ["$x::default()", "[u8; 2]", "<[u8; 2]>::default()"],
    ["$x::MAX", "a::B", "a::B::MAX"],
    ["$x { a }", "S<u8>", "S::<u8> { a }"],
    ["a as $x < b", "a::B", "a as (a::B) < b"],
    ["a as $x < b", "u8", "a as (u8) < b"],
  ]);
  check("ty", "items", [
    ["type A = &'a $x;", "dyn B + C", "type A = &'a (dyn B + C);"],
    ["type A = Box<$x>;", "dyn B + C", "type A = Box<dyn B + C>;"],
    ["impl T for $x {}", "S<u8>", "impl T for S<u8> {}"],
    ["impl $x {}", "S<u8>", "impl S<u8> {}"],
  ]);
  check("path", "expr", [["$x(1)", "a::B<C<u8>>::D", "a::B::<C<u8>>::D(1)"]]);
  check("path", "items", [["impl $x for S {}", "T<u8>", "impl T<u8> for S {}"]]);
});

Deno.test("captured patterns keep their alternatives together", () => {
  check("pat", "pat", [
    ["a @ $x", "1 | 2", "a @ (1 | 2)"],
    ["&$x", "1..=2", "&(1..=2)"],
    ["&$x", "mut a", "&(mut a)"],
    ["Some($x)", "1 | 2", "Some(1 | 2)"],
  ]);
});

Deno.test("a captured statement is complete with or without a semicolon after it", () => {
  check("stmt", "statements", [
    ["$x $x", "let a = 1", "let a = 1; let a = 1;"],
    ["$x; a", "let a = 1", "let a = 1; a"],
    ["$x $x", "f()", "f(); f()"],
    ["$x $x", "a = S {}", "a = S {}; a = S {}"],
    ["$x $x", "fn f() {}", "fn f() {} fn f() {}"],
  ]);
});

Deno.test("a captured token does not glue to its neighbours", () => {
  check("tt", "expr", [
    ["a &$x b", "&", "a & &b"],
    ["a $x- b", "<", "a < -b"],
    ["t.$x.$x", "0", "t.0.0"],
  ]);
  const { tree } = new Expansion(call("($x:tt) => { a $x= b }", "+"), "expr");
  assertEquals([tree.text, tree.errors.length > 0], ["a + = b", true]);
});
