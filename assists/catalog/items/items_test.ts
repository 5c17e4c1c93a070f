import { check, checkNotOffered } from "../../test_support/check.ts";
import { generateDerive } from "../generation/generate_derive.ts";
import { generateImpl } from "../generation/generate_impl.ts";
import { moveBoundsToWhereClause as moveBounds } from "./move_bounds_to_where_clause.ts";

Deno.test("an impl repeats the type's generics and conditions, without defaults", () => {
  const type = "#[cfg(test)] struct $0S<'a, T: ?Sized = u8, const N: usize = 1>(&'a T) where T: 'a; // note";
  const impl = [
    "#[cfg(test)]",
    "impl<'a, T: ?Sized, const N: usize> S<'a, T, N>",
    "where",
    "\tT: 'a,",
    "{",
    "\t$0",
    "}",
  ];
  check(generateImpl, `mod m {\n\t${type}\n}`, `mod m {\n\t${type.replace("$0", "")}\n\n\t${impl.join("\n\t")}\n}`);
  checkNotOffered(generateImpl, "struct S { $0a: u8 }", "struct $0S<#[cfg(a)] T>(u8);");
});

Deno.test("a derive goes above other attributes, and is not doubled", () => {
  check(generateDerive, "#[repr(C)]\nstruct $0S;", "#[derive($0)]\n#[repr(C)]\nstruct S;");
  check(generateDerive, "#[derive(Clone)] enum $0E {}", "#[derive(Clone$0)] enum E {}");
});

Deno.test("a where clause goes where each item takes it", () => {
  check(moveBounds, "struct S<$0'a: 'b, T: A = u8>(T);", "struct S<'a, T = u8>(T) where 'a: 'b, T: A;");
  check(moveBounds, "type A<$0T: B> = T;", "type A<T> where T: B = T;");
  check(moveBounds, "impl X for Y { type A<$0T: B> = T; }", "impl X for Y { type A<T> = T where T: B; }");
  check(moveBounds, "trait X<$0T: B>: C {}", "trait X<T>: C where T: B {}");
  check(moveBounds, "fn f<$0T: B>()\nwhere\n    u8: C,\n{}", "fn f<T>()\nwhere\n    u8: C,\n    T: B,\n{}");
  checkNotOffered(moveBounds, "fn f<$0T, const N: usize>() {}", "fn f<#[cfg(a)] $0T: B>() {}");
});
