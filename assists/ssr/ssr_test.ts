import { fixture } from "#fixture";
import { applyEdits } from "@ochre/syntax";
import { assertEquals, assertThrows } from "@std/assert";
import fc from "fast-check";
import { Refusal } from "../refusal.ts";
import { RuleError } from "./rule.ts";
import { findMatches, replaceMatches } from "./ssr.ts";

const ITEMS = `fn foo(a: u8, b: u8) -> u8 { a } fn one(a: u8) -> u8 { a } struct S { x: u8, y: u8 }
impl S { fn get(&self, n: u8) -> u8 { n } } mod m { pub fn two(a: u8) -> u8 { a } pub struct T<X>(X); }\n`;

function check(rule, before, after) {
  const { semantics, text } = fixture(ITEMS + before);
  assertEquals(applyEdits(text, replaceMatches(semantics, rule).edited[0]?.edits ?? []).slice(ITEMS.length), after);
}

Deno.test("precedence is kept, inside and around", () => {
  check("foo($a, $b) ==>> $a * $b", "fn f() { foo(1 + 2, 3).pow(2); }", "fn f() { ((1 + 2) * 3).pow(2); }");
  check("foo($a, $b) ==>> ($a).min($b)", "fn f() { foo(1, 2,); }", "fn f() { (1).min(2); }");
});

Deno.test("a call is not written into a pattern", () =>
  check("Some($a) ==>> one($a)", "fn f() { let Some(_) = Some(1); }", "fn f() { let Some(_) = one(1); }"));

Deno.test("matches nest, and reach into macro arguments", () =>
  check(
    "one($a) ==>> $a + 1",
    `fn f() { println!("{}", one(one(2)) * 3); }`,
    `fn f() { println!("{}", (2 + 1 + 1) * 3); }`,
  ));

Deno.test("paths match by meaning, and are respelled for each place", () =>
  check(
    "one($a) ==>> m::two($a)",
    "mod n { use crate::one as uno; fn f() { uno(1); } } mod o { use crate::m::two; fn one(_: u8) {} fn f() { one(2); super::one(3); } }",
    "mod n { use crate::one as uno; fn f() { crate::m::two(1); } } mod o { use crate::m::two; fn one(_: u8) {} fn f() { one(2); two(3); } }",
  ));

Deno.test("a function's pattern matches a method call, whose receiver is then borrowed", () =>
  check(
    "S::get($s, $n) ==>> S::get($s, $n + 1)",
    "fn f(s: S, r: &S) { s.get(1); r.get(2); }",
    "fn f(s: S, r: &S) { S::get(&s, 1 + 1); S::get(r, 2 + 1); }",
  ));

Deno.test("types, patterns, records, statements and macro calls", () => {
  check("m::T<$x> ==>> Vec<$x>", "fn f(_: m::T<m::T<u8>>) {}", "fn f(_: Vec<Vec<u8>>) {}");
  check(
    "Some($p) ==>> Ok($p)",
    "fn f() { let Some(a) = Some(1) else { return }; }",
    "fn f() { let Ok(a) = Ok(1) else { return }; }",
  );
  check("S { x: $a, y: $b } ==>> ($a, $b)", "fn f(x: u8) { S { y: 2, x }; }", "fn f(x: u8) { (x, 2); }");
  check(
    "let $a: u8 = $b; ==>> let $a = $b as u8;",
    "fn f() { let n: u8 = 1 + 2; }",
    "fn f() { let n = (1 + 2) as u8; }",
  );
  check(
    "assert!($a == $b) ==>> assert_eq!($a, $b)",
    "fn f() { assert!(one(1) == 1 + 0); }",
    "fn f() { assert_eq!(one(1), 1 + 0); }",
  );
});

Deno.test("kinds and repeated placeholders narrow a match, and comments are kept", () => {
  check("one($a:literal) ==>> $a", "fn f(n: u8) { one(1); one(n); }", "fn f(n: u8) { 1; one(n); }");
  check("foo($a, $a) ==>> $a", "fn f() { foo(1, /* same */ 1); foo(1, 2); }", "fn f() { /* same */ 1; foo(1, 2); }");
});

Deno.test("a rule without a replacement searches, within the limits given", () => {
  const { semantics, path, text } = fixture(`${ITEMS}fn f() { one(one(1)); one(2); }`);
  const found = (within) =>
    findMatches(semantics, "one($a)", { within }).map(({ start, end }) => text.slice(start, end));
  assertEquals(found(), ["one(one(1))", "one(1)", "one(2)"]);
  assertEquals(found([{ path, range: { start: text.indexOf("one(2)"), end: text.length } }]), ["one(2)"]);
});

Deno.test("a bad rule's error points into it", () => {
  const { semantics } = fixture(ITEMS);
  for (
    const [rule, fault] of [
      ["one($a) ==>> $b", "$b"],
      ["one($a:thing) ==>> $a", "$a:thing"],
      ["absent($a) ==>> $a", "absent"],
      ["1 ==>> 2 ==>> 3", "==>>"],
      ["one($) ==>> 1", "$"],
    ]
  ) {
    const { range } = assertThrows(() => replaceMatches(semantics, rule), RuleError);
    assertEquals(rule.slice(range.start, range.end), fault);
  }
});

Deno.test("no rule throws anything but its own error", () => {
  const { semantics } = fixture(`${ITEMS}fn f(s: S) { one(s.get(1)); vec![foo(1, 2)]; }`);
  const piece = fc.constantFrom(
    ...'$a $b:expr ${c:kind(literal)} ==>> ==>> one S vec! m ( ) ( ) [ ] { } , . :: < > + 1 " get ;'.split(" "),
  );
  fc.assert(
    fc.property(fc.array(piece, { maxLength: 10 }), (pieces) => {
      const rule = pieces.join(" ");
      try {
        replaceMatches(semantics, rule);
      } catch (error) {
        return error instanceof Refusal || (error instanceof RuleError && error.range.end <= rule.length);
      }
    }),
    { seed: 7, numRuns: 2000 },
  );
});
