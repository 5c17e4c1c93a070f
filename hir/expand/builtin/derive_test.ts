import { assertEquals } from "@std/assert";
import { ast } from "@ochre/syntax";
import {
  type DeriveMode,
  expandDerive,
  Expansion,
  prettyPrint,
  readTokens,
  type Tokens,
  tokensOfText,
} from "../mod.ts";
import { call } from "../test_support/expander.ts";

function derive(name: string, item: string | Tokens, mode: DeriveMode = "header"): string {
  const tokens = typeof item === "string" ? tokensOfText(item, 2021) : item;
  const expansion = new Expansion(expandDerive(name, tokens, {}, mode), "items");
  assertEquals([expansion.error, expansion.tree.errors], [undefined, []]);
  return prettyPrint(expansion).replace(/\$crate::\w+::/g, "");
}

Deno.test("headers have the compiler's bounds", () => {
  const cases = [
    ["Clone", "/** d */ pub(crate) struct S;", "impl Clone for S {}"],
    [
      "Debug",
      "struct S<'a: 'b, #[x] T: Fn() -> u8 = F<A, B>, U: ?Sized, const N: usize = 1>(pub T) where T: A;",
      "impl<'a: 'b, T: Fn() -> u8 + Debug, U: ?Sized + Debug, const N: usize> Debug for S<'a, T, U, N> where T: A, {}",
    ],
    [
      "Eq",
      "enum E<T: Iterator> where { A = 1 << 2, B(Vec<T::Item>, T::Item), C { c: a::T::X, d: T::Of<u8> } }",
      "impl<T: Iterator + Eq> Eq for E<T> where T::Item: Eq, T::Of<u8>: Eq, {}",
    ],
    ["Default", "enum E<T> { #[default] A, B(T) }", "impl<T> Default for E<T> {}"],
    ["Clone", "union U<T> { a: T }", "impl<T: Clone + Copy> Clone for U<T> {}"],
    ["Hash", "#[repr(C, packed)] struct S<T>(T);", "impl<T: Hash + Copy> Hash for S<T> {}"],
    ["From", "struct S<T>(Vec<T>);", "impl<T> From<Vec<T>> for S<T> {}"],
    ["CoercePointee", "struct P<T>(Box<T>);", "impl<T: Unsize<__S>, __S: ?Sized> CoerceUnsized<P<__S>> for P<T> {}"],
  ];
  for (const [name, item, expected] of cases) assertEquals(derive(name, item), expected);
});

Deno.test("an item that a macro put together can be derived for", () => {
  const outputs = [
    call("($i:item) => { #[derive(Copy)] $i }", "pub struct S<T>(T::A);"),
    call("($v:vis $n:ident $t:ty) => { $v struct $n<T> { $v a: $t } }", "S T::A"),
  ];
  for (const output of outputs) {
    const expansion = new Expansion(output, "items");
    const [item] = expansion.tree.root.descendants(ast.Struct);
    assertEquals(derive("Copy", readTokens(expansion, item)), "impl<T: Copy> Copy for S<T> where T::A: Copy, {}");
  }
});

Deno.test("the full form has the methods", () => {
  assertEquals(
    derive("PartialEq", "enum E { A, B(u8), C { r#in: u8, y: u8 } }", "full"),
    `impl PartialEq for E {
    fn eq(&self, other: &Self) -> bool {
        match (self, other) {
            (Self::A, Self::A) => true,
            (Self::B(this_0), Self::B(other_0)) => this_0 == other_0,
            (Self::C { r#in: this_0, y: this_1 }, Self::C { r#in: other_0, y: other_1 }) => this_0 == other_0 && this_1 == other_1,
            _ => false,
        }
    }
}`,
  );
  const methods = {
    Clone: "clone",
    Debug: "fmt",
    Default: "default",
    Hash: "hash",
    Ord: "cmp",
    PartialOrd: "partial_cmp",
  };
  for (const [name, method] of Object.entries(methods)) {
    for (const item of ["struct S;", "struct S { a: u8, b: u8 }", "enum E { #[default] A, B(u8, u8) }"]) {
      assertEquals(/fn (\w+)/.exec(derive(name, item, "full"))?.[1], method);
    }
  }
});

Deno.test("a derive on anything else is an error", () => {
  assertEquals(expandDerive("Clone", tokensOfText("fn f() {}", 2021), {}, "header").error?.kind, "mismatch");
  assertEquals(expandDerive("From", tokensOfText("struct S;", 2021), {}, "header").error?.kind, "mismatch");
});
