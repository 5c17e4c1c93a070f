import { check, checkNotOffered, checkRefused } from "../../test_support/check.ts";
import { addExplicitType } from "./add_explicit_type.ts";
import { addReturnType } from "./add_return_type.ts";
import { addTurboFish } from "./add_turbo_fish.ts";

Deno.test("a type is spelled as its place can name it", () => {
  const module = "mod m { pub struct A; }\nstruct A;\n";
  check(
    addExplicitType,
    `${module}fn f() { let $0a = (m::A, || 1); }`,
    `${module}fn f() { let a: (m::A, _) = (m::A, || 1); }`,
  );
  checkRefused(addExplicitType, "fn f() { let $0a = || 1; }", "no name");
  checkRefused(addExplicitType, 'fn f() { let same = |$0a| a; same(""); }', "lifetime");
});

Deno.test("a closure with a return type needs a block", () => {
  check(addReturnType, "fn f() { |a: u8| $0a + 1; }", "fn f() { |a: u8| -> u8 { a + 1 }; }");
  check(addReturnType, 'fn f() { $0"a" }', 'fn f() -> &\'static str { "a" }');
  checkNotOffered(addReturnType, "fn f() { $0f() }");
});

Deno.test("a turbofish has no place for a lifetime or an `impl Trait`", () => {
  const callee = "fn g<'a, T, const N: usize>(_: &'a [T; N], _: impl Copy) {}\n";
  check(addTurboFish, `${callee}fn f() { $0g(&[1], 1) }`, `${callee}fn f() { g::<\${0:_}, _>(&[1], 1) }`);
  checkNotOffered(addTurboFish, "fn f(_: impl Copy) { $0f(1) }", "fn f() { Vec::<u8>::$0new(); }");
});
