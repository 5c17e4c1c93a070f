/** rust-analyzer's extensions for typing: joining lines, jumping between braces, moving items, and continuing comments. */
import { requireList } from "../protocol/errors.ts";
import type * as lsp from "../protocol/types.ts";
import type { Family } from "../server/family.ts";
import { ide } from "../server/modules.ts";
import { snippetEdit } from "../server/workspace_edit.ts";

interface InDocument {
  readonly textDocument: lsp.TextDocumentIdentifier;
}

export const editing: Family = (server) => ({
  capabilities: { experimental: { joinLines: true, matchingBrace: true, moveItem: true, onEnter: true } },
  requests: {
    "experimental/joinLines"(params: InDocument & { ranges: lsp.Range[] }): lsp.TextEdit[] {
      const file = server.file(params);
      const selections = requireList(params.ranges, "ranges").map((range) => file.textRange(range));
      const isOn = (option: string) => server.settings.boolean(`joinLines.${option}`, true);
      return ide().joinLines(server.tree(file), selections, {
        joinElseIf: isOn("joinElseIf"),
        removeTrailingComma: isOn("removeTrailingComma"),
        unwrapTrivialBlock: isOn("unwrapTrivialBlock"),
        joinAssignments: isOn("joinAssignments"),
      }).map((edit) => file.textEdit(edit));
    },

    "experimental/matchingBrace"(params: InDocument & { positions: lsp.Position[] }): lsp.Position[] {
      const file = server.file(params);
      return requireList(params.positions, "positions").map((position) => {
        const offset = file.offset(position);
        return file.position(ide().matchingBrace(server.tree(file), offset) ?? offset);
      });
    },

    "experimental/moveItem"(params: InDocument & { range: lsp.Range; direction: "Up" | "Down" }) {
      const file = server.file(params);
      const move = ide().moveItem(
        server.tree(file),
        file.textRange(params.range),
        params.direction === "Up" ? "up" : "down",
      );
      return move ? [snippetEdit(file, { ...move, selection: { start: move.cursor, end: move.cursor } })] : [];
    },

    "experimental/onEnter"(params: lsp.TextDocumentPositionParams) {
      const file = server.file(params);
      const edit = ide().onEnter(server.tree(file), file.offset(params.position));
      return edit && [snippetEdit(file, { ...edit, selection: { start: edit.cursor, end: edit.cursor } })];
    },
  },
});
