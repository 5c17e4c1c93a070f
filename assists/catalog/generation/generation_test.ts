import { assertEquals, assertStringIncludes } from "@std/assert";
import { applied, check, checkNotOffered, checkRefused, offered } from "../../test_support/check.ts";
import { generateDelegateMethods } from "./generate_delegate_methods.ts";
import { generateDelegateTrait } from "./generate_delegate_trait.ts";
import { generateFunction } from "./generate_function.ts";
import { generateGetter } from "./generate_getter.ts";
import { generateNew } from "./generate_new.ts";
import { replaceDeriveWithManualImpl } from "./replace_derive_with_manual_impl.ts";

Deno.test("a method goes into an impl that is as general as the type", () => {
  const type = "struct S<T> { a: Vec<T> }\nimpl S<u8> {}\n";
  check(
    generateGetter,
    `${type.replace("a:", "$0a:")}impl<T> S<T> {\n\tfn f() {}\n\t// end\n}`,
    `${type}impl<T> S<T> {\n\tfn f() {}\n\t// end\n\n\tfn $0a(&self) -> &[T] {\n\t\t&self.a\n\t}\n}`,
  );
});

Deno.test("a public method is documented where the crate demands it", () => {
  assertStringIncludes(
    applied(generateNew, "#![deny(missing_docs)]\npub struct $0S(u8);"),
    "/// Makes a new `S`.\n    pub fn",
  );
});

Deno.test("a call in another file keeps a new method from taking it over", () => {
  const main =
    "//- /main.rs\nmod user;\npub struct S { $0size: u8 }\npub trait T { fn size(&self) {} }\nimpl T for S {}\n";
  checkRefused(generateGetter, `${main}//- /user.rs\nuse crate::*;\nfn f(s: &S) { s.size() }`, "user.rs:2");
  assertEquals(offered(generateGetter, `${main}//- /user.rs\nuse crate::*;\nfn f(s: &S) { T::size(s) }`).length, 1);
});

Deno.test("a delegate has the field's arguments, and only the bounds that are still needed", () => {
  const inner = "struct In<A, B>(A, B);\ntrait T<K> { fn f<U>(&self, key: K, u: U); }\n" +
    "impl<K: Clone, A: Copy, B: Copy> T<K> for In<A, B> { fn f<U>(&self, _: K, _: U) {} }\n";
  assertStringIncludes(
    applied(generateDelegateTrait, `${inner}struct S<K, U>($0In<u8, K>, U);`),
    "impl<K, U, K1> T<K1> for S<K, U>\nwhere\n    K1: Clone,\n    K: Copy,\n{\n" +
      "    fn f<U1>(&self, key: K1, u: U1) {\n        <In<u8, K> as T<K1>>::f::<U1>(&self.0, key, u)\n    }\n}",
  );
  checkNotOffered(
    generateDelegateTrait,
    `${inner}struct S($0In<String, u8>);`.replace("In<String, u8>", "In<&'static mut u8, u8>"),
  );
  checkNotOffered(generateDelegateTrait, "#[derive(Clone, Default)] struct In; struct S($0In);");
  checkNotOffered(generateDelegateMethods, "struct In; impl In { fn f(&mut self) {} } struct S<'a>($0&'a In);");
});

Deno.test("a function goes to the file that the call names, with the visibility that it needs", () => {
  check(
    generateFunction,
    "//- /main.rs\nmod m;\nstruct S;\nfn f() { m::$0g(S); }\n//- /m.rs\nfn other() {}\n",
    "//- /m.rs\nfn other() {}\n\npub(crate) fn g(s: crate::S) {\n    ${0:todo!()}\n}\n",
  );
  check(
    generateFunction,
    "//- /main.rs deps:lib\nfn f() { lib::$0g(); }\n//- /lib/lib.rs crate:lib\n",
    "//- /lib/lib.rs\npub fn g() {\n    ${0:todo!()}\n}\n",
  );
});

Deno.test("a type that the call does not show is left by hand", () => {
  const [{ title }] = offered(generateFunction, "fn f() { $0g().len(); }");
  assertEquals(title, "Generate g function (1 type to name by hand)");
});

Deno.test("a derive stays when a constant pattern needs it", () => {
  const source = "#[derive($0PartialEq)] struct K(u8); const A: K = K(1); fn f(k: K) { if let A = k {} }";
  checkRefused(replaceDeriveWithManualImpl, source, "used as a pattern");
});
