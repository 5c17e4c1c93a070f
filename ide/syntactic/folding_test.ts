import { parse } from "@ochre/syntax";
import { assertEquals } from "@std/assert";
import { foldingRanges } from "./folding.ts";

const folds = (text: string) =>
  foldingRanges(parse(text)).map(({ kind, range }) => [kind, text.slice(range.start, range.end)]);

Deno.test("only what spans lines folds", () => {
  assertEquals(folds("fn f(a: u8) {\n g(a,\n a) }"), [["code", "{\n g(a,\n a) }"], ["code", "(a,\n a)"]]);
});

Deno.test("runs end at a blank line or a change of kind", () => {
  assertEquals(folds("use a;\nuse b;\n\nuse c;\nmod d;\nmod e;"), [["imports", "use a;\nuse b;"], [
    "code",
    "mod d;\nmod e;",
  ]]);
  assertEquals(folds("//! a\r\n//! b\r\n/// c\r\nmod m; // d\r\n// e"), [["comment", "//! a\r\n//! b"]]);
});

Deno.test("regions nest", () => {
  const inner = "// region: b\n// endregion";
  const outer = `// region: a\n${inner}\n// endregion: a`;
  assertEquals(folds(outer), [["region", outer], ["region", inner]]);
});
