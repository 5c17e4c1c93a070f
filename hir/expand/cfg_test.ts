import { assertEquals } from "@std/assert";
import { evaluateCfg, explainCfg, parseCfg, printCfg, tokensOfText } from "./mod.ts";

const options = new Set(["unix", 'feature="std"']);
const read = (text: string) => parseCfg(tokensOfText(text, 2021));

Deno.test("predicates evaluate, print and explain themselves", () => {
  const cases = [
    ["unix", true, "unix is enabled"],
    ['all(unix, feature = "alloc", test)', false, 'feature = "alloc" is disabled and test is disabled'],
    ['not(any(windows, feature = "std"))', false, 'feature = "std" is enabled'],
    ["any()", false, "any() is always false"],
    ["all(true, not(false))", true, "all(true, not(false)) is always true"],
  ] as const;
  for (const [text, value, reason] of cases) {
    const cfg = read(text);
    assertEquals([printCfg(cfg), evaluateCfg(cfg, options), explainCfg(cfg, options)], [text, value, reason]);
  }
});

Deno.test("a malformed predicate never holds", () => {
  for (const text of ["", "a b", "a, b", "a = 1", "not()", "not(1)", "some(unix)"]) {
    assertEquals(read(text), null, text);
  }
  assertEquals(evaluateCfg(read("all(".repeat(5000)), options), false);
});
