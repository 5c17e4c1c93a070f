import { assertStringIncludes } from "@std/assert";
import { applied, checkNotOffered, checkRefused } from "../../test_support/check.ts";
import type { Assist } from "../../assist.ts";
import { extractConstant } from "./extract_constant.ts";
import { extractFunction } from "./extract_function.ts";
import { extractVariable } from "./extract_variable.ts";

/** Checks that the result has some pieces, whatever its layout. */
function checkHas(assist: Assist, before: string, ...pieces: string[]): void {
  const after = applied(assist, before).replace("$0", "").replace(/\s+/g, " ");
  for (const piece of pieces) assertStringIncludes(after, piece);
}

Deno.test("a variable holds a place by reference if the place is borrowed", () => {
  checkHas(
    extractVariable,
    "fn f(p: &mut (String,)) { $0p.0$0.push('a'); }",
    "let var_name = &mut p.0; var_name.push('a');",
  );
  checkHas(extractVariable, "fn f(mut a: [u8; 2]) { $0a[1]$0 += 1; }", "let var_name = &mut a[1]; *var_name += 1;");
  checkRefused(extractVariable, "fn f(p: &mut (Vec<usize>,)) { $0p.0$0.push(p.0.len()); }", "used again");
});

Deno.test("a variable is not evaluated sooner or more often than before", () => {
  checkHas(
    extractVariable,
    "fn f(n: u8) -> bool { n > 0 && $0n - 1$0 > 2 }",
    "n > 0 && { let var_name = n - 1; var_name > 2 }",
  );
  checkHas(
    extractVariable,
    "fn f(mut n: u8) { while $0n / 2$0 > 1 { n -= 1; } }",
    "while { let var_name = n / 2; var_name > 1 }",
  );
  checkRefused(extractVariable, "fn f() -> usize { $0String::new().as_str()$0.len() }", "temporary");
});

Deno.test("a variable keeps what its place said of its type", () => {
  checkHas(extractVariable, "fn f() -> Option<&'static [u8]> { $0Some(&[1])$0 }", "let items: Option<&[u8]> =");
  checkHas(extractVariable, "fn f(a: Option<u8>) { a.map($0|n| n.pow(2)$0); }", "= |n: u8| n.pow(2);");
});

Deno.test("a constant sees no local and no generic parameter", () => {
  checkHas(extractConstant, "const A: u8 = $01 + 2$0 * 3;", "const VAR_NAME: u8 = 1 + 2 * 3; const A: u8 = VAR_NAME;");
  checkNotOffered(extractConstant, "fn f(n: u8) -> u8 { $0n + 1$0 }", "fn f<const N: u8>() -> u8 { $0N + 1$0 }");
});

Deno.test("jumps leave a new function in its result", () => {
  checkHas(
    extractFunction,
    "fn f(n: u8) { loop { $0if n > 1 { break; }$0 } }",
    "if fun_name(n) { break; }",
    "{ return true; } false",
  );
  checkHas(
    extractFunction,
    "fn f(n: u8) -> u8 { $0if n > 1 { return 2; }$0 1 }",
    "if let Some(value) = fun_name(n) { return value; }",
  );
  checkHas(
    extractFunction,
    "fn f(n: Option<u8>) -> Option<u8> { $0let m = n?;$0 Some(m) }",
    "let m = fun_name(n)?;",
    "-> Option<u8>",
  );
  checkHas(
    extractFunction,
    "fn f(n: u8) { loop { $0if n > 1 { break; } if n > 0 { continue; }$0 } }",
    "Some(Exit::Continue) => continue,",
    "enum Exit { Break, Continue, }",
  );
});

Deno.test("a new function says which input its result borrows from", () => {
  checkHas(
    extractFunction,
    "fn f(a: &str, b: &str) { let c = $0if b.is_empty() { a } else { a.trim() }$0; }",
    "fn fun_name<'a>(b: &str, a: &'a str) -> &'a str",
  );
  checkHas(
    extractFunction,
    "trait T<'a> { type E; fn e(self) -> Self::E; } fn f<'a, A: T<'a>>(a: A) { let e = $0a.e()$0; }",
    "fn fun_name<'a, A: T<'a>>(a: A) -> A::E",
  );
  checkRefused(extractFunction, "fn f() { $0let a = 1; let b = &a;$0 drop(b); }", "`a` is borrowed beyond");
});

Deno.test("a new function takes fields when the rest is borrowed, and gives guards back", () => {
  checkHas(
    extractFunction,
    "struct S { a: u8, b: u8 } impl S { fn f(&mut self) { let a = &mut self.a; $0self.b += 1;$0 *a = 1; } }",
    "Self::fun_name(&mut self.b);",
  );
  checkHas(
    extractFunction,
    "struct Guard; impl Drop for Guard { fn drop(&mut self) {} } fn f() { $0let _guard = Guard;$0 f(); }",
    "let _guard = fun_name();",
  );
});
