import { assertEquals } from "@std/assert";
import type { Semantics } from "@ochre/hir";
import { inPackage } from "../test_support/package.ts";
import { runnables } from "./runnables.ts";

function list(semantics: Semantics, path: string) {
  return runnables(semantics, path)?.items.map(({ kind, testPath }) => `${kind} ${testPath}`.trim());
}

Deno.test("main runs only at the root of a program", () => {
  const files = { "/main.rs": "fn main() {} mod m { fn main() {} }" };
  assertEquals(list(inPackage(files, "bin"), "/main.rs"), ["main"]);
  assertEquals(list(inPackage(files, "lib"), "/main.rs"), []);
});

Deno.test("tests are named by their paths, also when a macro makes them", () => {
  const semantics = inPackage({
    "/lib.rs": "mod a;",
    "/a.rs": `macro_rules! case { ($name:ident) => { #[test] fn $name() {} } }
      mod tests { #[test] fn r#if() {} #[tokio::test] async fn later() {} case!(made); #[bench] fn fast() {} fn helper() {} }
      #[cfg(off)] #[test] fn off() {}`,
  });
  assertEquals(list(semantics, "/a.rs"), [
    "testModule a",
    "testModule a::tests",
    "test a::tests::r#if",
    "test a::tests::later",
    "test a::tests::made",
    "bench a::tests::fast",
  ]);
});

Deno.test("docs run if they have an example in Rust", () => {
  const example = (tag: string) => `/// \`\`\`${tag}\n/// \`\`\`\n`;
  const text = `${example("")}struct S<A, B>(A, B); impl<A, B> S<A, B> { ${example("no_run")}fn f() {} } ${
    example("text")
  }fn g() {}`;
  assertEquals(list(inPackage({ "/lib.rs": text }), "/lib.rs"), ["docTest S", "docTest S<A,B>::f"]);
});
