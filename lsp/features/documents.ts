/** Keeping the open documents in step with the editor. */
import { RequestError, requireList, requireString } from "../protocol/errors.ts";
import type * as lsp from "../protocol/types.ts";
import type { Family } from "../server/family.ts";
import type { TextFile } from "../server/text_file.ts";
import { documentPath } from "../server/workspace.ts";

const INCREMENTAL: lsp.TextDocumentSyncKind = 2;

export const documents: Family = ({ workspace }) => ({
  capabilities: { textDocumentSync: { openClose: true, change: INCREMENTAL } },
  notifications: {
    "textDocument/didOpen"({ textDocument }: lsp.DidOpenTextDocumentParams) {
      const uri = requireString(textDocument?.uri, "textDocument.uri");
      // Some clients send the manifests and rustfmt's configuration too.
      if (/\.(toml|lock|json)$/.test(uri)) return;
      workspace.setDocument(uri, requireString(textDocument.text, "textDocument.text"), textDocument.version ?? 0);
    },

    "textDocument/didChange"({ textDocument, contentChanges }: lsp.DidChangeTextDocumentParams) {
      const uri = requireString(textDocument?.uri, "textDocument.uri");
      const document = workspace.documents.get(documentPath(uri));
      if (!document && uri.endsWith(".rs")) throw new RequestError(`${uri} is not open`);
      if (!document) return;
      const { text } = requireList(contentChanges, "contentChanges").reduce(applyChange, document);
      workspace.setDocument(uri, text, textDocument.version ?? document.version);
    },

    "textDocument/didClose"({ textDocument }: lsp.DidCloseTextDocumentParams) {
      workspace.closeDocument(documentPath(requireString(textDocument?.uri, "textDocument.uri")));
    },
  },
});

function applyChange(file: TextFile, change: lsp.TextDocumentContentChangeEvent): TextFile {
  const text = requireString(change?.text, "contentChanges[].text");
  if (!("range" in change) || !change.range) return file.withText(text);
  const { start, end } = file.textRange(change.range);
  return file.withText(file.text.slice(0, start) + text + file.text.slice(end));
}
