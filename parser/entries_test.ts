import { lex } from "@ochre/lexer";
import { assertEquals } from "@std/assert";
import fc from "fast-check";
import { type Entry, type Fragment, Input, NESTING_LIMIT, parsePrefix } from "./mod.ts";
import { print } from "./test_support/print.ts";

const root = (text: string, entry: Entry) => print(text, { entry }).tree.split("\n", 1)[0];

Deno.test("the root of a fragment is its node, or an error when tokens are left over", () => {
  assertEquals([root("a + b", "expr"), root("a | b", "pat"), root("&a", "type")], ["BIN_EXPR", "OR_PAT", "REF_TYPE"]);
  assertEquals([root("#[a] b", "expr"), root("a b", "expr"), root("", "type")], ["PATH_EXPR", "ERROR", "ERROR"]);
});

Deno.test("a macro fragment takes as many tokens as it can", () => {
  const cases: [Fragment, string, number, boolean][] = [
    ["expr", "a + b, c", 3, true],
    ["ty", "A<B<C>> = 1", 7, true],
    ["pat", "A | B => 1", 3, true],
    ["pat_param", "A | B", 1, true],
    ["stmt", "let a = 1; b", 4, true],
    ["block", "{ a } b", 3, true],
    ["item", "struct S; struct T;", 3, true],
    ["path", "a::b c", 4, true],
    ["meta", "a(b) c", 4, true],
    ["vis", "fn", 0, true],
    ["expr", "f(a +) b", 5, false],
  ];
  for (const [fragment, text, length, ok] of cases) {
    assertEquals(parsePrefix(Input.fromTokens(lex(text, 2024)), 0, fragment), { length, ok }, text);
  }
});

Deno.test("nesting past the limit is one error, whatever nests", () => {
  const forms = [
    ["const A: u8 = ", "(", "1", ")", ";"],
    ["const A: u8 = ", "-", "1", "", ";"],
    ["const A: u8 = ", "|| ", "1", "", ";"],
    ["fn f() ", "{", "", "}", ""],
    ["fn f() { ", "if a { ", "", "}", "}"],
    ["fn f() { ", "match a { _ => ", "1", "}", "}"],
    ["fn f() { let ", "[", "a", "]", " = b; }"],
    ["type A = ", "B<", "C", ">", ";"],
    ["type A = ", "&", "C", "", ";"],
    ["", "mod m {", "", "}", ""],
    ["use ", "a::{", "b", "}", ";"],
    ["m!", "(", "", ")", ";"],
  ];
  for (const [before, open, inside, close, after] of forms) {
    const errors = (depth: number) => print(before + open.repeat(depth) + inside + close.repeat(depth) + after).errors;
    assertEquals(errors(NESTING_LIMIT - 10), [], open);
    assertEquals(errors(5000), [`this is nested too deeply: the limit is ${NESTING_LIMIT} levels`], open);
  }
});

Deno.test("two mistakes are two errors", () => {
  for (const text of ["fn f() { a(; }\nfn g() { let x = ; }", "struct S { a: , b: }", "fn f() { let a = ; 1 + ; }"]) {
    assertEquals(print(text).errors.length, 2, text);
  }
});

const WORDS =
  `fn struct enum impl trait mod use type const static unsafe extern pub let if else match for in while where
  dyn as mut self async move return macro_rules union builtin a a a 'a 1 0.1 1. "s" _ ( ) [ ] { } ( ) { } < > << >> , ; : ::
  = => -> . .. ..= ! ? & && | || + - * # @ $ /**a*/ /*!a*/`.split(/\s+/);

Deno.test("any tokens give one tree that takes each of them once", () => {
  const piece = fc.tuple(fc.constantFrom(...WORDS), fc.constantFrom(" ", " ", "", "\n", "\n  "));
  const text = fc.array(piece, { maxLength: 40, size: "max" }).map((pieces) => pieces.flat().join(""));
  const entry = fc.constantFrom<Entry>(
    "sourceFile",
    "macroItems",
    "macroStmts",
    "expr",
    "pat",
    "type",
    "block",
    "meta",
  );
  // `print` throws unless that holds.
  const holds = (text: string, entry: Entry, skipBodies: boolean) => print(text, { entry, skipBodies }).tree !== "";
  fc.assert(fc.property(text, entry, fc.boolean(), holds), { seed: 1, numRuns: 2000 });
});
