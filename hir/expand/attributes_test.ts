import { assertEquals } from "@std/assert";
import { ast, parse } from "@ochre/syntax";
import { Expansion, inactiveCfg, type Meta, readAttributes, type TokenSource } from "./mod.ts";
import { call } from "./test_support/expander.ts";

function show({ path, value, list }: Meta): string {
  return path + (value === undefined ? "" : `=${value}`) + (list ? `(${list.map(show).join(" ")})` : "");
}

function attributesOf(source: TokenSource, isWanted?: (path: string) => boolean) {
  const [item] = source.tree.root.descendants(ast.Item);
  return readAttributes(source, item, isWanted);
}

Deno.test("outer and inner attributes are read, without documentation", () => {
  const attributes = attributesOf({
    tree: parse(`/// docs
      #[doc = "more"] #[doc(hidden, alias = "x")] #[path = r"a\\b.rs"] #[derive(A, ::b::C,)] #[repr(align(8))]
      #[unsafe(no_mangle)] #[tool::skip] mod m { #![allow(x)] #[not_mine] fn f() {} }`),
  });
  assertEquals(attributes.map((attribute) => `${attribute.index} ${show(attribute)}`), [
    "1 doc(hidden alias=x)",
    "2 path=a\\b.rs",
    "3 derive(A ::b::C)",
    "4 repr(align(=8))",
    "5 no_mangle",
    "6 tool::skip",
    "7 allow(x)",
  ]);
  assertEquals(JSON.parse(JSON.stringify(attributes)), attributes);
});

Deno.test("`cfg_attr` becomes a condition, and the filter sees through it", () => {
  const tree = parse('#[inline] #[cfg_attr(a, inline, cfg_attr(not(b), lang = "x", cfg(c)))] fn f() {}');
  const attributes = attributesOf({ tree }, (path) => path !== "inline");
  const condition = { all: ["a", { not: "b" }] };
  assertEquals(attributes.map(({ path, index, condition, cfg }) => [path, index, condition, cfg]), [
    ["lang", 1, condition, undefined],
    ["cfg", 1, condition, "c"],
  ]);
  const [item] = tree.root.descendants(ast.Fn);
  assertEquals([["a"], ["a", "b"], ["a", "c"]].map((on) => inactiveCfg({ tree }, item, new Set(on))), [
    "c",
    undefined,
    undefined,
  ]);
});

Deno.test("attributes are read through captured fragments", () => {
  const output = call(
    "($m:meta, $p:path, $s:expr) => { /** d */ #[cfg(not($m))] #[derive($p, $crate::D)] #[path = $s] #[$m] mod m; }",
    'feature = "x", a::B, "m.rs"',
  );
  const attributes = attributesOf(new Expansion(output, "items", { dropDocs: true }));
  assertEquals(attributes.map(show), ["cfg", "derive(a::B $crate::D)", "path=m.rs", "feature=x"]);
  assertEquals(attributes[0].cfg, { not: 'feature="x"' });
});
