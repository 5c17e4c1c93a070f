import { assertEquals } from "@std/assert";
import { inPackage } from "../test_support/package.ts";
import { ScipIndexer } from "./documents.ts";

const brief = (symbol: string | undefined) => symbol?.replace("rust-analyzer cargo demo 1.0.0 ", "");

const indexer = new ScipIndexer(inPackage({
  "/lib.rs": "mod m; fn f(s: m::S) { let n = s.x; }",
  "/m.rs": `/// Docs.
    pub struct S<'a> { pub x: &'a u8 } pub type Alias = u8; pub trait T { type Out; fn go(&self); }
    impl<'a> T for S<'a> { type Out = (); fn go(&self) {} } macro_rules! mac { () => {} }`,
  "/stray.rs": "fn unused() {}",
}));

Deno.test("the files of the crates are indexed", () => assertEquals(indexer.paths, ["/lib.rs", "/m.rs"]));

Deno.test("occurrences name their symbols, and locals know what encloses them", () => {
  const { text, occurrences, symbols } = indexer.document("/lib.rs");
  assertEquals(
    occurrences.slice(1).map(({ range, symbol, definition }) =>
      `${text.slice(range.start, range.end)} ${brief(symbol)}${definition ? " =" : ""}`
    ),
    ["m m/", "f f(). =", "s local 0 =", "m m/", "S m/S#", "n local 1 =", "s local 0", "x m/S#x."],
  );
  const { kind, signature, enclosing } = symbols.at(-1)!;
  assertEquals([kind, signature, brief(enclosing)], ["Variable", "let n: &u8", "f()."]);
});

Deno.test("symbols have kinds, signatures and docs", () => {
  const symbols = indexer.document("/m.rs").symbols.filter(({ enclosing }) => !enclosing);
  assertEquals(symbols.map(({ symbol, kind, signature }) => `${brief(symbol)} ${kind}: ${signature}`), [
    "m/ Module: mod m",
    "m/S# Struct: pub struct S<'a>",
    "m/S#x. Field: pub x: &'a u8",
    "m/Alias# TypeAlias: pub type Alias = u8",
    "m/T# Trait: pub trait T",
    "m/T#Out# AssociatedType: type Out",
    "m/T#go(). TraitMethod: fn go(&self)",
    "m/impl#[`S<'a>`][T]Out# AssociatedType: type Out = ()",
    "m/impl#[`S<'a>`][T]go(). Method: fn go(&self)",
    "m/mac! Macro: macro_rules! mac",
  ]);
  assertEquals(symbols[1].documentation, "Docs.");
});
