import { assertEquals } from "@std/assert";
import { assistIds } from "../mod.ts";
import { check, offered } from "../test_support/check.ts";
import { families } from "./mod.ts";

const STYLES: Record<string, (text: string) => string> = {
  "as written": (text) => text,
  "with CRLF and a byte-order mark": (text) => `\uFEFF${text}\n`.replaceAll("\n", "\r\n"),
};

for (const assist of families.flatMap((family) => family.assists)) {
  for (const [style, restyle] of Object.entries(STYLES)) {
    // The lines that start the files of a fixture are not part of any file.
    if (style !== "as written" && assist.example.before.startsWith("//- ")) continue;
    Deno.test(`the example of ${assist.id}, ${style}`, () => {
      check(assist, restyle(assist.example.before), restyle(assist.example.after));
    });
  }
}

Deno.test("ids are unique", () => assertEquals(assistIds(), [...new Set(assistIds())]));

Deno.test("on a function that has no name yet, the search for assists ends", () => {
  const actions = families.flatMap(({ assists }) => assists).flatMap((assist) => offered(assist, "fn $0() {}\n"));
  assertEquals(actions.filter(({ id }) => id.startsWith("inline")), []);
});
