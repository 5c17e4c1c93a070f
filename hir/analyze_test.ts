import { ast } from "@ochre/syntax";
import { assertEquals, assertThrows } from "@std/assert";
import { analyze } from "./mod.ts";

Deno.test("the root is found among the files, and the options are honoured", () => {
  const files = { "/src/a.rs": "pub fn f() {}", "/src/lib.rs": "#[cfg(on)] mod a; fn g() { a::f() }" };
  const meanings = (options) => {
    const semantics = analyze(files, options);
    const [call] = semantics.tree("/src/lib.rs").root.descendants(ast.PathExpr);
    return semantics.resolve(call.lastToken());
  };
  assertEquals(meanings({}), []);
  assertEquals(meanings({ cfg: ["on"], name: "app" }), [
    { kind: "function", path: "app::a::f", declaration: { path: "/src/a.rs", start: 7, end: 8 } },
  ]);
});

Deno.test("bad input is named", () => {
  assertThrows(() => analyze({}), RangeError, "no files");
  assertThrows(() => analyze({ "main.rs": "" }), RangeError, "`main.rs` must start with `/`");
  assertThrows(() => analyze({ "/a.rs": "" }, { root: "/b.rs" }), RangeError, "`/b.rs`");
});
