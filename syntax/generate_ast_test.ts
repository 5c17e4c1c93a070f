import { assertEquals, assertThrows } from "@std/assert";
import { generateAst } from "./generate_ast.ts";

const read = (path: string) => Deno.readTextFileSync(new URL(path, import.meta.url));

Deno.test("the generated AST is fresh", () => {
  const expected = generateAst(read("rust.grammar"), read("ast/extensions.ts"));
  if (Deno.env.get("OCHRE_UPDATE")) Deno.writeTextFileSync(new URL("ast/generated.ts", import.meta.url), expected);
  assertEquals(read("ast/generated.ts"), expected, "run `deno task test:update syntax`");
});

Deno.test("a name whose uses would hide one another is refused", () => {
  assertThrows(() => generateAst("A = first:B\nD = B first:C", ""), Error, "D.first");
});
