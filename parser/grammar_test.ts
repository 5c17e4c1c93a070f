/** Each file of `test_data` has its tree beside it. `deno task test:update parser` writes those anew. */
import type { Edition } from "@ochre/lexer";
import { assertEquals } from "@std/assert";
import { print } from "./test_support/print.ts";

for (const [set, errorCount] of [["ok", 0], ["err", 1]] as const) {
  const folder = new URL(`test_data/${set}/`, import.meta.url);
  for (const name of [...Deno.readDirSync(folder)].map((it) => it.name).filter((it) => it.endsWith(".rs")).sort()) {
    Deno.test(`${set}/${name}`, () => {
      const edition = Number(/edition_(\d+)/.exec(name)?.[1] ?? 2024) as Edition;
      const { tree, errors } = print(Deno.readTextFileSync(new URL(name, folder)), { edition });
      assertEquals(errors.length, errorCount, errors.join("\n"));
      const expected = new URL(name.replace(/rs$/, "tree"), folder);
      if (Deno.env.get("OCHRE_UPDATE")) Deno.writeTextFileSync(expected, tree);
      assertEquals(tree, Deno.readTextFileSync(expected));
    });
  }
}
