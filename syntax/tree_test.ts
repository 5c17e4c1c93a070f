import { assert, assertEquals } from "@std/assert";
import fc from "fast-check";
import { ast, dump, Kind, parse, parseTokens, pointerTo, resolvePointer, type Tree } from "./mod.ts";
import { SAMPLE, soup } from "./test_support/fixture.ts";

function checkShape(tree: Tree): void {
  assertEquals([...tree.root.tokens()].map((token) => token.text).join(""), tree.text);
  for (const node of tree.root.descendants()) {
    const children = node.childrenWithTokens();
    assertEquals(children.map((child) => child.text).join(""), node.text);
    assertEquals(node.lastChildOrToken()?.index, children.at(-1)?.index);
    for (const [at, child] of children.entries()) {
      assert(node.equals(child.parent));
      assertEquals(child.previousSiblingOrToken()?.index, children[at - 1]?.index);
      assertEquals(child.nextSiblingOrToken()?.index, children[at + 1]?.index);
      if (child.isToken) assert(child.equals(tree.tokenAt(child.start)) && child.equals(tree.tokenAt(child.end - 1)));
    }
    assertEquals(resolvePointer(tree, pointerTo(node))?.range, node.range);
  }
  for (const { range } of tree.errors) {
    assert(0 <= range.start && range.start <= range.end && range.end <= tree.text.length);
  }
}

Deno.test("any text gives a consistent tree that spells it", () => {
  checkShape(parse(SAMPLE));
  const text = fc.oneof(soup, soup.map((body) => `fn f() { ${body} }`), fc.string({ unit: "binary" }));
  fc.assert(fc.property(text, (it) => checkShape(parse(it))), { seed: 1, numRuns: 600 });
});

Deno.test("no accessor throws on broken code", () => {
  const generated = Deno.readTextFileSync(new URL("ast/generated.ts", import.meta.url));
  const interfaces = generated.matchAll(/kind: typeof Kind\.(\w+);([^}]*)/g);
  const accessors = new Map(
    [...interfaces].map(([, kind, body]) => [Reflect.get(Kind, kind), body.match(/\w+(?=\(\))/g)]),
  );
  const cut = fc.tuple(fc.nat(SAMPLE.length), fc.nat(8)).map(([at, n]) => SAMPLE.slice(0, at) + SAMPLE.slice(at + n));
  const callAll = (text: string) => {
    for (const node of parse(text).root.descendants(ast.AnyNode)) {
      for (const name of accessors.get(node.kind) ?? []) Reflect.get(node, name).call(node);
    }
  };
  fc.assert(fc.property(cut, callAll), { seed: 1, numRuns: 60 });
});

Deno.test("long chains need no stack", () => {
  const sum = parse(`fn f() { ${"a + ".repeat(50_000)}a }`);
  assertEquals(sum.errors, []);
  assertEquals([...sum.root.descendants(ast.BinExpr)].length, 50_000);
  assertEquals(sum.tokenAt(9)?.ancestor(ast.Fn)?.name()?.text, "f");
  assertEquals(parse(`fn f() { ${"if a {} else ".repeat(5_000)}{} }`).errors, []);
});

Deno.test("a comment belongs to the item or field that it precedes", () => {
  const owners = (text: string) =>
    [...parse(text).root.tokens()].filter((token) => token.kind === Kind.COMMENT).map((token) => token.parent.kind);
  assertEquals(owners("// a\n// b\nfn f() {}"), [Kind.FN, Kind.FN]);
  assertEquals(owners("// a\r\n\r\n// b\r\nfn f() {}"), [Kind.SOURCE_FILE, Kind.FN]);
  assertEquals(owners("/// a\n\nfn f() {}"), [Kind.FN]);
  assertEquals(owners("//! a\nfn f() {}"), [Kind.SOURCE_FILE]);
  assertEquals(owners("struct S { a: u8, // a\n /* b */ b: u8 }"), [Kind.RECORD_FIELD_LIST, Kind.RECORD_FIELD]);
});

Deno.test("covering finds the smallest element", () => {
  const tree = parse("fn f() { a + bc }");
  assertEquals(tree.covering({ start: 13, end: 14 }).text, "bc");
  assertEquals(tree.covering({ start: 9, end: 14 }).kind, Kind.BIN_EXPR);
  assertEquals(tree.tokensAt(13).map((token) => token.text), [" ", "bc"]);
  assertEquals(tree.tokenAt(99), undefined);
});

Deno.test("a pointer from a tree without bodies finds its node in a full one", () => {
  const [method] = parse(SAMPLE, { skipBodies: true }).root.descendants(ast.Fn);
  assertEquals(method.body()?.stmtList(), undefined);
  assertEquals(resolvePointer(parse(SAMPLE), pointerTo(method))?.body()?.stmtList()?.statements().length, 3);
});

Deno.test("ready-made tokens keep their own editions and joints", () => {
  const tokens = {
    text: "gen &&t.0.1",
    kinds: [Kind.IDENT, Kind.AMP, Kind.AMP, Kind.IDENT, Kind.DOT, Kind.FLOAT_NUMBER],
    starts: [0, 4, 5, 6, 7, 8],
    ends: [3, 5, 6, 7, 8, 11],
    joint: [0, 0, 0, 0, 0, 0],
    editions: [2021, 2024, 2024, 2024, 2024, 2024],
  };
  const tree = parseTokens(tokens, "expr");
  checkShape(tree);
  assertEquals(ast.BinExpr.cast(tree.root)?.rhs()?.text, "&t.0.1");
  assertEquals(ast.BinExpr.cast(parseTokens({ ...tokens, joint: [0, 1] }, "expr").root)?.operator(), "&&");
});

Deno.test("the dump has UTF-8 offsets, escapes, and cuts long tokens", () => {
  assertEquals(
    dump(parse('// é "quoted" and rather long\n').root),
    'SOURCE_FILE@0..31\n  COMMENT@0..30 "// é \\"quoted\\" and ra ..."\n  WHITESPACE@30..31 "\\n"\n',
  );
});
