import { assertStringIncludes } from "@std/assert";
import { applied, check, checkNotOffered, checkRefused } from "../../test_support/check.ts";
import { desugarTryExprMatch } from "./desugar_try_expr_match.ts";
import { replaceUnwrapWithMatch } from "./replace_unwrap_with_match.ts";
import { wrapReturnTypeInResult } from "./wrap_return_type_in_result.ts";

Deno.test("an error is converted only where the types differ", () => {
  const after = (error: string) =>
    applied(desugarTryExprMatch, `fn f(a: Result<u8, u8>) -> Result<u8, ${error}> { Ok(a$0?) }`);
  assertStringIncludes(after("u8"), "Err(err) => return Err(err),");
  assertStringIncludes(after("u16"), "Err(err) => return Err(From::from(err)),");
});

Deno.test("an unwrap through a reference still copies", () => {
  assertStringIncludes(applied(replaceUnwrapWithMatch, "fn f(a: &Option<u8>) -> u8 { a.$0unwrap() }"), "match *a {");
  checkNotOffered(replaceUnwrapWithMatch, "struct A;\nimpl A { fn unwrap(self) {} }\nfn f() { A.$0unwrap() }");
});

Deno.test("every exit is wrapped, but no closure's", () => {
  check(
    wrapReturnTypeInResult,
    "fn f(a: u8) -> $0u8 { let g = || { return 1; }; match a { 0 => loop { break g() }, _ => return 2 } }",
    "fn f(a: u8) -> Result<u8, ${0:()}> { let g = || { return 1; }; match a { 0 => loop { break Ok(g()) }, " +
      "_ => return Ok(2) } }",
  );
});

Deno.test("callers in other files unwrap", () => {
  check(
    wrapReturnTypeInResult,
    "//- /main.rs\nmod user;\ntype Result<T> = core::result::Result<T, u8>;\nfn f() -> $0u8 { 1 }\n" +
      "//- /user.rs\nfn g() -> u8 { crate::f() + 1 }\n",
    "//- /main.rs\nmod user;\ntype Result<T> = core::result::Result<T, u8>;\nfn f() -> Result<u8> { Ok(1) }\n" +
      "//- /user.rs\nfn g() -> u8 { crate::f().unwrap() + 1 }\n",
  );
});

Deno.test("a caller that knows the function by another name unwraps too", () => {
  const source = "mod m { pub fn f() -> $0u8 { 1 } }\nuse m::f as h;\nfn g() -> u8 { h() }";
  assertStringIncludes(applied(wrapReturnTypeInResult, source), "h().unwrap()");
});

Deno.test("a signature that others rely on stays", () => {
  checkRefused(wrapReturnTypeInResult, "struct A;\nimpl Default for A { fn default() -> $0A { A } }", "trait");
  checkRefused(wrapReturnTypeInResult, "fn f() -> $0u8 { 1 }\nconst F: fn() -> u8 = f;", "as a value");
});
