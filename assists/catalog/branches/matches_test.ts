import { check, checkNotOffered, checkRefused } from "../../test_support/check.ts";
import { addMissingMatchArms } from "./add_missing_match_arms.ts";
import { mergeMatchArms } from "./merge_match_arms.ts";
import { moveGuardToArmBody } from "./move_guard_to_arm_body.ts";
import { replaceIfLetWithMatch } from "./replace_if_let_with_match.ts";
import { replaceMatchWithIfLet } from "./replace_match_with_if_let.ts";

const inBody = (...lines: string[]) =>
  `fn g(_: u8) {}\nfn f(a: Option<u8>, b: bool) {\n${lines.map((line) => `    ${line}\n`).join("")}}`;
const GUARD = "struct Guard;\nimpl Drop for Guard { fn drop(&mut self) {} }\n" +
  'impl Guard { fn get(&self) -> Option<u8> { None } }\nextern "C" { fn outside(); }\n';

Deno.test("the comments of each arm go with it into its branch", () => {
  check(
    replaceMatchWithIfLet,
    inBody("$0match a {", "    // Nothing.", "    None => g(0),", "    Some(n) => g(n), // Something.", "}"),
    inBody("if let Some(n) = a {", "    // Something.", "    g(n)", "} else {", "    // Nothing.", "    g(0)", "}"),
  );
});

Deno.test("an empty arm that overlaps the other stays first", () => {
  check(
    replaceMatchWithIfLet,
    inBody("$0match a {", "    Some(9) => {}", "    _ => g(0),", "}"),
    inBody("if let Some(9) = a {} else {", "    g(0)", "}"),
  );
});

Deno.test("a match of a bool becomes a plain if", () => {
  check(
    replaceMatchWithIfLet,
    inBody("$0match b || a.is_none() {", "    true => {}", "    false => g(0),", "}"),
    inBody("if !(b || a.is_none()) {", "    g(0)", "}"),
    "Replace match with if",
  );
});

Deno.test("an else cannot bind", () => {
  const source = "fn f(r: Result<u8, u8>) -> u8 { $0match r { Ok(a) => a, Err(b) => b } }";
  checkRefused(replaceMatchWithIfLet, source, "cannot bind");
});

Deno.test("a temporary reaches the else only before edition 2024", () => {
  const source = `${GUARD}fn f() { $0if let Some(_) = Guard.get() {} else { unsafe { outside() } } }`;
  checkRefused(replaceIfLetWithMatch, `//- /main.rs edition:2024\n${source}`, "live on in the `else`");
  check(
    replaceIfLetWithMatch,
    source,
    `${GUARD}fn f() { match Guard.get() {\n    Some(_) => {}\n    None => unsafe { outside() },\n} }`,
  );
});

Deno.test("a chain on one value becomes one match, indented as the file is", () => {
  const tabbed = (text: string) => `fn h() {\n\tg(0)\n}\n${text}`.replaceAll("    ", "\t");
  check(
    replaceIfLetWithMatch,
    tabbed(inBody("$0if let Some(1) = a {", "    g(1)", "} else if b {", "    g(2);", "} else if let None = a {", "}")),
    tabbed(inBody(
      "match a {",
      "    Some(1) => g(1),",
      "    _ if b => {",
      "        g(2);",
      "    }",
      "    None => {",
      "    }",
      "    _ => (),",
      "}",
    )),
  );
});

Deno.test("the cases of a last `_` keep its body", () => {
  check(
    addMissingMatchArms,
    inBody("match $0(a, b) {", "    (None, true) => g(1),", "    _ => g(2),", "}"),
    inBody(
      "match (a, b) {",
      "    (None, true) => g(1),",
      "    (None, false) => g(2),",
      "    (Some(_), _) => g(2),",
      "}",
    ),
  );
  checkNotOffered(addMissingMatchArms, inBody("match $0b { true => {} false => {} }"), inBody("match $01 { _ => {} }"));
});

Deno.test("arms that bind other types, or have guards, are not merged", () => {
  checkRefused(mergeMatchArms, "fn f(r: Result<u8, i8>) { match r { $0Ok(a) => drop(a), Err(a) => drop(a) } }", "bind");
  checkNotOffered(mergeMatchArms, inBody("match a { $0None => g(0), Some(_) if b => g(0), _ => {} }"));
});

Deno.test("a guard stays where its failure may lead to several arms", () => {
  const source = inBody("match a { Some(_) $0if b => g(0), Some(1) => g(1), _ => {} }");
  checkRefused(moveGuardToArmBody, source, "depends on the value");
});
