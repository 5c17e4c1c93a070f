/** Showing what a macro call expands to. */
import type * as lsp from "../protocol/types.ts";
import type { Family } from "../server/family.ts";
import { ide } from "../server/modules.ts";

export const macroExpansion: Family = (server) => ({
  requests: {
    "rust-analyzer/expandMacro"(params: lsp.TextDocumentPositionParams) {
      const { file, offset, semantics } = server.cursor(params);
      const found = ide().expandMacro(semantics, file.path, offset);
      if (!found || found.error) server.retryAfterBuild(file, offset);
      if (!found) return undefined;
      const note = found.error === undefined ? "" : `${found.error.replace(/^/gm, "// ")}\n`;
      return { name: found.name, expansion: note + found.expansion };
    },
  },
});
