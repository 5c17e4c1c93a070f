/** Who calls a function, and whom it calls. */
import type { Target } from "@ochre/ide";
import type * as lsp from "../protocol/types.ts";
import type { Family } from "../server/family.ts";
import { ide } from "../server/modules.ts";
import { SYMBOL_KINDS } from "../server/symbol_kinds.ts";

export const callHierarchy: Family = (server) => {
  function itemOf({ name, kind, container, path, range, focus }: Target): lsp.CallHierarchyItem {
    const file = server.fileAt(path);
    const place = { uri: file.uri, range: file.range(range), selectionRange: file.range(focus) };
    return { name, kind: SYMBOL_KINDS[kind], detail: container, ...place };
  }

  function cursorOn(item: lsp.CallHierarchyItem) {
    return server.cursor({ textDocument: item, position: item?.selectionRange?.start });
  }

  return {
    capabilities: { callHierarchyProvider: true },
    requests: {
      "textDocument/prepareCallHierarchy"(params: lsp.CallHierarchyPrepareParams) {
        const { file, offset, semantics } = server.cursor(params);
        const items = ide().callHierarchyAt(semantics, file.path, offset).map(itemOf);
        return items.length > 0 ? items : undefined;
      },

      "callHierarchy/incomingCalls"({ item }: lsp.CallHierarchyIncomingCallsParams): lsp.CallHierarchyIncomingCall[] {
        const { file, offset, semantics } = cursorOn(item);
        return ide().incomingCalls(semantics, file.path, offset).map(({ other, ranges }) => (
          { from: itemOf(other), fromRanges: ranges.map((range) => server.fileAt(other.path).range(range)) }
        ));
      },

      "callHierarchy/outgoingCalls"({ item }: lsp.CallHierarchyOutgoingCallsParams): lsp.CallHierarchyOutgoingCall[] {
        const { file, offset, semantics } = cursorOn(item);
        return ide().outgoingCalls(semantics, file.path, offset).map(({ other, ranges }) => (
          { to: itemOf(other), fromRanges: ranges.map((range) => file.range(range)) }
        ));
      },
    },
  };
};
