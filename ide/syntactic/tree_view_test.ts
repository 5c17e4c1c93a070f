import { parse } from "@ochre/syntax";
import { assertEquals } from "@std/assert";
import { syntaxTreeJson } from "./tree_view.ts";

Deno.test("the view nests, with offsets, lines and columns", () => {
  const root = JSON.parse(syntaxTreeJson(parse("\nmod é;")));
  assertEquals(root.children.map((child: { kind: string }) => child.kind), ["WHITESPACE", "MODULE"]);
  const place = { start: [5, 1, 4], end: [6, 1, 5] };
  assertEquals(root.children[1].children[2], {
    type: "Node",
    kind: "NAME",
    ...place,
    children: [{ type: "Token", kind: "IDENT", ...place }],
  });
});
