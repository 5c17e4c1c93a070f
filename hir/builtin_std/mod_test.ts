import { parse } from "@ochre/syntax";
import { assertEquals } from "@std/assert";
import { builtinStd } from "./mod.ts";
import { toRust } from "./notation.ts";

Deno.test("every file of the stand-in parses without error", () => {
  const errors = [...builtinStd().files].flatMap(([path, text]) =>
    parse(text).errors.map(({ message, range }) => `${path}: ${message}: ${text.substr(range.start, 60)}`)
  );
  assertEquals(errors, []);
});

Deno.test("each crate has its root under the folder, and depends on those below it", () => {
  const { crates, files } = builtinStd("/x");
  assertEquals(crates.map((crate) => [crate.rootFile, files.has(crate.rootFile), crate.dependencies.length]), [
    ["/x/core/src/lib.rs", true, 0],
    ["/x/alloc/src/lib.rs", true, 1],
    ["/x/std/src/lib.rs", true, 2],
  ]);
});

Deno.test("the notation adds doc comments and bodies", () => {
  assertEquals(
    toRust("trait T { ~ A trait.\n  fn a(); ~ Required.\n  fn b() -> u8\n}"),
    "/// A trait.\ntrait T {\n    /// Required.\n    fn a();\n    fn b() -> u8 { loop {} }\n}",
  );
});
