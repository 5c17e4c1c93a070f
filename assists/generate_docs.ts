/**
 * Makes `docs/assists.md` from the catalog. Its test checks that the page is fresh, and rewrites it when run by
 * `deno task test:update`.
 *
 * @module
 */
import type { Assist, Family } from "./assist.ts";

const INTRODUCTION = `<!-- deno-fmt-ignore-file -->
<!-- Made from the catalog by assists/generate_docs.ts. -->

# Assists

An assist is a small refactoring that is offered at the cursor: as a code action in an editor, or by \`ochre assist\`.

Given a program that compiles, every assist leaves it compiling and behaving the same, apart from the change that its title names. Where that cannot be shown, the assist is not offered. A title that contains \`by hand\` is the exception: that edit leaves compile errors to mend, never silently different code.

In the examples, \`┃\` is the cursor, and two of them enclose a selection. Each example runs as a test.`;

export function generateDocs(families: readonly Family[]): string {
  const sorted = (family: Family) => family.assists.toSorted((a, b) => a.id < b.id ? -1 : 1);
  const link = ({ id }: Assist) => `[\`${id}\`](#${id})`;
  const rows = families.map((family) => `| ${family.title} | ${sorted(family).map(link).join(", ")} |`);
  const sections = families.flatMap((family) => [`## ${family.title}`, ...sorted(family).map(entry)]);
  return [INTRODUCTION, ["| Family | Assists |", "| --- | --- |", ...rows].join("\n"), ...sections].join("\n\n") + "\n";
}

function entry({ id, summary, example }: Assist): string {
  return [`### ${id}`, summary, block(example.before), "becomes", block(example.after)].join("\n\n");
}

function block(fixture: string): string {
  const text = fixture.replaceAll("$0", "┃").replace(/\$\{0:(.*?)\}/gs, "┃$1┃").replace(/^\n+|\s+$/g, "");
  return "```rust\n" + text + "\n```";
}
