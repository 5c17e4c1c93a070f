import { assertEquals } from "@std/assert";
import { check, checkNotOffered, checkRefused, offered } from "../../test_support/check.ts";
import { destructureStructBinding as struct } from "./destructure_struct_binding.ts";
import { destructureTupleBinding as tuple } from "./destructure_tuple_binding.ts";

const LOUD = "struct Loud; impl Drop for Loud { fn drop(&mut self) {} }\n";
const inBody = (body: string) => `${LOUD}fn main() { ${body} }`;
const inPlace = (before: string, after: string) =>
  check(tuple, inBody(before), inBody(after), "Destructure tuple in place");
const titles = (body: string) => offered(tuple, inBody(body)).map(({ title }) => title);

Deno.test("the sub-pattern comes first, where binding twice compiles", () => {
  assertEquals(titles("let $0t = (1, 2);"), ["Destructure tuple in sub-pattern", "Destructure tuple in place"]);
  assertEquals(titles("let $0t = (String::new(), 2);"), ["Destructure tuple in place"]);
  assertEquals(titles("let $0t = &mut (1, 2); drop(t);"), ["Destructure tuple in place (1 use to fix by hand)"]);
  checkNotOffered(tuple, ...["let t = (1, 2); $0t.0;", "let $0t @ (_, _) = (1, 2);", "let $0t = ();"].map(inBody));
});

Deno.test("ref and mut pass to each name, in any pattern", () => {
  inPlace("let ref mut $0t = (1, 2);", "let (ref mut $0_0, ref mut _1) = (1, 2);");
  inPlace("let all @ Some($0t) = Some((1,)) else { return };", "let all @ Some(($0_0,)) = Some((1,)) else { return };");
  inPlace("struct S { t: (u8,) } |S { mut $0t }: S| t.0;", "struct S { t: (u8,) } |S { t: (mut $0_0,) }: S| _0;");
  inPlace("let _0 = 1; let $0t = (1, 2); |_1: u8| t.1;", "let _0 = 1; let ($0_0_1, _1_1) = (1, 2); |_1: u8| _1_1;");
});

Deno.test("behind a reference, every type stays", () => {
  const value = "&((1u8, 2u8), [3u8], String::new())";
  inPlace(
    `let $0t = ${value}; let a = t.0; let b = (&t.0); t.0.1; t.1[0]; t.2.len(); println!("{}", t.0.1);`,
    `let ($0_0, _1, _2) = ${value}; let a = *_0; let b = _0; _0.1; _1[0]; _2.len(); println!("{}", _0.1);`,
  );
  inPlace("let $0t = &mut (1, 2); t.0 = 3; let a = &t.1;", "let ($0_0, _1) = &mut (1, 2); *_0 = 3; let a = &*_1;");
});

Deno.test("a use of the whole is always left as a compile error", () => {
  inPlace(
    "let $0t = (1, 2); let a = t; drop(t); t.clone();",
    "let ($0_0, _1) = (1, 2); let a = /*t*/; drop(/*t*/); /*t*/.clone();",
  );
  inPlace("let $0t = (1, 2); [t];", 'let ($0_0, _1) = (1, 2); [/*t*/ compile_error!("`t` was destructured")];');
});

Deno.test("a changed part stays with the whole that is still used", () => {
  check(
    tuple,
    inBody("let mut $0t = (1, 2); t.0 += t.1; drop(t);"),
    inBody("let mut t @ (mut $0_0, mut _1) = (1, 2); t.0 += _1; drop(t);"),
  );
});

Deno.test("the order of drops is kept", () => {
  checkRefused(tuple, inBody("let $0t = (Loud, Loud);"), "opposite order");
  const pair = `${LOUD}struct Pair { a: Loud, b: Loud }\n`;
  check(struct, `${pair}fn f($0p: Pair) {}`, `${pair}fn f(Pair { $0b, a }: Pair) {}`);
});

Deno.test("private fields are passed over", () => {
  const module = "mod m { pub struct S(pub u8, u8); }\n";
  check(struct, `${module}fn f($0s: m::S) { s.0; }`, `${module}fn f(m::S { 0: $0_0, .. }: m::S) { _0; }`);
});
