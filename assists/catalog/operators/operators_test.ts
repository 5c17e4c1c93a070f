import { check, checkRefused } from "../../test_support/check.ts";
import { applyDemorgan } from "./apply_demorgan.ts";
import { flipBinexpr } from "./flip_binexpr.ts";

const inBody = (body: string) => `fn f(a: usize, b: bool, items: &[u8]) -> bool { ${body} }`;

Deno.test("De Morgan's law takes the whole chain, with its comments and the `!` before it", () => {
  check(applyDemorgan, inBody("a < 1 && /* why */ b $0&& !b"), inBody("!(a >= 1 || /* why */ !b || b)"));
  check(applyDemorgan, inBody("b && $0!(a == 1 && b)"), inBody("b && (a != 1 || !b)"));
  check(applyDemorgan, inBody("b $0|| a as u8 >= 1"), inBody("!(!b && (a as u8) < 1)"));
});

Deno.test("flipped operands keep their grouping", () => {
  check(flipBinexpr, inBody("a - 1 $0+ a == 0"), inBody("a + (a - 1) == 0"));
  check(flipBinexpr, inBody("b && a > 1 $0&& a < 5"), inBody("b && a < 5 && a > 1"));
  check(flipBinexpr, inBody("9 $0> a as u8"), inBody("(a as u8) < 9"));
});

Deno.test("operands stay where their order matters", () => {
  checkRefused(flipBinexpr, inBody("a $0- 1 == 0"), "another result");
  checkRefused(flipBinexpr, inBody("a < items.len() $0&& items[a] == 0"), "where it was skipped");
  checkRefused(flipBinexpr, "fn f(mut a: u8) -> u8 { a $0+ { a += 1; a } }", "other order");
});
