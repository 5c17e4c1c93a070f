import { assert, assertEquals } from "@std/assert";
import fc from "fast-check";
import { applyEdits, parse, reparse, type TextEdit } from "./mod.ts";
import { reparseInPlace } from "./reparse.ts";
import { piece, SAMPLE } from "./test_support/fixture.ts";

Deno.test("reparsing equals parsing afresh", () => {
  const edits = fc.array(fc.tuple(fc.noBias(fc.nat(SAMPLE.length)), fc.nat(2), piece), { minLength: 1, maxLength: 4 });
  const property = fc.property(edits, (steps) => {
    let tree = parse(SAMPLE);
    for (const [at, length, text] of steps) {
      const start = Math.min(at, tree.text.length);
      tree = reparse(tree, { start, end: Math.min(start + length, tree.text.length), text });
      const fresh = parse(tree.text);
      assertEquals(tree.green.data, fresh.green.data);
      assertEquals(tree.errors, fresh.errors);
    }
  });
  fc.assert(property, { seed: 1, numRuns: 1500 });
});

Deno.test("everyday typing stays within a token or a block", () => {
  const after = (anchor: string, text: string): TextEdit => {
    const start = SAMPLE.indexOf(anchor) + anchor.length;
    return { start, end: start, text };
  };
  const edits = [
    after("struct Point", "s"),
    after("// acr", "x"),
    after("big", "ger"),
    after("i >> 1;", " f();"),
    after("i >> 1;", " a."),
  ];
  for (const edit of edits) assert(reparseInPlace(parse(SAMPLE), edit, applyEdits(SAMPLE, [edit])), edit.text);
});
