/** A file's structure: its outline, its folds, and the ranges that a selection grows through. */
import type { Fold, OutlineItem } from "@ochre/ide";
import { requireList } from "../protocol/errors.ts";
import type * as lsp from "../protocol/types.ts";
import type { Family } from "../server/family.ts";
import { ide } from "../server/modules.ts";
import { SYMBOL_KINDS } from "../server/symbol_kinds.ts";
import type { TextFile } from "../server/text_file.ts";

const DEPRECATED: lsp.SymbolTag = 1;

export const structure: Family = (server) => {
  const { documentSymbol, foldingRange } = server.client.capabilities.textDocument ?? {};
  return {
    capabilities: { documentSymbolProvider: true, foldingRangeProvider: true, selectionRangeProvider: true },
    requests: {
      "textDocument/documentSymbol"(params: lsp.DocumentSymbolParams) {
        const file = server.file(params);
        const items = ide().outline(server.tree(file));
        if (documentSymbol?.hierarchicalDocumentSymbolSupport) return items.map((item) => nestedSymbol(file, item));
        return items.flatMap((item) => flatSymbols(file, item));
      },

      "textDocument/foldingRange"(params: lsp.FoldingRangeParams): lsp.FoldingRange[] {
        const file = server.file(params);
        return ide().foldingRanges(server.tree(file))
          .flatMap((fold) => protocolFold(file, fold, foldingRange?.lineFoldingOnly === true) ?? [])
          .slice(0, foldingRange?.rangeLimit);
      },

      "textDocument/selectionRange"(params: lsp.SelectionRangeParams) {
        const file = server.file(params);
        return requireList(params.positions, "positions").map((position) => {
          const offset = file.offset(position);
          const ranges = ide().selectionRanges(server.tree(file), offset);
          const nest = (parent: lsp.SelectionRange | undefined, range: lsp.Range) => ({ range, parent });
          return ranges.map((range) => file.range(range)).reduceRight(nest, undefined) ??
            { range: file.range({ start: offset, end: offset }) };
        });
      },
    },
  };
};

function describe({ name, kind, deprecated }: OutlineItem) {
  return { name, kind: SYMBOL_KINDS[kind], deprecated, tags: deprecated ? [DEPRECATED] : [] };
}

function nestedSymbol(file: TextFile, item: OutlineItem): lsp.DocumentSymbol {
  return {
    ...describe(item),
    detail: item.detail,
    range: file.range(item.range),
    selectionRange: file.range(item.nameRange),
    children: item.children.map((child) => nestedSymbol(file, child)),
  };
}

function flatSymbols(file: TextFile, item: OutlineItem, containerName?: string): lsp.SymbolInformation[] {
  const symbol = { ...describe(item), location: file.location(item.range), containerName };
  return [symbol, ...item.children.flatMap((child) => flatSymbols(file, child, item.name))];
}

function protocolFold(file: TextFile, fold: Fold, byLines: boolean): lsp.FoldingRange | undefined {
  const { start, end } = file.range(fold.range);
  const kind = fold.kind === "code" ? undefined : fold.kind;
  if (!byLines) {
    return {
      startLine: start.line,
      startCharacter: start.character,
      endLine: end.line,
      endCharacter: end.character,
      kind,
    };
  }
  // Whole lines are hidden, so a last line that goes on, as `} else {` does, stays in view.
  const goesOn = /[^\s,;]/.test(file.text.slice(fold.range.end, file.lines.lineEnd(end.line)));
  const endLine = goesOn ? end.line - 1 : end.line;
  return endLine > start.line ? { startLine: start.line, endLine, kind } : undefined;
}
