/** A refactoring's result as the protocol's `WorkspaceEdit`, in the richest form that the client accepts. */
import type { SourceChange, SourceEdit } from "@ochre/assists";
import { RequestError } from "../protocol/errors.ts";
import type * as lsp from "../protocol/types.ts";
import type { Server } from "./server.ts";
import type { TextFile } from "./text_file.ts";

const SNIPPET: lsp.InsertTextFormat = 2;
const FILE_START: lsp.Range = { start: { line: 0, character: 0 }, end: { line: 0, character: 0 } };

/** rust-analyzer's extension of `TextEdit`. */
export interface SnippetTextEdit extends lsp.TextEdit {
  readonly insertTextFormat?: lsp.InsertTextFormat;
}

/** The file operation that a change needs and the client lacks, if there is one. */
export function missingOperation({ client }: Server, change: SourceChange): "create" | "rename" | undefined {
  const supported = client.capabilities.workspace?.workspaceEdit?.resourceOperations;
  if (change.created.length > 0 && !supported?.includes("create")) return "create";
  if (change.moved.length > 0 && !supported?.includes("rename")) return "rename";
}

/** Only code actions may `useSnippets`: clients apply other edits without looking for them. */
export function workspaceEdit(server: Server, change: SourceChange, useSnippets = false): lsp.WorkspaceEdit {
  const { client, workspace } = server;
  const missing = missingOperation(server, change);
  if (missing) throw new RequestError(`this edit has to ${missing} a file, which the editor does not support`);

  const hasSnippets = useSnippets && client.hasExtension("snippetTextEdit");
  const edited = change.edited.map(({ path, edits }) => {
    const file = server.fileAt(path);
    return {
      textDocument: { uri: file.uri, version: file.version ?? null },
      edits: edits.map((edit) => hasSnippets ? snippetEdit(file, edit) : file.textEdit(edit)),
    };
  });
  const operations = [
    ...change.created.flatMap(({ path, text }) => [
      { kind: "create" as const, uri: workspace.uri(path) },
      { textDocument: { uri: workspace.uri(path), version: null }, edits: [{ range: FILE_START, newText: text }] },
    ]),
    ...change.moved.map(({ from, to }) => (
      { kind: "rename" as const, oldUri: workspace.uri(from), newUri: workspace.uri(to) }
    )),
  ];
  // The snippet extension is defined within `documentChanges`, so it implies them, as file operations do.
  if (hasSnippets || operations.length > 0 || client.capabilities.workspace?.workspaceEdit?.documentChanges) {
    return { documentChanges: [...edited, ...operations] };
  }
  return { changes: Object.fromEntries(edited.map(({ textDocument, edits }) => [textDocument.uri, edits])) };
}

/** An edit that places the cursor becomes a snippet, in which the user's own text stays text. */
export function snippetEdit(file: TextFile, edit: SourceEdit): SnippetTextEdit {
  const { text, selection } = edit;
  if (!selection) return file.textEdit(edit);
  const selected = text.slice(selection.start, selection.end).replace(/[\\$}]/g, "\\$&");
  const [before, after] = [text.slice(0, selection.start), text.slice(selection.end)].map(escapeSnippet);
  // `$0` would run into a digit that follows it.
  const stop = selected ? `\${0:${selected}}` : /^\d/.test(after) ? "${0}" : "$0";
  return { range: file.range(edit), newText: before + stop + after, insertTextFormat: SNIPPET };
}

function escapeSnippet(text: string): string {
  return text.replace(/[\\$]/g, "\\$&");
}
