import { assertEquals } from "@std/assert";
import { ast, parse } from "@ochre/syntax";
import { readTokens, tokenRanges, tokensOfText } from "./mod.ts";
import { stringLiteral } from "./strings.ts";
import { spelled, written } from "./test_support/expander.ts";

function argumentsOf(text: string) {
  const source = { tree: parse(text) };
  const [group] = source.tree.root.descendants(ast.TokenTree);
  return { tokens: readTokens(source, group), ranges: tokenRanges(source, group) };
}

Deno.test("tokens hold no positions or comments, but all that a macro can see", () => {
  const { tokens } = argumentsOf("m!(a => b);");
  assertEquals(argumentsOf("\n\nother! {  a /* c */ =>\n b }").tokens.texts, tokens.texts);
  assertEquals([tokens.isGlued(1), argumentsOf("m!(a = > b);").tokens.isGlued(1)], [true, false]);
  assertEquals(tokensOfText("a => b", 2015).edition(0), 2015);
});

Deno.test("half-typed delimiters are balanced", () => {
  assertEquals(spelled({ tokens: tokensOfText("a ) [ ( b ] { c", 2021) }), "a [ ( b ) ] { c }");
  assertEquals(spelled(argumentsOf("m!(a, f(b)")), "a , f ( b )");
  assertEquals(spelled(argumentsOf("m!(")), "");
});

Deno.test("each token has its range, and a doc comment's tokens share one", () => {
  const { tokens, ranges } = argumentsOf("m!(a::b //! d\n);");
  assertEquals(written({ tokens }), 'a::b #![doc = " d"]');
  assertEquals(ranges.length, tokens.length);
  assertEquals([ranges.range(2), ranges.range(4), ranges.range(10)], [
    { start: 5, end: 6 },
    { start: 8, end: 13 },
    { start: 8, end: 13 },
  ]);
  assertEquals([2, 3, 6, 7, 9].map((offset) => ranges.indexAt(offset)), [undefined, 0, 3, undefined, 4]);
});

Deno.test("an item is read without the invoking attribute, and as `cfg` leaves it", () => {
  const text = `#[derive(D)] #[cfg_attr(on, a, b(c))] #[cfg_attr(off, d)]
    struct S<#[cfg(off)] T> { /** x */ #[cfg(off)] x: T, #[cfg_attr(on, cfg(off))] y: u8, #[cfg(on)] z: u8 }`;
  const source = { tree: parse(text) };
  const [item] = source.tree.root.descendants(ast.Struct);
  const options = { omit: [item.attrs()[0]], cfg: new Set(["on"]) };
  const tokens = readTokens(source, item, options);
  assertEquals(spelled({ tokens }), "# [ a ] # [ b ( c ) ] struct S < > { # [ cfg ( on ) ] z : u8 }");
  const ranges = tokenRanges(source, item, options);
  assertEquals(tokens.texts.map((_, index) => ranges.spanText({ start: index, end: index + 1 })), tokens.texts);
});

Deno.test("a string literal is written in Rust's escapes", () => {
  assertEquals(stringLiteral('é"\\b\b\0\n'), String.raw`"é\"\\b\u{8}\u{0000}\n"`);
});
