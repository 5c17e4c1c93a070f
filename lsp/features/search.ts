/** Finding the mentions of a name, and items by their names. */
import { requireString } from "../protocol/errors.ts";
import type * as lsp from "../protocol/types.ts";
import type { Family } from "../server/family.ts";
import { ide } from "../server/modules.ts";
import { SYMBOL_KINDS } from "../server/symbol_kinds.ts";

const HIGHLIGHT_KINDS = { read: 2, write: 3 } as const;

/** rust-analyzer's extension of the request. */
interface SymbolParams extends lsp.WorkspaceSymbolParams {
  readonly searchScope?: "workspace" | "workspaceAndDependencies";
  readonly searchKind?: "onlyTypes" | "allSymbols";
}

export const search: Family = (server) => ({
  capabilities: {
    referencesProvider: true,
    documentHighlightProvider: true,
    workspaceSymbolProvider: true,
    experimental: { workspaceSymbolScopeKindFiltering: true },
  },
  requests: {
    "textDocument/references"(params: lsp.ReferenceParams): lsp.Location[] | undefined {
      const { file, offset, semantics } = server.cursor(params);
      const wanted = {
        declaration: params.context?.includeDeclaration !== false,
        import: !server.settings.boolean("references.excludeImports", false),
        read: true,
        write: true,
      };
      const found = ide().references(semantics, file.path, offset);
      if (!found) server.retryAfterBuild(file, offset);
      return found
        ?.filter(({ access }) => wanted[access])
        .map(({ path, range }) => server.fileAt(path).location(range));
    },

    "textDocument/documentHighlight": {
      background: true,
      handle(params: lsp.DocumentHighlightParams): lsp.DocumentHighlight[] {
        const { file, offset, semantics } = server.cursor(params);
        return ide().highlights(semantics, file.path, offset)
          .map(({ range, access }) => ({ range: file.range(range), kind: access && HIGHLIGHT_KINDS[access] }));
      },
    },

    /** As with rust-analyzer, `#` in a query asks for every kind of item, and `*` for libraries too. */
    "workspace/symbol"(params: SymbolParams): lsp.SymbolInformation[] {
      const query = requireString(params.query, "query");
      const setting = (name: string) => server.settings.string(`workspace.symbol.search.${name}`);
      const kind = params.searchKind ?? setting("kind");
      const scope = params.searchScope ?? setting("scope");
      const found = ide().workspaceSymbols(server.semantics(), query.replace(/[#*]/g, ""), {
        typesOnly: !query.includes("#") && (kind === "onlyTypes" || kind === "only_types"),
        libraries: query.includes("*") || (scope !== undefined && scope !== "workspace"),
        limit: server.settings.number("workspace.symbol.search.limit"),
      });
      return found.map(({ name, kind, path, focus, container }) => (
        { name, kind: SYMBOL_KINDS[kind], location: server.fileAt(path).location(focus), containerName: container }
      ));
    },
  },
});
