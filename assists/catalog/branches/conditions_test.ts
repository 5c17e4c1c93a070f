import { check, checkNotOffered, checkRefused } from "../../test_support/check.ts";
import { convertLetElseToMatch } from "./convert_let_else_to_match.ts";
import { convertMatchToLetElse } from "./convert_match_to_let_else.ts";
import { convertToGuardedReturn } from "./convert_to_guarded_return.ts";
import { invertIf } from "./invert_if.ts";
import { mergeNestedIf } from "./merge_nested_if.ts";
import { unwrapBlock } from "./unwrap_block.ts";

const inBody = (...lines: string[]) =>
  `fn g(_: u8) {}\nfn f(a: Option<u8>, x: f32) {\n${lines.map((line) => `    ${line}\n`).join("")}}`;
const GUARD = "struct Guard;\nimpl Drop for Guard { fn drop(&mut self) {} }\n";

Deno.test("a condition is negated in its simplest right form", () => {
  const opposites = {
    "x < 1.0": "!(x < 1.0)",
    "x == 1.0": "x != 1.0",
    "a.is_some()": "a.is_none()",
    "!(x > 0.)": "x > 0.",
  };
  for (const [condition, opposite] of Object.entries(opposites)) {
    check(
      invertIf,
      inBody(`$0if ${condition} { g(1) } else { g(2) }`),
      inBody(`if ${opposite} { g(2) } else { g(1) }`),
    );
  }
  checkNotOffered(invertIf, inBody("$0if let None = a { g(1) } else { g(2) }"));
});

Deno.test("a chain that is inverted moves into a block", () => {
  check(
    invertIf,
    inBody("$0if a == None {", "    g(1)", "} else if x > 0. {", "    g(2)", "}"),
    inBody("if a != None {", "    if x > 0. {", "        g(2)", "    }", "} else {", "    g(1)", "}"),
  );
});

Deno.test("merged conditions keep the comments between them", () => {
  check(
    mergeNestedIf,
    inBody("$0if a.is_some() {", "    // Why.", "    if x > 0. {", "        g(1);", "    }", "}"),
    inBody("// Why.", "if a.is_some() && x > 0. {", "    g(1);", "}"),
  );
  checkRefused(mergeNestedIf, inBody("$0if let Some(n) = a { if n > 0 {} }"), "edition 2024");
});

Deno.test("a guard in a loop continues, and only the last statement can be one", () => {
  check(
    convertToGuardedReturn,
    inBody("loop {", "    $0if let Some(n) = a {", "        g(n)", "    }", "}"),
    inBody("loop {", "    let Some(n) = a else { continue };", "    g(n);", "}"),
  );
  checkNotOffered(convertToGuardedReturn, inBody("$0if x > 0. { g(1); }", "g(2);"));
});

Deno.test("a `mut` stays out of a pattern where it would undo the default binding mode", () => {
  check(
    convertMatchToLetElse,
    inBody("let $0mut n = match &a { Some(it) => it, None => return };"),
    inBody("let Some(n) = &a else { return };", "let mut n = n;"),
  );
});

Deno.test("a temporary that a `let` keeps alive has no place in a `match`", () => {
  checkRefused(convertLetElseToMatch, `${GUARD}fn f() { $0let Some(a) = &Some(Guard) else { return }; }`, "temporary");
});

Deno.test("a block is not unwrapped where that shows", () => {
  checkRefused(unwrapBlock, `${GUARD}fn f() { $0{ let _a = Guard; } f(); }`, "dropped later");
  checkRefused(unwrapBlock, inBody("if x > 0. $0{ g(1); }"), "not always run");
  check(unwrapBlock, inBody("match a { None => $0{ g(1) } _ => {} }"), inBody("match a { None => g(1), _ => {} }"));
});
