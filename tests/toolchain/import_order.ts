/** Imports that are added to a formatted file leave it formatted, as rustfmt itself judges. */
import { importEdits } from "@ochre/assists/internal";
import { applyEdits, type Edition, parse } from "@ochre/syntax";
import { assertEquals } from "@std/assert";
import fc from "fast-check";

const NAMES = "a b_c bc Ab AB A_B ABc x8 x16 x08 X8 U8 u_8 r#type Zed a_rather_long_module_name AnotherLongTypeName"
  .split(" ");
const ROOTS = ["std", "crate", "super", "self", "dep", "Dep", "::dep"];

async function formatted(text: string, edition: Edition): Promise<string> {
  const child = new Deno.Command("rustfmt", { args: [`--edition=${edition}`], stdin: "piped", stdout: "piped" })
    .spawn();
  const writer = child.stdin.getWriter();
  const output = child.output();
  await writer.write(new TextEncoder().encode(text));
  await writer.close();
  return new TextDecoder().decode((await output).stdout);
}

const path = fc.tuple(fc.constantFrom(...ROOTS), fc.array(fc.constantFrom(...NAMES), { minLength: 1, maxLength: 2 }))
  .map(([root, names]) => [root, ...names].join("::"));
const beginnings = ["", "use std::{a::{b, c}, d};", "use dep::a::*;\n\nuse crate::Ab;", "use dep::a;\nuse dep::bc;"];

for (const edition of [2021, 2024] as const) {
  Deno.test(`imports are inserted in rustfmt's order and layout for ${edition}`, async () => {
    const cases = fc.sample(
      fc.tuple(fc.constantFrom(...beginnings), fc.array(path, { minLength: 1, maxLength: 60, size: "max" })),
      {
        seed: edition,
        numRuns: 60,
      },
    );
    const modules = cases.map(([beginning]) => `mod m {\n${beginning}\n\nfn f() {}\n}\n`).join("");
    const texts = (await formatted(modules, edition)).split(/^(?=mod m)/m).map((text, index) =>
      cases[index][1].reduce((current, added) => {
        const anchor = parse(current, { edition }).tokenAt(current.indexOf("fn f"))!;
        return applyEdits(current, importEdits(anchor, [added]));
      }, text)
    );
    const expected = (await formatted(texts.join(""), edition)).split(/^(?=mod m)/m);
    for (const [index, text] of texts.entries()) assertEquals(text, expected[index]);
  });
}
