/** What can be run, as a list and as lenses, and the lenses that count implementations. */
import type { OutlineItem, Runnable } from "@ochre/ide";
import { rangeContains } from "@ochre/syntax";
import type * as lsp from "../protocol/types.ts";
import type { Family } from "../server/family.ts";
import { ide } from "../server/modules.ts";
import type { TextFile } from "../server/text_file.ts";
import { countCommand, type Counted, runCommands, runnablesOf, SHOW } from "./item_commands.ts";

/** The setting that turns on a count of references, for each sort of item. */
const REFERENCE_LENSES: Partial<Record<OutlineItem["kind"], string>> = {
  struct: "adt",
  enum: "adt",
  union: "adt",
  trait: "trait",
  variant: "enumVariant",
  method: "method",
};

interface RunnablesParams {
  readonly textDocument: lsp.TextDocumentIdentifier;
  readonly position?: lsp.Position | null;
}

interface LensData extends lsp.TextDocumentPositionParams {
  readonly counts: Counted;
}

export const runnables: Family = (server) => {
  const { client } = server;
  const isOn = (key: string, otherwise = true) => server.settings.boolean(`lens.${key}enable`, otherwise);
  const lensRange = (file: TextFile, { range, nameRange }: Runnable | OutlineItem) =>
    file.range(
      server.settings.string("lens.location") === "above_whole_item"
        ? { start: range.start, end: range.start }
        : nameRange,
    );
  const runLenses = (file: TextFile): lsp.CodeLens[] =>
    runCommands(server, file, { run: isOn("run."), debug: isOn("debug.") })
      .map(({ item, command }) => ({ range: lensRange(file, item), command }));
  const countLenses = (file: TextFile, items: readonly OutlineItem[]): lsp.CodeLens[] =>
    items.flatMap((item) => {
      const key = REFERENCE_LENSES[item.kind];
      const lens = (counts: Counted) => ({
        range: lensRange(file, item),
        data: { counts, textDocument: { uri: file.uri }, position: file.position(item.nameRange.start) },
      });
      return [
        ...(key === "adt" || key === "trait") && isOn("implementations.") ? [lens("implementation")] : [],
        ...key && isOn(`references.${key}.`, false) ? [lens("reference")] : [],
        ...countLenses(file, item.children),
      ];
    });
  const refresh = () => {
    if (client.capabilities.workspace?.codeLens?.refreshSupport) client.request("workspace/codeLens/refresh");
  };

  return {
    capabilities: { codeLensProvider: { resolveProvider: true }, experimental: { runnables: { kinds: ["cargo"] } } },
    requests: {
      "experimental/runnables"(params: RunnablesParams) {
        const file = server.file(params);
        const offset = params.position ? file.offset(params.position) : undefined;
        const found = runnablesOf(server, file);
        if (!found) return [];
        const items = found.items.filter(({ range }) =>
          offset === undefined || (range.start <= offset && offset <= range.end)
        );
        return [...items.map((item) => found.cargo.forItem(item)), ...found.cargo.forPackage()];
      },

      /** The tests that mention the name at a cursor. */
      "rust-analyzer/relatedTests"(params: lsp.TextDocumentPositionParams) {
        const { file, offset, semantics } = server.cursor(params);
        const mentions = ide().references(semantics, file.path, offset) ?? [];
        return [...Map.groupBy(mentions, ({ path }) => path)].flatMap(([path, places]) => {
          const found = runnablesOf(server, server.fileAt(path));
          return found?.items
            .filter((item) => item.kind === "test" && places.some(({ range }) => rangeContains(item.range, range)))
            .map((item) => ({ runnable: found.cargo.forItem(item) })) ?? [];
        });
      },

      "textDocument/codeLens": {
        background: true,
        handle(params: lsp.CodeLensParams): lsp.CodeLens[] {
          const file = server.file(params);
          if (!isOn("")) return [];
          return [
            ...runLenses(file),
            ...client.hasCommand(SHOW) ? countLenses(file, ide().outline(server.tree(file))) : [],
          ];
        },
      },

      "codeLens/resolve": {
        background: true,
        handle(lens: lsp.CodeLens): lsp.CodeLens {
          const data: LensData | undefined = lens.data;
          if (!data) return lens;
          const file = server.file(data);
          return { ...lens, command: countCommand(server, file, file.offset(data.position), data.counts) };
        },
      },
    },
    onChange: (path) => path === undefined ? refresh() : undefined,
    onSettings: refresh,
  };
};
