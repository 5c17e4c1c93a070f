/** A change to files as a unified diff, which `git apply` and `patch -p1` accept. */
import { structuredPatch } from "diff";
import { displayPath, type Paint, plain, printable, type Style } from "./terminal.ts";
import type { Move, Rewrite } from "./write_files.ts";

const LINE_STYLES: Record<string, Style> = { "+": "green", "-": "red" };

/** Each of `moves` is of one file. */
export function unifiedDiff(rewrites: readonly Rewrite[], moves: readonly Move[], paint: Paint): string {
  const paths = new Set([...rewrites.map(({ path }) => path), ...moves.map(({ from }) => from)]);
  return [...paths].flatMap((path) => {
    const rewrite = rewrites.find((candidate) => candidate.path === path);
    const [from, to] = [path, moves.find((move) => move.from === path)?.to ?? path].map(diffPath);
    const isNew = rewrite !== undefined && rewrite.before === undefined;
    const header = [`diff --git a/${from} b/${to}`];
    if (isNew) header.push("new file mode 100644");
    if (from !== to) header.push(`rename from ${from}`, `rename to ${to}`);
    if (rewrite) header.push(isNew ? "--- /dev/null" : `--- ${fileLabel("a", from)}`, `+++ ${fileLabel("b", to)}`);
    return [...header.map((line) => paint("bold", line)), ...rewrite ? hunks(rewrite, paint) : []];
  }).map((line) => `${line}\n`).join("");
}

function diffPath(path: string): string {
  return displayPath(path).replaceAll("\\", "/").replace(/^\//, "");
}

/** `patch` needs a tab to find the end of a name that has a space in it. */
function fileLabel(side: string, path: string): string {
  return `${side}/${path}${path.includes(" ") ? "\t" : ""}`;
}

function hunks({ before = "", after }: Rewrite, paint: Paint): string[] {
  const span = (start: number, count: number) => `${count === 0 ? start - 1 : start},${count}`;
  // A diff for a program keeps every byte. One for a person must not steer their terminal.
  const shown = (line: string) => paint === plain ? line : printable(line.replace(/\r$/, ""));
  return structuredPatch("", "", before, after, "", "", { context: 3 }).hunks.flatMap((hunk) => [
    paint("cyan", `@@ -${span(hunk.oldStart, hunk.oldLines)} +${span(hunk.newStart, hunk.newLines)} @@`),
    ...hunk.lines.map((line) => line[0] in LINE_STYLES ? paint(LINE_STYLES[line[0]], shown(line)) : shown(line)),
  ]);
}
