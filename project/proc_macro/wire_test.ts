import { assertEquals } from "@std/assert";
import type { ProcToken } from "@ochre/hir";
import { flatten, unflatten } from "./wire.ts";

Deno.test("tokens come back from the wire as they went", () => {
  const literals = [
    "1u8",
    "0xe1f32",
    "2.5e-3f64",
    "1.",
    "'\\''",
    "b'x'",
    '"a\\"b"tail',
    'r##"a"#b"##',
    'br"x"',
    'cr#"x"#',
  ];
  const tokens: ProcToken[] = [
    { kind: "ident", text: "r#type", span: 2 },
    { kind: "open", text: "{", span: 3 },
    { kind: "open", text: "", span: 4 },
    ...literals.map((text) => ({ kind: "literal" as const, text, span: 5 })),
    { kind: "close", text: "", span: 6 },
    { kind: "punct", text: "'", joint: true, span: 7 },
    { kind: "ident", text: "a", span: 7 },
    { kind: "close", text: "}", span: 8 },
    { kind: "punct", text: ";", joint: false, span: 1 },
  ];
  assertEquals(unflatten(flatten(tokens)), tokens);
  assertEquals(flatten(tokens).text.slice(1, 7), ["1", "u8", "0xe1f32", "2.5e-3", "f64", "1."]);
});
