/** Structural search and replace. */
import type { SearchOptions } from "@ochre/assists";
import { ErrorCode, RequestError, requireList, requireString } from "../protocol/errors.ts";
import type * as lsp from "../protocol/types.ts";
import type { Family } from "../server/family.ts";
import { assists } from "../server/modules.ts";
import { unlessRefused } from "../server/refusals.ts";
import { pointInto } from "../server/rule_errors.ts";
import { workspaceEdit } from "../server/workspace_edit.ts";

interface Params extends Partial<lsp.TextDocumentPositionParams> {
  readonly query: string;
  readonly parseOnly?: boolean;
  readonly selections?: lsp.Range[] | null;
}

/** A rule with no replacement changes nothing, and its answer lists the `matches` instead. */
interface Answer extends lsp.WorkspaceEdit {
  readonly matches?: lsp.Location[];
}

export const structuralSearch: Family = (server) => {
  function answer(rule: string, { parseOnly, textDocument, position, selections }: Params): Answer {
    const { replaces } = assists().checkRule(rule);
    if (parseOnly) return { changes: {} };
    const file = textDocument && server.file({ textDocument });
    // Clients send the cursor as an empty selection.
    const within = file && requireList(selections ?? [], "selections")
      .map((range) => ({ path: file.path, range: file.textRange(range) }))
      .filter(({ range }) => range.start < range.end);
    const options: SearchOptions = {
      context: file && { path: file.path, offset: position ? file.offset(position) : 0 },
      within: within?.length ? within : undefined,
    };
    const semantics = server.semantics(file);
    if (replaces) return workspaceEdit(server, unlessRefused(() => assists().replaceMatches(semantics, rule, options)));
    const matches = assists().findMatches(semantics, rule, options);
    return { changes: {}, matches: matches.map((match) => server.fileAt(match.path).location(match)) };
  }

  return {
    capabilities: { experimental: { ssr: true } },
    requests: {
      "experimental/ssr"(params: Params): Answer {
        const rule = requireString(params.query, "query");
        const { RuleError } = assists();
        try {
          return answer(rule, params);
        } catch (error) {
          throw error instanceof RuleError ? new RequestError(pointInto(rule, error), ErrorCode.InvalidParams) : error;
        }
      },
    },
  };
};
