import { check, checkRefused } from "../../test_support/check.ts";
import { fillMissingFields } from "./fill_missing_fields.ts";
import { reorderFields } from "./reorder_fields.ts";

const inBody = (...lines: string[]) =>
  `struct S { a: u8, b: u8 }\nfn f(s: S, mut n: u8) {\n${lines.map((line) => `    ${line}\n`).join("")}}`;

Deno.test("fields take their comments along", () => {
  check(
    reorderFields,
    inBody("$0S {", "    // Above b.", "    b: 2, // After b.", "    a: 1,", "};"),
    inBody("S {", "    a: 1,", "    // Above b.", "    b: 2, // After b.", "};"),
  );
  checkRefused(reorderFields, inBody("$0S { b: n, a: { n += 1; n } };"), "`b` has to stay before `a`");
});

Deno.test("the fields that fill a pattern bind nothing", () => {
  check(fillMissingFields, inBody("let $0S { a } = s;"), inBody("let S { a, b: ${0:_} } = s;"));
  check(fillMissingFields, inBody("$0S {", "    a: 1", "};"), inBody("S {", "    a: 1,", "    b: ${0:todo!()},", "};"));
});
