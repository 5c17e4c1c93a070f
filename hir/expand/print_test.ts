import { assertEquals } from "@std/assert";
import { Expansion, prettyPrint } from "./mod.ts";
import { call, expanded } from "./test_support/expander.ts";

Deno.test("formatted code comes back the same from its bare tokens", () => {
  const text = `use ::a::{b, c::*};
#[derive(Debug)]
pub(crate) struct S<'a, T: ?Sized + A<B = u8>> {
    #[doc = " field"]
    pub a: &'a mut [T; 2],
    b: *const fn(u8) -> (u8, u8),
}
impl<T> !A for S<T> {}
fn f(&mut self, g: impl Fn(u8) -> u8) -> ! {
    let S { a, .. } = &mut *x.y::<u8>(-1, ..2)?[0];
    if !a && <T as A>::B < 1 {
        m!(a, b);
    } else {
        g(|a, b: u8| a - b, || 0..=1)
    }
    match a {
        Some(-1 | 2) => 'a: loop {},
        [a, ..] if b => {}
    }
}`;
  const output = call("($($t:tt)*) => { $($t)* }", text.replace(/\n */g, " "));
  assertEquals(prettyPrint(new Expansion(output, "items")), text);
});

Deno.test("nested calls are put in place, with the punctuation that they need", () => {
  const program = `
    macro_rules! sum { () => { 1 + 2 } }
    macro_rules! bind { () => { let a = sum!(); } }
    macro_rules! item { () => { struct S; } }
    macro_rules! all { () => { item!(); fn f() { bind!(); sum!(); other!(); 3 * sum!() } } }
    all!();`;
  assertEquals(expanded(program), "struct S; fn f() { let a = 1 + 2; 1 + 2; other!(); 3 * (1 + 2) }");
});

Deno.test("`$crate` is spelled by the caller", () => {
  const expansion = new Expansion(call("() => { $crate::f() }", ""), "expr");
  assertEquals(prettyPrint(expansion, { crateName: (context) => context && "core" }), "core::f()");
});
