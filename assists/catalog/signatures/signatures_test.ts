import { check, checkNotOffered, checkRefused } from "../../test_support/check.ts";
import { convertTupleStructToNamedStruct as convert } from "./convert_tuple_struct_to_named_struct.ts";
import { removeUnusedParam } from "./remove_unused_param.ts";

Deno.test("a parameter's argument goes from every call, and its effects stay", () => {
  check(
    removeUnusedParam,
    "//- /main.rs\nmod a;\nfn f($0n: u8, m: u8) -> u8 { m }\n//- /a.rs\nfn g() -> u8 {\n    crate::f(crate::f(1, 2), 3);\n    crate::f(g(), 4);\n    1\n}\n",
    "//- /main.rs\nmod a;\nfn f(m: u8) -> u8 { m }\n//- /a.rs\nfn g() -> u8 {\n    crate::f(3);\n    let _ = g();\n    crate::f(4);\n    1\n}\n",
  );
});

Deno.test("a parameter stays if anything but a call needs it", () => {
  checkNotOffered(removeUnusedParam, 'fn f($0n: u8) { println!("{n}"); }');
  checkRefused(removeUnusedParam, "fn f($0n: u8) {} fn g() { Some(1).map(f); }", "as a value");
  checkRefused(removeUnusedParam, "fn f<T>($0n: T) {}", "`T`");
  checkRefused(removeUnusedParam, "trait T { fn f(n: u8); } impl T for u8 { fn f($0n: u8) {} }", "trait");
});

Deno.test("named fields reach patterns, `Self` and constructors used as functions", () => {
  check(
    convert,
    "struct $0S(u8); impl S { fn f(Self(n): Self) -> Option<S> { Some(n).map(S) } }",
    "struct S { field1: u8 } impl S { fn f(Self { field1: n }: Self) -> Option<S> { Some(n).map(|field1| S { field1 }) } }",
  );
  check(
    convert,
    "enum E { $0A(u8, u8) } fn f(E::A(.., b): E) {}",
    "enum E { A { field1: u8, field2: u8 } } fn f(E::A { field2: b, .. }: E) {}",
  );
});

Deno.test("fields stay unnamed where the names would be printed", () => {
  checkRefused(convert, '#[derive(Debug)] struct $0S(u8); fn f() { println!("{:?}", [S(1)]); }', "{:?}");
});
