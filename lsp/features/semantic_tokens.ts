/** Semantic tokens: in full, for a range, or as the difference from the last answer. */
import type { HighlightedRange, HighlightModifier, HighlightType } from "@ochre/ide";
import type { TextRange } from "@ochre/syntax";
import type * as lsp from "../protocol/types.ts";
import type { Family } from "../server/family.ts";
import { ide } from "../server/modules.ts";
import type { Settings } from "../server/settings.ts";
import type { TextFile } from "../server/text_file.ts";

// deno-fmt-ignore
const STANDARD_TYPES: readonly HighlightType[] = [
  "comment", "decorator", "enumMember", "enum", "function", "interface", "keyword", "macro", "method", "namespace",
  "number", "operator", "parameter", "property", "string", "struct", "typeParameter", "variable", "type",
];

/** The types that the protocol does not define, each with the one that stands in for it if any does. */
// deno-fmt-ignore
const EXTRA_TYPES: Partial<Record<HighlightType, HighlightType | undefined>> = {
  angle: undefined, arithmetic: "operator", attributeBracket: "decorator", attribute: "decorator", bitwise: "operator",
  boolean: "keyword", brace: undefined, bracket: undefined, builtinAttribute: "decorator", builtinType: "type",
  character: "string", colon: undefined, comma: undefined, comparison: "operator", constParameter: "typeParameter",
  const: "variable", deriveHelper: "decorator", derive: "decorator", dot: "operator", escapeSequence: "string",
  formatSpecifier: "string", generic: undefined, invalidEscapeSequence: "string", label: undefined, lifetime: undefined,
  logical: "operator", macroBang: "macro", negation: "operator", parenthesis: undefined, procMacro: "macro",
  punctuation: undefined, selfKeyword: "keyword", selfTypeKeyword: "keyword", semicolon: undefined, static: "variable",
  toolModule: "decorator", typeAlias: "type", union: "type", unresolvedReference: undefined,
};
const TYPES = [...STANDARD_TYPES, ...Object.keys(EXTRA_TYPES) as HighlightType[]];

// deno-fmt-ignore
const MODIFIERS: readonly HighlightModifier[] = [
  "async", "documentation", "declaration", "static", "defaultLibrary", "deprecated", "associated", "attribute",
  "callable", "constant", "consuming", "controlFlow", "crateRoot", "injected", "intraDocLink", "library", "macro",
  "mutable", "procMacro", "public", "reference", "trait", "unsafe",
];
const MODIFIER_BITS = new Map(MODIFIERS.map((modifier, bit) => [modifier, 1 << bit]));
/** The bits of the modifiers that the protocol defines. */
const STANDARD_BITS = (1 << MODIFIERS.indexOf("associated")) - 1;
const OPERATOR = /^(?:operator|arithmetic|bitwise|comparison|logical|negation|dot)$/;
const PUNCTUATION = /^(?:punctuation|angle|brace|bracket|colon|comma|parenthesis|semicolon)$/;
/** How many numbers each token takes. */
const STRIDE = 5;

export const semanticTokens: Family = (server) => {
  const latest = new Map<string, { resultId: string; data: Uint32Array }>();
  let lastId = 0;
  const tokensOf = (file: TextFile, range?: TextRange) =>
    encode(file, ide().highlight(server.semantics(file), file.path, range), server.settings);
  const remember = (file: TextFile, data: number[]) => {
    const resultId = String(++lastId);
    if (file.version !== undefined) latest.set(file.uri, { resultId, data: Uint32Array.from(data) });
    return resultId;
  };
  const refresh = () => {
    if (server.client.capabilities.workspace?.semanticTokens?.refreshSupport) {
      server.client.request("workspace/semanticTokens/refresh");
    }
  };
  return {
    capabilities: {
      semanticTokensProvider: {
        legend: { tokenTypes: TYPES, tokenModifiers: [...MODIFIERS] },
        range: true,
        full: { delta: true },
      },
    },
    requests: {
      "textDocument/semanticTokens/full": {
        background: true,
        handle(params: lsp.SemanticTokensParams): lsp.SemanticTokens {
          const file = server.file(params);
          const data = tokensOf(file);
          return { resultId: remember(file, data), data };
        },
      },
      "textDocument/semanticTokens/full/delta": {
        background: true,
        handle(params: lsp.SemanticTokensDeltaParams): lsp.SemanticTokens | lsp.SemanticTokensDelta {
          const file = server.file(params);
          const before = latest.get(file.uri);
          const data = tokensOf(file);
          const resultId = remember(file, data);
          return before && before.resultId === params.previousResultId
            ? { resultId, edits: difference(before.data, data) }
            : { resultId, data };
        },
      },
      "textDocument/semanticTokens/range": {
        background: true,
        handle(params: lsp.SemanticTokensRangeParams): lsp.SemanticTokens {
          const file = server.file(params);
          return { data: tokensOf(file, file.textRange(params.range)) };
        },
      },
    },
    notifications: {
      "textDocument/didClose": (params: lsp.DidCloseTextDocumentParams) => void latest.delete(params.textDocument?.uri),
    },
    onChange: (path) => path === undefined ? refresh() : undefined,
    onSettings: refresh,
  };
};

/** The type that the user's settings turn a type into, if they let it be shown. */
function shownType(type: HighlightType, settings: Settings): HighlightType | undefined {
  const isOn = (key: string, otherwise: boolean) => settings.boolean(`semanticHighlighting.${key}`, otherwise);
  if (type === "comment" || type === "string") return isOn(`${type}s.enable`, true) ? type : undefined;
  if (type === "macroBang" && !isOn("punctuation.separate.macro.bang", false)) return "macro";
  for (const [general, family] of [["operator", OPERATOR], ["punctuation", PUNCTUATION]] as const) {
    if (!family.test(type)) continue;
    if (!isOn(`${general}.enable`, general === "operator")) return undefined;
    if (!isOn(`${general}.specialization.enable`, false)) type = general;
  }
  return type in EXTRA_TYPES && !isOn("nonStandardTokens", true) ? EXTRA_TYPES[type] : type;
}

function encode(file: TextFile, ranges: readonly HighlightedRange[], settings: Settings): number[] {
  const numbers = new Map(TYPES.map((type) => [type, TYPES.indexOf(shownType(type, settings)!)]));
  const mask = settings.boolean("semanticHighlighting.nonStandardTokens", true) ? -1 : STANDARD_BITS;
  const data: number[] = [];
  let last: lsp.Position = { line: 0, character: 0 };
  const push = (start: lsp.Position, end: lsp.Position, type: number, bits: number) => {
    const length = end.character - start.character;
    if (length <= 0) return;
    data.push(
      start.line - last.line,
      start.character - (start.line === last.line ? last.character : 0),
      length,
      type,
      bits,
    );
    last = start;
  };
  for (const range of ranges) {
    const type = numbers.get(range.type) ?? -1;
    if (type < 0) continue;
    let bits = 0;
    for (const modifier of range.modifiers) bits |= MODIFIER_BITS.get(modifier)! & mask;
    let start = file.position(range.start);
    const end = file.position(range.end);
    // Few clients take a token that spans lines.
    for (; start.line < end.line; start = { line: start.line + 1, character: 0 }) {
      push(start, file.position(file.lines.lineEnd(start.line)), type, bits);
    }
    push(start, end, type, bits);
  }
  return data;
}

/** One edit that replaces whole tokens, between what the two lists start and end with alike. */
function difference(before: Uint32Array, after: number[]): lsp.SemanticTokensEdit[] {
  const shorter = Math.min(before.length, after.length);
  let start = 0;
  while (start < shorter && before[start] === after[start]) start++;
  if (start === before.length && start === after.length) return [];
  start -= start % STRIDE;
  let kept = 0;
  while (kept < shorter - start && before[before.length - 1 - kept] === after[after.length - 1 - kept]) kept++;
  kept -= kept % STRIDE;
  return [{ start, deleteCount: before.length - kept - start, data: after.slice(start, after.length - kept) }];
}
