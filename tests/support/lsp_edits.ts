/** Positions and edits as a client handles them, in UTF-16. It shares no code with the server, so it can judge it. */
import { fileURLToPath } from "node:url";
import type * as lsp from "../../lsp/protocol/types.ts";

/** New texts by absolute path. A file that was moved away or deleted maps to `undefined`. */
export type EditedFiles = Map<string, string | undefined>;

export function positionAt(text: string, offset: number): lsp.Position {
  const lines = text.slice(0, offset).split("\n");
  return { line: lines.length - 1, character: lines[lines.length - 1].length };
}

export function offsetAt(text: string, { line, character }: lsp.Position): number {
  let start = 0;
  for (let skipped = 0; skipped < line; skipped++) {
    start = text.indexOf("\n", start) + 1;
    if (start === 0) return text.length;
  }
  return Math.min(start + character, text.length);
}

/** The range of the first occurrence of `needle`. */
export function rangeOf(text: string, needle: string): lsp.Range {
  const offset = text.indexOf(needle);
  if (offset < 0) throw new Error(`no ${JSON.stringify(needle)} in the text`);
  return { start: positionAt(text, offset), end: positionAt(text, offset + needle.length) };
}

export function textIn(text: string, range: lsp.Range): string {
  return text.slice(offsetAt(text, range.start), offsetAt(text, range.end));
}

/** Applies edits that all refer to `text` as it is. Snippets are inserted as written. */
export function applyTextEdits(text: string, edits: readonly lsp.TextEdit[]): string {
  const sorted = edits
    .map(({ range, newText }) => ({ start: offsetAt(text, range.start), end: offsetAt(text, range.end), newText }))
    .sort((a, b) => a.start - b.start);
  let result = "";
  let copied = 0;
  for (const { start, end, newText } of sorted) {
    if (start < copied) throw new Error(`edits overlap at offset ${start}`);
    result += text.slice(copied, start) + newText;
    copied = end;
  }
  return result + text.slice(copied);
}

/** Works out an edit's result in memory. A moved folder is listed from disk. */
export function applyWorkspaceEdit(edit: lsp.WorkspaceEdit, read: (path: string) => string): EditedFiles {
  const files: EditedFiles = new Map();
  const current = (path: string) => files.get(path) ?? read(path);
  const change = (uri: string, edits: readonly lsp.TextEdit[]) =>
    files.set(fileURLToPath(uri), applyTextEdits(current(fileURLToPath(uri)), edits));
  const move = (from: string, to: string) => {
    if (isFolder(from)) {
      for (const { name } of Deno.readDirSync(from)) move(`${from}/${name}`, `${to}/${name}`);
    } else {
      files.set(to, current(from)).set(from, undefined);
    }
  };

  for (const [uri, edits] of Object.entries(edit.changes ?? {})) change(uri, edits);
  for (const step of edit.documentChanges ?? []) {
    if (!("kind" in step)) change(step.textDocument.uri, step.edits);
    else if (step.kind === "rename") move(fileURLToPath(step.oldUri), fileURLToPath(step.newUri));
    else files.set(fileURLToPath(step.uri), step.kind === "create" ? "" : undefined);
  }
  return files;
}

function isFolder(path: string): boolean {
  try {
    return Deno.statSync(path).isDirectory;
  } catch {
    return false;
  }
}
