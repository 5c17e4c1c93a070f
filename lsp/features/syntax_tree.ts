/** Showing a file's syntax tree. */
import { dump } from "@ochre/syntax";
import type * as lsp from "../protocol/types.ts";
import type { Family } from "../server/family.ts";
import { ide } from "../server/modules.ts";

interface Params {
  readonly textDocument: lsp.TextDocumentIdentifier;
  readonly range?: lsp.Range | null;
}

export const syntaxTree: Family = (server) => ({
  requests: {
    "rust-analyzer/viewSyntaxTree": (params: Params) => ide().syntaxTreeJson(server.tree(server.file(params))),

    /** The form that clients other than VS Code's ask for. */
    "rust-analyzer/syntaxTree"(params: Params): string {
      const file = server.file(params);
      const { root } = server.tree(file);
      return dump(params.range ? root.coveringNode(file.textRange(params.range)) : root);
    },

    "rust-analyzer/viewFileText": (params: lsp.TextDocumentIdentifier) => server.file({ textDocument: params }).text,
  },
});
