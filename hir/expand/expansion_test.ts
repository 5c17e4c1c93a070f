import { assert, assertEquals } from "@std/assert";
import { ast, parse } from "@ochre/syntax";
import { applyMark, evaluateString, expandRules, Expansion, type Mark, parseMacro, readDocValues } from "./mod.ts";
import { readTokens, tokenRanges, tokensOfText, type TokenSource } from "./mod.ts";
import { call, spelled, TestExpander } from "./test_support/expander.ts";

const macro = (rules: string) => parseMacro(tokensOfText(rules, 2018), "macro_rules");
const first = <T>(items: Iterable<T>): T => [...items][0];

Deno.test("body tokens are marked by their call, and arguments keep their context and edition", () => {
  const mark: Mark = {};
  const output = expandRules(macro("($a:ident) => { x + $a + y }"), tokensOfText("x", 2024), mark);
  const expansion = new Expansion(output, "expr");
  assertEquals(expansion.tree.text, "x + x + y");
  assert(expansion.contextAt(0) === applyMark(mark, undefined) && expansion.contextAt(8) === expansion.contextAt(0));
  assertEquals(expansion.contextAt(4), undefined);
  assertEquals([expansion.editionAt(0), expansion.editionAt(4)], [2018, 2024]);
  assert(applyMark({}, undefined) !== expansion.contextAt(0));
});

Deno.test("`$crate` belongs to the call that first transcribed it", () => {
  const [outerMark, innerMark]: Mark[] = [{}, {}];
  const outer = expandRules(macro("() => { () => { $crate::f } }"), tokensOfText("", 2021), outerMark);
  const { tokens } = expandRules(parseMacro(outer.tokens, "macro_rules"), tokensOfText("", 2021), innerMark);
  assertEquals(tokens.texts, ["$crate", ":", ":", "f"]);
  assert(tokens.context(0)?.mark === outerMark);
  assert(tokens.context(3)?.mark === innerMark && tokens.context(3)?.parent?.mark === outerMark);
});

Deno.test("tokens map both ways, through operators and split floats", () => {
  const expansion = new Expansion(call("($($t:tt)*) => { f($($t)*, $($t)*) }", "a <<= t.0.1"), "expr");
  const { text } = expansion.tree;
  assertEquals(text, "f(a <<= t.0.1, a <<= t.0.1)");
  assertEquals(expansion.originAt(text.indexOf("=")), { side: "argument", index: 3 });
  assertEquals(expansion.originAt(text.indexOf("1")), { side: "argument", index: 6 });
  assertEquals(expansion.originAt(0), { side: "definition", index: 13 });
  assertEquals(expansion.rangesFrom("argument", 4), [{ start: 8, end: 9 }, { start: 21, end: 22 }]);
  assertEquals(expansion.rangesFrom("definition", 13), [{ start: 0, end: 1 }]);
  assertEquals(expansion.originAt(3), undefined);
});

Deno.test("a range maps back to its text as written, or to nothing across the edge of the call", () => {
  const expander = new TestExpander(
    "macro_rules! m { ($a:expr, $b:expr) => { $b * $a * 2 } }\r\nconst A: u8 = m!(1 /* one */\r\n  +f( 2 ), 3);",
  );
  const [expansion] = expander.expansions();
  const input = first(expander.source.tree.root.descendants(ast.MacroCall)).tokenTree();
  assert(input);
  const ranges = tokenRanges(expander.source, input);
  const texts = [...expansion.tree.root.descendants(ast.Expr)].map((node) => {
    const span = expansion.argumentSpan(node);
    return span && ranges.spanText(span);
  });
  const whole = "1 /* one */\n  +f( 2 )";
  assertEquals(texts, [undefined, undefined, "3", whole, whole, "1", "f( 2 )", "f", "2", undefined]);
});

function docsOf(source: TokenSource): (string | undefined)[] {
  const { environment } = new TestExpander("");
  const item = first(source.tree.root.descendants(ast.Fn));
  return readDocValues(source, item, new Set()).map((value) => evaluateString(value, environment));
}

Deno.test("a doc comment is escaped once however many macros it passes, and keeps its trailing spaces", () => {
  for (const dropDocs of [false, true]) {
    const expander = new TestExpander(
      `macro_rules! inner { ($(#[$m:meta])* $n:ident) => {
         struct Before; $(#[$m])* #[inline] #[doc = concat!("is ", stringify!($n))] pub fn $n() {} /** not f's */ struct After;
       } }
       macro_rules! outer { ($($t:tt)*) => { inner! { $($t)* } } }
       outer! { /// say "a\\n"  \r\n /** two\r\n lines */ f }`,
      { dropDocs },
    );
    const [outer] = expander.expansions();
    const inner = expander.expandCall(first(outer.tree.root.descendants(ast.MacroCall)), outer);
    assert(inner);
    assertEquals(docsOf(inner), [' say "a\\n"  ', " two\n lines ", "is f"]);
    assertEquals([inner.tree.text.includes("doc"), inner.tree.errors], [!dropDocs, []]);
  }
  assertEquals(docsOf({ tree: parse('/// a\n#[doc = "b"] // c\nfn f() { /** d */ struct S; }') }), [" a", "b"]);
});

Deno.test("reading from an expansion keeps contexts and captured groups", () => {
  const mark: Mark = {};
  const rules = macro("($v:vis $e:expr) => { $v const A: u8 = x + $e; }");
  const expansion = new Expansion(expandRules(rules, tokensOfText("pub 1 + 2", 2021), mark), "items");
  const item = first(expansion.tree.root.descendants(ast.Const));
  const tokens = readTokens(expansion, item);
  assertEquals(spelled({ tokens }), "pub const A : u8 = x + 1 + 2 ;");
  const name = tokens.texts.indexOf("x");
  assert(tokens.context(name)?.mark === mark);
  assertEquals([tokens.role(0), tokens.role(name + 2)], ["vis", "expr"]);
  assertEquals(tokenRanges(expansion, item).range(name).start, expansion.tree.text.indexOf("x"));
});

Deno.test("skipping bodies changes no offset", () => {
  const output = call("($e:expr) => { fn f() { $e * 2 } struct S; }", "1 + 2");
  const [full, skipped] = [false, true].map((skipBodies) => new Expansion(output, "items", { skipBodies }).tree);
  assertEquals(skipped.text, full.text);
  assertEquals([full, skipped].map((tree) => [...tree.root.descendants(ast.BinExpr)].length), [2, 0]);
});
