import { check, checkNotOffered, checkRefused } from "../../test_support/check.ts";
import { generateDerive } from "../generation/generate_derive.ts";
import { generateImpl } from "../generation/generate_impl.ts";
import { fixVisibility } from "./fix_visibility.ts";
import { moveBoundsToWhereClause as moveBounds } from "./move_bounds_to_where_clause.ts";
import { moveModuleToFile } from "./move_module_to_file.ts";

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

Deno.test("an item of another crate becomes `pub`", () => {
  check(
    fixVisibility,
    "//- /main.rs deps:lib\nfn f() { lib::m::$0g(); }\n//- /lib/lib.rs crate:lib\nmod m { pub(crate) fn g() {} }\n",
    "//- /lib/lib.rs\npub mod m { pub fn g() {} }\n",
  );
});

Deno.test("a moved module keeps its strings, and finds the files that it includes", () => {
  check(
    moveModuleToFile,
    '//- /main.rs\nmod a;\n//- /a.rs\n#[cfg(test)]\nmod $0r#type {\n    //! Docs.\n    const S: &str = "x\n    y";\n' +
      '    const T: &str = include_str!("t.txt");\n}\n',
    '//- /a.rs\n#[cfg(test)]\nmod r#type;\n//- /a/type.rs\n//! Docs.\nconst S: &str = "x\n    y";\n' +
      'const T: &str = include_str!("../t.txt");\n',
  );
  checkRefused(moveModuleToFile, "//- /main.rs\nmod $0a {}\n//- /a/mod.rs\n", "exists already");
  checkRefused(moveModuleToFile, "fn f() { mod $0a {} }", "in a block");
});
