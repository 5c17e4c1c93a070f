import { applyDemorgan } from "./catalog/operators/apply_demorgan.ts";
import { flipBinexpr } from "./catalog/operators/flip_binexpr.ts";
import { flipComma } from "./catalog/expressions/flip_comma.ts";
import { check, checkNotOffered } from "./test_support/check.ts";

const inBody = (body: string) => `fn f(a: u8, x: f32) { ${body} }`;

Deno.test("an argument is rewritten with the types that it has in the expansion", () => {
  check(applyDemorgan, inBody("assert!(a < 1 $0&& x < 1.0);"), inBody("assert!(!(a >= 1 || !(x < 1.0)));"));
  check(flipBinexpr, inBody('println!("{b:?}", b = vec![a $0< 1]);'), inBody('println!("{b:?}", b = vec![1 > a]);'));
});

Deno.test("a macro's own commas, and arguments that it looks into, stay as they are", () => {
  checkNotOffered(flipComma, inBody('println!("{} {}", 1$0, 2);'));
  checkNotOffered(
    flipBinexpr,
    `macro_rules! m { ($a:tt + $b:tt) => { $a - $b } }\n${inBody("m!(a $0+ 1);")}`,
    `macro_rules! m { ($a:expr) => { (stringify!($a), $a) } }\n${inBody("m!(a $0+ 1);")}`,
  );
});
