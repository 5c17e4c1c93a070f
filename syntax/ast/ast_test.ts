import { assertEquals } from "@std/assert";
import { ast, type AstType, documentation, parse, type SyntaxNode } from "../mod.ts";

function first<T extends SyntaxNode>(type: AstType<T>, text: string): T {
  const [node] = parse(text).root.descendants(type);
  return node;
}
const inBody = <T extends SyntaxNode>(type: AstType<T>, text: string) => first(type, `fn f() { ${text} }`);
const texts = (...nodes: (SyntaxNode | undefined)[]) => nodes.map((node) => node?.text);

Deno.test("children of one type are told apart by position", () => {
  const sum = inBody(ast.BinExpr, "a >>= b");
  assertEquals([sum.operator(), ...texts(sum.lhs(), sum.rhs())], [">>=", "a", "b"]);
  const range = inBody(ast.RangeExpr, "..=b");
  assertEquals(texts(range.lhs(), range.rhs()), [undefined, "b"]);
  const branch = inBody(ast.IfExpr, "if { a } { b } else { c }");
  assertEquals(texts(branch.condition(), branch.thenBranch(), branch.elseBranch()), ["{ a }", "{ b }", "{ c }"]);
  assertEquals(inBody(ast.WhileExpr, "while { a } { b }").body()?.text, "{ b }");
  assertEquals(inBody(ast.IndexExpr, "a[b]").indexExpr()?.text, "b");
  const [inherent, ofTrait] = [first(ast.Impl, "impl A {}"), first(ast.Impl, "impl A for B {}")];
  assertEquals(texts(inherent.traitType(), inherent.selfType()), [undefined, "A"]);
  assertEquals(texts(ofTrait.traitType(), ofTrait.selfType()), ["A", "B"]);
  const block = inBody(ast.StmtList, 'a; builtin # asm("")');
  assertEquals(texts(...block.statements(), block.tailExpr()), ["a;", 'builtin # asm("")']);
});

Deno.test("a qualifier has only its own segments", () => {
  const path = first(ast.Path, "use a::b::c;");
  assertEquals(texts(...path.segments()), ["a", "b", "c"]);
  assertEquals(texts(...path.qualifier()?.segments() ?? []), ["a", "b"]);
});

Deno.test("names drop `r#`, and shorthand fields have names", () => {
  assertEquals(first(ast.Name, "fn r#type() {}").identifier(), "type");
  assertEquals(inBody(ast.RecordExprField, "S { a }").fieldName()?.text, "a");
  assertEquals(inBody(ast.RecordPatField, "let S { ref a } = s;").fieldName()?.text, "a");
});

Deno.test("literals have kinds and values", () => {
  const values = ["0xffu8", String.raw`"a\n"`, "true", "b'a'"].map((text) => inBody(ast.Literal, text).value()?.value);
  assertEquals(values, [255n, "a\n", true, 97]);
  assertEquals(["1f32", "0x1f32", 'c"a"'].map((text) => inBody(ast.Literal, text).literalKind()), [
    "float",
    "int",
    "cString",
  ]);
});

Deno.test("documentation joins comments and attributes, and keeps trailing spaces", () => {
  const text = '/// a  \r\n///\r\n// no\r\n#[doc = "   b"]\r\nmod m {\r\n//! c\r\n/// not its own\r\nfn f() {} }';
  assertEquals(documentation(first(ast.Module, text)), "a  \n\n  b\nc");
  assertEquals(documentation(first(ast.Fn, "/**\n * a\n * b\n */ fn f() {}")), "a\nb");
  assertEquals(documentation(parse("//! a\n/// b\nfn f() {}").root), "a");
  assertEquals(documentation(first(ast.Fn, "//// a\nfn f() {}")), undefined);
});
