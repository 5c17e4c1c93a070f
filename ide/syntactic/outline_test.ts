import { parse } from "@ochre/syntax";
import { assertEquals } from "@std/assert";
import { outline, type OutlineItem } from "./outline.ts";

function lines(items: OutlineItem[], indent = ""): string[] {
  return items.flatMap(({ kind, name, detail, deprecated, children }) => [
    `${indent}${kind} ${name}${detail ? `: ${detail}` : ""}${deprecated ? " (deprecated)" : ""}`,
    ...lines(children, `${indent}  `),
  ]);
}

Deno.test("items nest as they are written", () => {
  const tree = parse(`// region: shapes
    #[deprecated] enum E { A { x: u8 } }
    impl<T> !Tr for S<T> { fn m(
        &self, // why
    ) -> u8 { const C: u8 = 1; } }
    fn () {}
    fn unfinished`);
  assertEquals(lines(outline(tree)), [
    "region shapes",
    "enum E (deprecated)",
    "  variant A",
    "    field x: u8",
    "impl impl !Tr for S<T>",
    "  method m: fn(&self) -> u8",
    "    const C: u8",
    "function unfinished: fn",
  ]);
});
