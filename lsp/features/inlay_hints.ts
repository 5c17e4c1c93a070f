/** Inlay hints. Their links and edits are worked out only when the client asks for one hint's. */
import type { HintOptions, InlayHint } from "@ochre/ide";
import type * as lsp from "../protocol/types.ts";
import type { Family } from "../server/family.ts";
import { ide } from "../server/modules.ts";
import type { Settings } from "../server/settings.ts";
import type { TextFile } from "../server/text_file.ts";

const KINDS = { type: 1, parameter: 2, other: undefined } as const;

export const inlayHints: Family = (server) => {
  const { textDocument, workspace } = server.client.capabilities;
  const resolves = textDocument?.inlayHint?.resolveSupport?.properties ?? [];
  const hasLinks = resolves.includes("label.location");
  const refresh = () => {
    if (workspace?.inlayHint?.refreshSupport) server.client.request("workspace/inlayHint/refresh");
  };
  const convert = (file: TextFile, { offset, kind, parts, padding, edit }: InlayHint): lsp.InlayHint => ({
    position: file.position(offset),
    kind: KINDS[kind],
    label: hasLinks
      ? parts.map(({ text, target }) => ({
        value: text,
        location: target && server.fileAt(target.path).location(target),
      }))
      : labelOf(parts),
    paddingLeft: padding === "left",
    paddingRight: padding === "right",
    textEdits: edit && [file.textEdit(edit)],
    data: resolves.length > 0 ? { textDocument: { uri: file.uri } } : undefined,
  });
  return {
    capabilities: { inlayHintProvider: { resolveProvider: true } },
    requests: {
      "textDocument/inlayHint": {
        background: true,
        handle(params: lsp.InlayHintParams) {
          const file = server.file(params);
          return ide().inlayHints(
            server.semantics(file),
            file.path,
            file.textRange(params.range),
            optionsOf(server.settings),
          )
            .map((hint) => convert(file, hint));
        },
      },

      "inlayHint/resolve"(hint: lsp.InlayHint): lsp.InlayHint {
        if (!hint.data) return hint;
        const file = server.file(hint.data);
        const offset = file.offset(hint.position);
        const label = Array.isArray(hint.label) ? hint.label.map((part) => part?.value).join("") : hint.label;
        const options = { ...optionsOf(server.settings), details: true };
        const found = ide().inlayHints(server.semantics(file), file.path, { start: offset, end: offset }, options)
          .find(({ parts }) => labelOf(parts) === label);
        return found ? convert(file, found) : hint;
      },
    },
    onChange: (path) => path === undefined ? refresh() : undefined,
    onSettings: refresh,
  };
};

function labelOf(parts: InlayHint["parts"]): string {
  return parts.map(({ text }) => text).join("");
}

function optionsOf(settings: Settings): HintOptions {
  const isOn = (key: string, otherwise = false) => settings.boolean(`inlayHints.${key}`, otherwise);
  /** Several settings take `true` for `always`. */
  const choice = <Partly>(key: string, word: string, partly: Partly) => {
    const value = settings.value(`inlayHints.${key}.enable`);
    return value === "always" || value === true ? "all" as const : value === word ? partly : undefined;
  };
  return {
    types: isOn("typeHints.enable", true),
    parameters: isOn("parameterHints.enable", true),
    chains: isOn("chainingHints.enable", true),
    closingBraceLines: isOn("closingBraceHints.enable", true)
      ? settings.number("inlayHints.closingBraceHints.minLines")
      : Infinity,
    maxLength: settings.value("inlayHints.maxLength") === null ? Infinity : settings.number("inlayHints.maxLength"),
    colons: isOn("renderColons", true),
    hideNamedConstructors: isOn("typeHints.hideNamedConstructor"),
    hideClosureInitialization: isOn("typeHints.hideClosureInitialization"),
    hideClosureParameters: isOn("typeHints.hideClosureParameter"),
    hideInferredTypes: isOn("typeHints.hideInferredTypes"),
    closureResults: choice("closureReturnTypeHints", "with_block", "withBlock" as const),
    closureCaptures: isOn("closureCaptureHints.enable"),
    bindingModes: isOn("bindingModeHints.enable"),
    discriminants: choice("discriminantHints", "fieldless", "fieldless" as const),
    exclusiveRanges: isOn("rangeExclusiveHints.enable"),
    adjustments: choice("expressionAdjustmentHints", "reborrow", undefined) === "all",
    elidedLifetimes: choice("lifetimeElisionHints", "skip_trivial", "nontrivial" as const),
    genericParameters: (["type", "const", "lifetime"] as const)
      .filter((sort) => isOn(`genericParameterHints.${sort}.enable`, sort === "const")),
  };
}
