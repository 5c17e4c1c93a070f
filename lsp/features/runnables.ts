/** What can be run, as a list and as lenses, and the lenses that count implementations. */
import type { OutlineItem, Runnable } from "@ochre/ide";
import { rangeContains } from "@ochre/syntax";
import type * as lsp from "../protocol/types.ts";
import type { Family } from "../server/family.ts";
import { ide } from "../server/modules.ts";
import type { TextFile } from "../server/text_file.ts";
import { CargoCommands } from "./cargo_commands.ts";

const RUN = "rust-analyzer.runSingle";
const DEBUG = "rust-analyzer.debugSingle";
const SHOW = "rust-analyzer.showReferences";
const TITLES = { main: "Run", test: "Run Test", bench: "Run Bench", testModule: "Run Tests", docTest: "Run Doctest" };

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
  readonly counts: "implementation" | "reference";
}

export const runnables: Family = (server) => {
  const { client } = server;
  const find = (file: TextFile) => {
    const found = ide().runnables(server.semantics(file), file.path);
    if (!found) return undefined;
    const { manifest, workspaceRoot = manifest.replace(/\/[^/]*$/, "") } = found.package;
    const commands = new CargoCommands(found.package, workspaceRoot, server.settings);
    const commandOf = (item: Runnable) =>
      commands.forItem(item, {
        targetUri: file.uri,
        targetRange: file.range(item.range),
        targetSelectionRange: file.range(item.nameRange),
      });
    return { items: found.items, commands, commandOf };
  };
  const isOn = (key: string, otherwise = true) => server.settings.boolean(`lens.${key}enable`, otherwise);
  const lensRange = (file: TextFile, { range, nameRange }: Runnable | OutlineItem) =>
    file.range(
      server.settings.string("lens.location") === "above_whole_item"
        ? { start: range.start, end: range.start }
        : nameRange,
    );
  /** A client that lists its commands is sent no others. */
  const mayCall = (command: string) => !client.capabilities.experimental?.commands || client.hasCommand(command);

  const runLenses = (file: TextFile): lsp.CodeLens[] => {
    const found = find(file);
    return found?.items.flatMap((item) => {
      const range = lensRange(file, item);
      const args = [found.commandOf(item)];
      const lens = (title: string, command: string) =>
        mayCall(command) ? [{ range, command: { title, command, arguments: args } }] : [];
      return [
        ...isOn("run.") ? lens(`▶\u{fe0e} ${TITLES[item.kind]}`, RUN) : [],
        ...isOn("debug.") && item.kind !== "docTest" ? lens("⚙\u{fe0e} Debug", DEBUG) : [],
      ];
    }) ?? [];
  };
  const countLenses = (file: TextFile, items: readonly OutlineItem[]): lsp.CodeLens[] =>
    items.flatMap((item) => {
      const key = REFERENCE_LENSES[item.kind];
      const lens = (counts: LensData["counts"]) => ({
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
        const found = find(file);
        if (!found) return [];
        const items = found.items.filter(({ range }) =>
          offset === undefined || (range.start <= offset && offset <= range.end)
        );
        return [...items.map(found.commandOf), ...found.commands.forPackage()];
      },

      /** The tests that mention the name at a cursor. */
      "rust-analyzer/relatedTests"(params: lsp.TextDocumentPositionParams) {
        const { file, offset, semantics } = server.cursor(params);
        const mentions = ide().references(semantics, file.path, offset) ?? [];
        return [...Map.groupBy(mentions, ({ path }) => path)].flatMap(([path, places]) => {
          const found = find(server.fileAt(path));
          return found?.items
            .filter((item) => item.kind === "test" && places.some(({ range }) => rangeContains(item.range, range)))
            .map((item) => ({ runnable: found.commandOf(item) })) ?? [];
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
          const place = [server.semantics(file), file.path, file.offset(data.position)] as const;
          const found = data.counts === "reference"
            ? ide().references(...place)?.filter(({ access }) => access !== "declaration")
            : ide().implementations(...place)?.targets.map(({ path, focus }) => ({ path, range: focus }));
          const locations = [...Map.groupBy(found ?? [], ({ path }) => path)].flatMap(([path, places]) => {
            const other = server.fileAt(path);
            return places.map(({ range }) => other.location(range));
          });
          const title = `${locations.length} ${data.counts}${locations.length === 1 ? "" : "s"}`;
          return { ...lens, command: { title, command: SHOW, arguments: [file.uri, data.position, locations] } };
        },
      },
    },
    onChange: (path) => path === undefined ? refresh() : undefined,
    onSettings: refresh,
  };
};
