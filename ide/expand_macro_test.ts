import { fixture } from "#fixture";
import { assertEquals, assertStringIncludes } from "@std/assert";
import { expandMacro } from "./expand_macro.ts";

function expanded(source) {
  const { semantics, path, offset } = fixture(source);
  return expandMacro(semantics, path, offset);
}

Deno.test("calls within an expansion are expanded too, and a captured expression stays whole", () => {
  const source = `macro_rules! triple { ($e:expr) => { $e * 3 } } macro_rules! outer { () => { triple!(1 + 2) } }`;
  assertEquals(expanded(`${source} const N: u8 = out$0er!();`), { name: "outer!", expansion: "(1 + 2) * 3" });
});

Deno.test("a derive shows its methods", () =>
  assertStringIncludes(expanded("#[derive(Debug, Cl$0one)] struct S(u8);").expansion, "fn clone(&self)"));

Deno.test("a runaway macro is cut short, with the reason", () =>
  assertStringIncludes(expanded("macro_rules! m { () => { m!(); m!(); } } m$0!();").error, "nest more than"));

Deno.test("outside a call there is nothing to expand", () => assertEquals(expanded("fn $0f() {}"), undefined));
