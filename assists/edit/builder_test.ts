import { applyEdits, ast, parse, type SyntaxNode } from "@ochre/syntax";
import { assertEquals, assertThrows } from "@std/assert";
import { showSelection } from "../test_support/check.ts";
import { buildChange, type EditBuilder } from "./builder.ts";
import { code, cursor, joined } from "./code.ts";

/** The text after an edit that is given the file's statements. */
function edited(text: string, build: (edit: EditBuilder, statements: SyntaxNode[]) => void): string {
  const statements = [...parse(text).root.descendants(ast.ExprStmt)];
  const change = buildChange(() => text, "/a.rs", (edit) => build(edit, statements));
  return applyEdits(text, change.edited[0].edits.map(showSelection));
}

Deno.test("new code takes the file's indentation and line ends, but strings keep theirs", () => {
  assertEquals(
    edited('fn f() {\r\n\tg(\r\n\t\t"a\r\n\tb",\r\n\t);\r\n}', (edit, [call]) => {
      edit.replace(call, code`if ${cursor("true")} {\n    ${call}\n\n    ${joined(["a;", "b;"], "\n")}\n}`);
    }),
    'fn f() {\r\n\tif ${0:true} {\r\n\t\tg(\r\n\t\t\t"a\r\n\tb",\r\n\t\t);\r\n\r\n\t\ta;\r\n\t\tb;\r\n\t}\r\n}',
  );
});

Deno.test("only the first cursor counts", () => {
  const text = edited("fn f() {\r\n    a;\r\n    b;\r\n}", (edit, [a, b]) => {
    edit.replace(a, code`x;\n${cursor()}y;`);
    edit.insertBefore(b, code`${cursor("z")};`);
  });
  assertEquals(text, "fn f() {\r\n    x;\r\n    $0y;\r\n    z;\r\n    b;\r\n}");
});

Deno.test("deleting takes a line only when it empties it", () => {
  assertEquals(
    edited("fn f() {\n    a;\n    b; c;\n}", (edit, [a, , c]) => [a, c].forEach((it) => edit.deleteLines(it))),
    "fn f() {\n    b;\n}",
  );
});

Deno.test("a change spans, creates and moves files", () => {
  const change = buildChange(() => "\uFEFFmod a;\r\n", "/a.rs", (edit) => {
    edit.inFile("/b.rs").insert(0, "x");
    edit.createFile("/c.rs", "a\n");
    edit.moveFile("/b.rs", "/d.rs");
  });
  assertEquals(change, {
    edited: [{ path: "/b.rs", edits: [{ start: 1, end: 1, text: "x" }] }],
    created: [{ path: "/c.rs", text: "a\r\n" }],
    moved: [{ from: "/b.rs", to: "/d.rs" }],
  });
});

Deno.test("overlapping edits are a fault", () => {
  assertThrows(() => edited("fn f() { a; }", (edit, [a]) => [a, a].forEach((it) => edit.delete(it))), RangeError);
});
