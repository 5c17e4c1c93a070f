import { assertEquals } from "@std/assert";
import { fixture } from "#fixture";
import { signatureHelp } from "./signature_help.ts";

/** The active parameter is between `«` and `»`. */
function check(source: string, expected: string | undefined) {
  const { database, semantics, path, offset } = fixture(source);
  const help = database.run(() => signatureHelp(semantics, path, offset));
  const { start = 0, end = 0 } = help?.parameters[help.active ?? -1] ?? {};
  const label = help?.label;
  assertEquals(
    label && end > 0 ? `${label.slice(0, start)}«${label.slice(start, end)}»${label.slice(end)}` : label,
    expected,
  );
}

const ADD = "fn add(a: u8, b: u16) -> u8 { a }";

Deno.test("the commas before the cursor pick the parameter", () => {
  check(`${ADD} fn f() { add($0) }`, "fn add(«a: u8», b: u16) -> u8");
  check(`${ADD} fn f() { add(add(1, 2), $0) }`, "fn add(a: u8, «b: u16») -> u8");
  check(`${ADD} fn f() { add(1, $0 }`, "fn add(a: u8, «b: u16») -> u8");
  check(`${ADD} fn f() { add(1, 2, $0) }`, "fn add(a: u8, b: u16) -> u8");
  check(`${ADD} fn f() { assert!(add(1, $0) > 0); }`, "fn add(a: u8, «b: u16») -> u8");
});

Deno.test("there is none outside the parentheses, or within the lines of a block", () => {
  check(`${ADD} fn f() { add(1, 2)$0; }`, undefined);
  check(`${ADD} fn f() { ad$0d(1, 2); }`, undefined);
  check(`${ADD} fn f() { add({\n $0\n}, 2); }`, undefined);
});

Deno.test("generic parameters are filled in as far as they are known", () => {
  const set = "struct S<T>(T); impl<T> S<T> { fn set<U>(&mut self, a: T, b: U) {} }";
  check(`${set} fn f(mut s: S<u8>) { s.set($0) }`, "fn set<U>(&mut self, «a: u8», b: U)");
  check(`${set} fn f(mut s: S<u8>) { S::set(&mut s, $0) }`, "fn set<U>(self: &mut S<u8>, «a: u8», b: U)");
});

Deno.test("constructors, closures, generic lists, records and patterns have signatures too", () => {
  check("enum E { A(u8, char) } fn f() { E::A(1, $0) }", "enum E::A(u8, «char»)");
  check("fn f() { let g = |x: u8| x; g($0); }", "impl Fn(«x: u8») -> u8");
  check("fn f(g: fn(u8, char)) { g(1, $0); }", "fn(u8, «char»)");
  check("struct S<'a, K: Copy, V>(&'a K, V); type A = S<$0>;", "struct S<'a, «K: Copy», V>");
  check("struct S { a: u8, b: char } fn f() { S { b: 'b', $0 }; }", "struct S { b: char, «a: u8» }");
  check("struct S(u8, u16, char); fn f(s: S) { let S(.., c$0) = s; }", "struct S(u8, u16, «char»)");
});
