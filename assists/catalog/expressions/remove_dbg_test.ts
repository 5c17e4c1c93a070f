import { check, checkNotOffered } from "../../test_support/check.ts";
import { removeDbg } from "./remove_dbg.ts";

const inBody = (body: string) => `fn f(mut a: u8) {\n    ${body}\n}`;

Deno.test("a `dbg!` that does nothing else goes with its line", () => {
  check(removeDbg, inBody("$0dbg!(a);\n    f(a);"), inBody("f(a);"));
  check(removeDbg, inBody("$0dbg!(a += 1);"), inBody("a += 1;"));
});

Deno.test("a selection loses all of its calls, also within other macros", () => {
  check(removeDbg, inBody('$0println!("{}", dbg!(dbg!(a + 1) * 2));$0'), inBody('println!("{}", (a + 1) * 2);'));
});

Deno.test("what was a copy stays one", () => {
  check(removeDbg, inBody("let b = &mut $0dbg!(a);"), inBody("let b = &mut { a };"));
  checkNotOffered(removeDbg, `macro_rules! dbg { ($a:expr) => { $a + 1 } }\n${inBody("$0dbg!(a);")}`);
});
