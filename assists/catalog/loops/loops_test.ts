import { check, checkRefused } from "../../test_support/check.ts";
import { convertForLoopWithForEach } from "./convert_for_loop_with_for_each.ts";
import { convertIterForEachToFor } from "./convert_iter_for_each_to_for.ts";
import { convertWhileToLoop } from "./convert_while_to_loop.ts";

const inBody = (...lines: string[]) => `fn f(mut a: u8) {\n${lines.map((line) => `    ${line}\n`).join("")}}`;

Deno.test("a `while let` keeps its label and its pattern", () => {
  check(
    convertWhileToLoop,
    inBody("'l: $0while let 1 = a {", "    a += 1;", "}"),
    inBody("'l: loop {", "    if let 1 = a {", "        a += 1;", "    } else {", "        break;", "    }", "}"),
  );
});

Deno.test("only the loop's own `continue` becomes a `return`", () => {
  check(
    convertForLoopWithForEach,
    inBody("'l: $0for n in 0..a {", "    loop { if n > 1 { continue 'l; } continue; }", "}"),
    inBody("(0..a).for_each(|n| {", "    loop { if n > 1 { return; } continue; }", "});"),
  );
  checkRefused(convertForLoopWithForEach, inBody("$0for _ in 0..a { break; }"), "`break`");
});

Deno.test("a `return` in an inner loop needs a label", () => {
  check(
    convertIterForEachToFor,
    inBody("(0..a).$0for_each(|_| loop { return });"),
    inBody("'each: for _ in 0..a {", "    loop { continue 'each }", "}"),
  );
  checkRefused(convertIterForEachToFor, inBody("(0..2).$0for_each(move |n| a += n);"), "its own copy of `a`");
});
