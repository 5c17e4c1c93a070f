/** Showing a file's syntax tree. */
import { dump, kindName, type SyntaxElement } from "@ochre/syntax";
import type * as lsp from "../protocol/types.ts";
import type { Family } from "../server/family.ts";
import type { TextFile } from "../server/text_file.ts";

interface Params {
  readonly textDocument: lsp.TextDocumentIdentifier;
  readonly range?: lsp.Range | null;
}

export const syntaxTree: Family = (server) => ({
  requests: {
    "rust-analyzer/viewSyntaxTree"(params: Params): string {
      const file = server.file(params);
      return treeAsJson(server.tree(file).root, file);
    },

    /** The form that clients other than VS Code's ask for. */
    "rust-analyzer/syntaxTree"(params: Params): string {
      const file = server.file(params);
      const { root } = server.tree(file);
      return dump(params.range ? root.coveringNode(file.textRange(params.range)) : root);
    },

    "rust-analyzer/viewFileText": (params: lsp.TextDocumentIdentifier) => server.file({ textDocument: params }).text,
  },
});

/** Written with a stack of its own, since `JSON.stringify` overflows on the tree of a long chain. */
function treeAsJson(root: SyntaxElement, file: TextFile): string {
  const place = (offset: number) => {
    const { line, character } = file.position(offset);
    return `[${offset},${line},${character}]`;
  };
  const parts: string[] = [];
  const stack: (SyntaxElement | string)[] = [root];
  for (let next; (next = stack.pop()) !== undefined;) {
    if (typeof next === "string") {
      parts.push(next);
      continue;
    }
    const fields = `"kind":"${kindName(next.kind)}","start":${place(next.start)},"end":${place(next.end)}`;
    if (next.isToken) {
      parts.push(`{"type":"Token",${fields}}`);
      continue;
    }
    parts.push(`{"type":"Node",${fields},"children":[`);
    stack.push("]}");
    next.childrenWithTokens().reverse().forEach((child, index) => stack.push(...index > 0 ? [",", child] : [child]));
  }
  return parts.join("");
}
