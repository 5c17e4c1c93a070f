import { assertEquals } from "@std/assert";
import { families } from "./catalog/mod.ts";
import { generateDocs } from "./generate_docs.ts";

Deno.test("docs/assists.md is fresh", () => {
  const page = new URL("../docs/assists.md", import.meta.url);
  if (Deno.env.get("OCHRE_UPDATE")) Deno.writeTextFileSync(page, generateDocs(families));
  assertEquals(
    Deno.readTextFileSync(page),
    generateDocs(families),
    "run `deno task test:update assists/generate_docs_test.ts`",
  );
});
