import { check, checkRefused } from "../../test_support/check.ts";
import { inlineCall } from "./inline_call.ts";
import { inlineLocalVariable } from "./inline_local_variable.ts";

const inBody = (body: string) => `fn noisy() -> u8 { println!(); 1 }\nfn f(a: u8, mut b: u8) { ${body} }`;
const inlines = (before: string, after: string) => check(inlineLocalVariable, inBody(before), inBody(after));

Deno.test("a variable goes into format strings, shorthands and operands", () => {
  inlines('let $0c = a + 1; println!("{c:3} {}", c * 2);', 'println!("{c:3} {}", (a + 1) * 2, c = a + 1);');
  inlines("struct S { c: u8 } let $0c = a; S { c };", "struct S { c: u8 } S { c: a };");
  inlines("let c = a + 1; drop($0c); drop(c);", "let c = a + 1; drop(a + 1); drop(c);");
  inlines("let $0r = &mut b; *r += 1; *r += 2;", "b += 1; b += 2;");
});

Deno.test("a variable's type goes with its value", () => {
  inlines("let $0c: u8 = 7; drop(!c);", "drop(!7u8);");
  inlines("let $0c: Vec<u8> = Vec::new(); c.len();", "Vec::<u8>::new().len();");
});

Deno.test("a variable stays where its value would change or move in time", () => {
  const refusals = {
    "let $0c = noisy(); noisy(); drop(c);": "order of evaluation",
    "let $0c = noisy(); drop(c + c);": "exactly once",
    "let $0c = b; b = 1; drop(c);": "order of evaluation",
    "let $0c = a; let a = 2; drop(c);": "means something else",
    "let $0c = String::new(); let d = c.as_str(); drop(d);": "longer than a temporary",
    "let $0c = 1; #[cfg(off)] drop(c); drop(c);": "`cfg`",
  };
  for (const [body, reason] of Object.entries(refusals)) checkRefused(inlineLocalVariable, inBody(body), reason);
});

Deno.test("a call's arguments are evaluated once, in order, and are not captured", () => {
  const callee = "fn minus(a: u8, b: u8) -> u8 { b - a }\n";
  check(inlineCall, callee + inBody("$0minus(b, a) * 2;"), callee + inBody("(a - b) * 2;"));
  check(
    inlineCall,
    callee + inBody("$0minus(noisy(), noisy() + a);"),
    callee + inBody("{\n    let (a, b) = (noisy(), noisy() + a);\n    b - a\n};"),
  );
});

Deno.test("a body from another file is respelled, unless it needs what is private there", () => {
  const library = "//- /a.rs\npub const N: u8 = 1;\nconst M: u8 = 2;\npub fn n() -> u8 { N }\npub fn m() -> u8 { M }\n";
  check(
    inlineCall,
    `//- /main.rs\nmod a;\nfn f() { a::$0n(); }\n${library}`,
    "//- /main.rs\nmod a;\nfn f() { a::N; }\n",
  );
  checkRefused(inlineCall, `//- /main.rs\nmod a;\nfn f() { a::$0m(); }\n${library}`, "cannot be named here");
});
