/** Completion. Docs and import edits wait for `completionItem/resolve` where the client can ask for them. */
import type { Completion, CompletionKind, CompletionOptions, CustomSnippet } from "@ochre/ide";
import type * as lsp from "../protocol/types.ts";
import type { Family } from "../server/family.ts";
import { ide } from "../server/modules.ts";
import type { Settings } from "../server/settings.ts";
import type { TextFile } from "../server/text_file.ts";

const KINDS: Record<CompletionKind, lsp.CompletionItemKind> = {
  method: 2,
  function: 3,
  macro: 3,
  field: 5,
  local: 6,
  trait: 8,
  module: 9,
  static: 12,
  enum: 13,
  keyword: 14,
  snippet: 15,
  attribute: 3,
  variant: 20,
  const: 21,
  struct: 22,
  typeAlias: 22,
  builtinType: 22,
  typeParameter: 25,
  lifetime: 25,
};
const SNIPPET_FORMAT = 2;
const DEPRECATED = 1;
/** The score from which the first completion is selected for the user. */
const LIKELY = 10;
const PARAMETER_HINTS = "rust-analyzer.triggerParameterHints";

/** Enough to ask for the list again, and find one completion in it. */
interface ResolveData extends lsp.TextDocumentPositionParams {
  readonly id: string;
}

export const completion: Family = (server) => {
  const support = server.client.capabilities.textDocument?.completion?.completionItem;
  const resolves = support?.resolveSupport?.properties;
  // A client that lists nothing may still ask for docs, as it could before there was a list.
  const details = {
    documentation: resolves?.includes("documentation") === false,
    imports: !resolves?.includes("additionalTextEdits"),
  };
  const takesMarkdown = support?.documentationFormat?.includes("markdown") !== false;
  const hasParameterHints = server.client.hasCommand(PARAMETER_HINTS);
  const options = () => optionsOf(server.settings, support?.snippetSupport === true);
  const costlyParts = (file: TextFile, { documentation, edits }: Completion): Partial<lsp.CompletionItem> => ({
    documentation: documentation && (takesMarkdown ? { kind: "markdown", value: documentation } : documentation),
    additionalTextEdits: edits.length > 0 ? edits.map((edit) => file.textEdit(edit)) : undefined,
  });
  return {
    capabilities: {
      completionProvider: {
        resolveProvider: true,
        triggerCharacters: [":", ".", "'", "("],
        completionItem: { labelDetailsSupport: true },
      },
    },
    requests: {
      "textDocument/completion"(params: lsp.CompletionParams): lsp.CompletionList | null {
        const file = server.file(params);
        const offset = file.offset(params.position);
        if (isIdleTrigger(params.context?.triggerCharacter, file.text.slice(Math.max(0, offset - 12), offset))) {
          return null;
        }
        const list = ide().complete(server.semantics(file), file.path, offset, { ...options(), details });
        const { start } = list.range;
        const hasNames = list.items.some(({ kind }) => kind !== "snippet" && kind !== "keyword");
        if (!hasNames && /(\.|::)$/.test(file.text.slice(Math.max(0, start - 2), start))) {
          server.retryAfterBuild(file, start - 1);
        }
        const replace = file.range(list.range);
        const insert = file.range({ start, end: offset });
        const place = { textDocument: { uri: file.uri }, position: params.position };
        const limit = server.settings.number("completion.limit");
        const items = list.items.slice(0, limit).map((item, position): lsp.CompletionItem => ({
          label: item.label,
          labelDetails: support?.labelDetailsSupport
            ? { detail: item.suffix || undefined, description: item.description }
            : undefined,
          detail: item.import && !support?.labelDetailsSupport
            ? `(use ${item.import}) ${item.description ?? ""}`.trim()
            : item.description,
          kind: KINDS[item.kind],
          tags: item.isDeprecated && support?.tagSupport ? [DEPRECATED] : undefined,
          deprecated: item.isDeprecated || undefined,
          preselect: position === 0 && item.score >= LIKELY || undefined,
          sortText: String(500 - item.score),
          filterText: item.filterText,
          insertTextFormat: item.isSnippet ? SNIPPET_FORMAT : undefined,
          textEdit: support?.insertReplaceSupport
            ? { insert, replace, newText: item.text }
            : { range: replace, newText: item.text },
          command: item.opensCall && hasParameterHints
            ? { title: "Show parameters", command: PARAMETER_HINTS }
            : undefined,
          data: item.import || (item.kind !== "keyword" && item.kind !== "snippet")
            ? { ...place, id: item.id }
            : undefined,
          ...costlyParts(file, item),
        }));
        // What can be imported depends on the letters typed, so the client has to ask again after each.
        return { isIncomplete: true, items };
      },

      "completionItem/resolve"(item: lsp.CompletionItem): lsp.CompletionItem {
        const data: ResolveData | undefined = item.data;
        if (typeof data?.id !== "string") return item;
        const file = server.file(data);
        const wanted = { ...options(), only: data.id, details: { documentation: true, imports: true } };
        const [found] = ide().complete(server.semantics(file), file.path, file.offset(data.position), wanted).items;
        return found ? { ...item, ...costlyParts(file, found) } : item;
      },
    },
  };
};

/** Whether a character that can start a completion does not do so here, as the `:` of `let x:` does not. */
function isIdleTrigger(trigger: string | undefined, before: string): boolean {
  if (trigger === "(") return !/\b(?:pub|derive|cfg|repr|allow)\($/.test(before);
  return trigger === ":" ? !before.endsWith("::") : trigger === "." && before.endsWith("..");
}

function optionsOf(settings: Settings, snippets: boolean): CompletionOptions {
  const calls = settings.string("completion.callable.snippets");
  return {
    snippets,
    calls: calls === "none" ? "none" : calls === "add_parentheses" ? "parentheses" : "arguments",
    semicolons: settings.boolean("completion.addSemicolonToUnit", true),
    imports: settings.boolean("completion.autoimport.enable", true),
    selfMembers: settings.boolean("completion.autoself.enable", true),
    awaitedMembers: settings.boolean("completion.autoAwait.enable", true),
    iteratorMethods: settings.boolean("completion.autoIter.enable", true),
    postfix: settings.boolean("completion.postfix.enable", true),
    hideDeprecated: settings.boolean("completion.hideDeprecated", false),
    customSnippets: customSnippets(settings.value("completion.snippets.custom")),
  };
}

function customSnippets(setting: unknown): CustomSnippet[] | undefined {
  if (typeof setting !== "object" || setting === null) return undefined;
  const strings = (value: unknown) => [value].flat().filter((each) => typeof each === "string");
  return Object.values(setting).flatMap((entry: Record<string, unknown> | null) => {
    const { prefix, postfix, body, description, requires, scope } = entry ?? {};
    const shared = {
      body: strings(body).join("\n"),
      description: strings(description)[0],
      requires: strings(requires)[0],
    };
    const place = scope === "item" || scope === "type" ? scope : "expr";
    return [
      ...strings(prefix).map((trigger): CustomSnippet => ({ ...shared, trigger, place })),
      ...strings(postfix).map((trigger): CustomSnippet => ({ ...shared, trigger, place: "postfix" })),
    ];
  });
}
