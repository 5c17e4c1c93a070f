import { assert, assertEquals } from "@std/assert";
import type { Edition } from "@ochre/syntax";
import fc from "fast-check";
import { expandRules, Expansion, parseMacro, prettyPrint, tokensOfText } from "../mod.ts";
import { call, expanded, spelled } from "../test_support/expander.ts";

function check(rules: string, input: string, expected: string, edition?: Edition): void {
  const output = call(rules, input, edition);
  assertEquals([spelled(output), output.error], [expected, undefined], `${rules} with ${input}`);
}

/** What `$x:fragment` takes from the start of `input`, or `no`. */
function taken(fragment: string, input: string, edition?: Edition): string {
  const output = call(`($x:${fragment} $($rest:tt)*) => { $x }; ($($any:tt)*) => { no }`, input, edition);
  return spelled(output);
}

Deno.test("each kind of fragment takes what it should", () => {
  const cases = [
    ["block", "{ a; b } c", "{ a ; b }"],
    ["block", "( a )", "no"],
    ["expr", "f::<A, B>(1) + |a, b| a, c", "f :: < A , B > ( 1 ) + | a , b | a"],
    ["expr", "if a { b } else { c } => d", "if a { b } else { c }"],
    ["expr", "let a = b", "no"],
    ["expr", "-> a", "no"],
    ["expr", "t.0.1; x", "t . 0.1"],
    ["ident", "r#type x", "r#type"],
    ["ident", "fn x", "fn"],
    ["ident", "_", "no"],
    ["item", "#[a] pub(crate) struct S(u8); fn f() {}", "# [ a ] pub ( crate ) struct S ( u8 ) ;"],
    ["item", "m! { x } m!();", "m ! { x }"],
    ["lifetime", "'a: 'b", "'a"],
    ["literal", "-1.5 + 2", "- 1.5"],
    ["literal", "true x", "true"],
    ["literal", "x", "no"],
    ["meta", "a::b(c, d), e", "a :: b ( c , d )"],
    ["meta", 'doc = concat!("a"), e', 'doc = concat ! ( "a" )'],
    ["meta", "unsafe(no_mangle) x", "unsafe ( no_mangle )"],
    ["pat", "Some(a) | None if b", "Some ( a ) | None"],
    ["pat_param", "a @ 1..=2 | b", "a @ 1 ..= 2"],
    ["path", "a::B<C<D>> as e", "a :: B < C < D >>"],
    ["stmt", "let a: u8 = 1; b", "let a : u8 = 1"],
    ["stmt", "f(); b", "f ( )"],
    ["tt", "..= a", "..="],
    ["tt", "(a b) c", "( a b )"],
    ["tt", "+- a", "+"],
    ["ty", "&'a dyn Fn(u8) -> u8, b", "& 'a dyn Fn ( u8 ) -> u8"],
    ["ty", "1", "no"],
    ["vis", "pub(in a::b) struct", "pub ( in a :: b )"],
    ["vis", "pub (A, B)", "pub"],
    ["vis", "struct", ""],
  ];
  for (const [fragment, input, expected] of cases) {
    assertEquals(taken(fragment, input), expected, `${fragment}: ${input}`);
  }
});

Deno.test("fragments follow the edition of the definition", () => {
  assertEquals(taken("pat", "a | b", 2018), "a");
  assertEquals(taken("pat", "a | b", 2021), "a | b");
  assertEquals(taken("expr", "const { 1 }", 2021), "no");
  assertEquals(taken("expr", "_", 2021), "no");
  assertEquals(taken("expr", "const { 1 }", 2024), "const { 1 }");
  assertEquals(taken("expr_2021", "_", 2024), "no");
  const old = parseMacro(tokensOfText("($a:pat | $b:pat) => { $b }", 2018), "macro_rules");
  assertEquals(spelled(expandRules(old, tokensOfText("x | y", 2024), {})), "y");
});

Deno.test("operators match only as wholes", () => {
  const rules = "(= >) => { apart }; (=>) => { whole }; (& $x:tt) => { one }; (&& $x:tt) => { two }";
  check(rules, "=>", "whole");
  check(rules, "= >", "apart");
  check(rules, "&&a", "two");
  check("(<$t:ty>) => { $t }", "<Vec<u8>>", "Vec < u8 >");
});

Deno.test("repetitions nest, separate and take a trailing comma", () => {
  check(
    "($($a:ident: $($b:literal)*);* $(;)?) => { $($(($a $b))*)|* }",
    "x: 1 2; y:; z: 3;",
    "( x 1 ) ( x 2 ) | | ( z 3 )",
  );
  check("($($a:expr),+ $(,)?) => { $($a)&&+ }", "a, b,", "a && b");
  check("($a:tt $($b:tt)?) => { $($b $a)? . }", "x", ".");
  check("($([$($t:tt)*])*) => { $({$($t),*})* }", "[a => b] []", "{ a , => , b } { }");
  check("($($t:tt)+) => { some }; () => { none }", "", "none");
  check("($($(a)* b)*) => { yes }", "a a b b a b", "yes");
});

Deno.test("metavariable expressions", () => {
  const pattern = "($($a:ident [$($b:tt)*])*)";
  const input = "x [1 2] y [3]";
  check(pattern + " => { ${count($a)} ${count($b)} ${count($b, 1)} $(${count($b)})* }", input, "2 3 2 2 1");
  check(pattern + " => { $($(${ignore($b)} ${index(1)} ${index()} ${len()};)*)* }", input, "0 0 2 ; 0 1 2 ; 1 0 1 ;");
  check(pattern + ' => { $(${concat(get_, $a, "8")})* }', input, "get_x8 get_y8");
  check("() => { $$ $$x }", "", "$ $ x");
});

Deno.test("a forwarded fragment is one opaque tree, but an identifier is not", () => {
  const inner = "macro_rules! inner { (u8) => { 0 }; ($one:tt) => { 1 }; ($($many:tt)*) => { 2 } }";
  const outer = (fragment: string, input: string) =>
    expanded(`${inner} macro_rules! outer { ($x:${fragment}) => { inner!($x) } } const A: u8 = outer!(${input});`);
  assertEquals([outer("ty", "u8"), outer("ident", "u8"), outer("expr", "1 + 2"), outer("vis", "pub")], [
    "1",
    "0",
    "1",
    "1",
  ]);
});

Deno.test("a forwarded fragment matches the kinds that it can stand for", () => {
  const matches = (first: string, second: string, input: string) =>
    expanded(`
      macro_rules! inner { ($x:${second}) => { true }; ($x:tt) => { false } }
      macro_rules! outer { ($x:${first}) => { inner!($x) } }
      const A: bool = outer!(${input});`) === "true";
  assert(matches("expr", "literal", "-1") && !matches("expr", "literal", "1 + 1"));
  assert(matches("literal", "expr", "1") && matches("literal", "pat", "1") && matches("block", "expr", "{}"));
  assert(matches("path", "ty", "a::B") && matches("ty", "path", "a::B<C>") && matches("path", "meta", "a::b"));
  assert(matches("item", "stmt", "fn f() {}") && matches("expr", "stmt", "f()"));
  assert(!matches("expr", "ident", "a") && !matches("ty", "expr", "a") && !matches("expr", "ty", "a"));
});

Deno.test("a macro defines a macro, whose variables stay apart from the arguments'", () => {
  const program = `
    macro_rules! make { ($d:tt $name:ident $other:ident) => {
      macro_rules! $name { ($x:tt $d $other:tt $d($d rest:tt)*) => { [$d $other, $x, $d($d rest),*] } }
    } }
    make!($ made x);
    const A: [u8; 4] = made!(1 2 3 4);`;
  assertEquals(expanded(program), "[2, 1, 3, 4]");
});

Deno.test("`macro` items have one rule or several", () => {
  assertEquals(expanded("macro twice($e:expr) { $e + $e } const A: u8 = twice!(1);"), "1 + 1");
  assertEquals(expanded("pub macro pick { (a) => { 1 }, (b) => (2), } const A: u8 = pick!(b);"), "2");
});

Deno.test("doc comments in a pattern are ignored", () => {
  check("(/** about */ $a:tt) => { $a }", "x", "x");
});

Deno.test("half-typed arguments expand as far as they can", () => {
  const cases = [
    ["($a:expr, $b:expr) => { $a == $b }", "left", "left == _", "expected `,`, found the end of the arguments"],
    ["($a:expr, $b:expr) => { $a == $b }", "a., b", "a . == b", "this macro argument has a syntax error"],
    ["($a:expr, $b:ty) => { $a as $b }", "a b", "a as b", "expected `,`, found `b`"],
    ["($($a:expr),*) => { [$($a),*] }", "a, b c d", "[ a , b ]", "no rule of this macro expects `c`"],
    ["(fn $n:ident($t:ty) $b:block) => { fn $n(_: $t) $b }", "fn f", "fn f ( _ : _ ) { }", undefined],
    ["(@inner) => {}; ($n:ident) => { struct $n; }", "", "struct missing ;", undefined],
    ["(a $x:tt) => { a }; (b c $x:tt) => { b $x }", "b c", "b missing", undefined],
    ["(($a:ident) $b:ident) => { $a $b }", "(x junk) y", "x y", "expected `)`, found `junk`"],
    ["(a) => { a }", "b", "", "expected `a`, found `b`"],
  ] as const;
  for (const [rules, input, expected, message] of cases) {
    const output = call(rules, input);
    assertEquals([spelled(output), output.error?.kind], [expected, "mismatch"], input);
    if (message) assertEquals(output.error?.message, message);
  }
});

Deno.test("a guess is not guessed at again, so a recursive macro ends", () => {
  assertEquals(expanded("macro_rules! m { (a $x:ident) => { m!(a $x $x $x) } } m!(a);"), "");
});

Deno.test("a malformed definition says what is wrong", () => {
  const cases = [
    ["($a) => {}", "`$a` needs a kind of fragment, as in `$name:expr`"],
    ["($a:thing) => {}", "`thing` is not a kind of fragment"],
    ["($(a)) => {}", "expected `*`, `+` or `?` after a repetition"],
    ["(a) {}", "expected `=>` after a rule's pattern"],
    ["($($a:tt)*) => { $a }", "`$a` repeats, so it must be inside `$(...)`"],
    ["($a:tt) => { $($a)* }", "this repetition holds no variable that repeats at its depth"],
    ["($($a:ident)* $(;$b:tt)*) => { $($a $b)* }", "`$a` and `$b` do not repeat the same number of times"],
    ["", "this macro has no rules"],
  ];
  for (const [rules, message] of cases) assertEquals(call(rules, "a").error, { kind: "definition", message });
});

Deno.test("runaway output and runaway matching stop at their budgets", () => {
  const square = call("([$($a:tt)*] $b:tt) => { $($a $b)* }", `[${"a ".repeat(2100)}] (${"b ".repeat(2100)})`);
  assertEquals([square.tokens.length, square.error?.kind], [0, "limit"]);
  const forks = call("($($(a)+)+ b) => {}", "a ".repeat(64));
  assertEquals([forks.tokens.length, forks.error?.kind], [0, "limit"]);
});

Deno.test("long inputs are within the budgets", () => {
  const output = call("($($x:expr),* $(,)?) => { [$($x),*] }", "f(1) + 2, ".repeat(30_000));
  assertEquals([output.tokens.length, output.error], [30_000 * 9 + 1, undefined]);
});

Deno.test("any definition and any arguments give balanced tokens and a tree", () => {
  const fragment = fc.constantFrom(..."block expr ident item lifetime literal meta pat path stmt tt ty vis".split(" "));
  const plain = fc.constantFrom(
    ..."a b 1 0.1 'a , ; => :: < > & - | . = pub fn let _ # ! $ () [a] {} /**d*/".split(" "),
  );
  const name = fc.constantFrom("$x", "$y", "$z");
  const sequence = (leaf: fc.Arbitrary<string>, depth: number): fc.Arbitrary<string> => {
    const inner = depth === 0 ? leaf : sequence(leaf, depth - 1);
    const suffix = fc.constantFrom("*", "+", "?", ",*", ";+", "");
    const repeated = fc.tuple(inner, suffix).map(([body, end]) => `$(${body})${end}`);
    return fc.array(fc.oneof(leaf, leaf, repeated, inner.map((body) => `(${body})`)), { maxLength: 3 })
      .map((parts) => parts.join(" "));
  };
  const pattern = sequence(fc.oneof(plain, fc.tuple(name, fragment).map((parts) => parts.join(":"))), 2);
  const body = sequence(fc.oneof(plain, name, fc.constantFrom("$crate", "${count($x)}", "${index()}", "${len(1)}")), 2);
  const input = fc.array(fc.oneof(plain, plain, fc.constantFrom(..."()[]{}")), { maxLength: 8 });
  const position = fc.constantFrom(...["items", "statements", "expr", "pat", "type"] as const);
  const property = fc.property(pattern, body, input, position, (pattern, body, input, position) => {
    const macro = parseMacro(tokensOfText(`(${pattern}) => {${body}}`, 2021), "macro_rules");
    // The second round feeds the macro its own captured fragments.
    const first = expandRules(macro, tokensOfText(input.join(" "), 2021), {});
    for (const output of [first, expandRules(macro, first.tokens, {})]) {
      const expansion = new Expansion(output, position);
      assertEquals(expansion.tree.root.text, expansion.tree.text);
      assertEquals(tokensOfText(spelled(output), 2021).texts.join(""), output.tokens.texts.join(""));
      assertEquals(prettyPrint(expansion).replace(/\s/g, ""), expansion.tree.text.replace(/\s/g, ""));
    }
  });
  fc.assert(property, { seed: 1, numRuns: 2000 });
});

Deno.test("a rule may spell out a doc comment as the raw string that the compiler makes of it", () =>
  assertEquals(
    expanded('macro_rules! m { (#[doc = r" A:"]) => { 1 }; ($($t:tt)*) => { 2 } } const N: u8 = m!(/// A:\n);'),
    "1",
  ));
