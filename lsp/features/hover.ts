/** What is under the pointer, the signature of the call being written, and where an item's docs are on the web. */
import type * as lsp from "../protocol/types.ts";
import type { Family } from "../server/family.ts";
import { ide } from "../server/modules.ts";
import { type CommandGroup, hoverActions } from "./hover_actions.ts";

/** rust-analyzer's clients may send a selection in place of the position. */
interface HoverParams {
  readonly textDocument: lsp.TextDocumentIdentifier;
  readonly position: lsp.Position | lsp.Range;
}

export const hover: Family = (server) => {
  const { hover, signatureHelp } = server.client.capabilities.textDocument ?? {};
  const plainText = hover?.contentFormat?.includes("markdown") === false;
  const signatureSupport = signatureHelp?.signatureInformation;
  return {
    capabilities: {
      hoverProvider: true,
      signatureHelpProvider: { triggerCharacters: ["(", ",", "<"] },
      experimental: { hoverRange: true, externalDocs: true },
    },
    requests: {
      "textDocument/hover"(params: HoverParams): lsp.Hover & { actions?: CommandGroup[] } | null {
        const file = server.file(params);
        const { settings } = server;
        const { position } = params;
        const count = (key: string) => settings.value(key) === null ? 0 : settings.number(key);
        const substitutions = settings.value("hover.maxSubstitutionLength");
        const place = (position as lsp.Range)?.start
          ? file.textRange(position as lsp.Range)
          : file.offset(position as lsp.Position);
        const found = ide().hover(server.semantics(file), file.path, place, {
          plainText,
          documentation: settings.boolean("hover.documentation.enable", true),
          keywords: settings.boolean("hover.documentation.keywords.enable", true),
          links: settings.boolean("hover.links.enable", true),
          fields: count("hover.show.fields"),
          variants: count("hover.show.enumVariants"),
          traitItems: count("hover.show.traitAssocItems"),
          substitutionLength: substitutions === "hide"
            ? 0
            : substitutions === null
            ? Infinity
            : settings.number("hover.maxSubstitutionLength"),
        });
        const isLacking = !found || found.text.includes("{unknown}");
        if (isLacking && typeof place === "number") server.retryAfterBuild(file, place);
        if (!found) return null;
        return {
          contents: { kind: plainText ? "plaintext" : "markdown", value: found.text },
          range: file.range(found.range),
          actions: hoverActions(server, file, found.range),
        };
      },

      "textDocument/signatureHelp"(params: lsp.SignatureHelpParams): lsp.SignatureHelp | null {
        const file = server.file(params);
        const help = ide().signatureHelp(server.semantics(file), file.path, file.offset(params.position));
        if (!help) return null;
        const { parameters, active } = help;
        const isBrief = server.settings.string("signatureInfo.detail") === "parameters";
        const base = isBrief ? parameters[0]?.start ?? 0 : 0;
        const docs = server.settings.boolean("signatureInfo.documentation.enable", true)
          ? help.documentation
          : undefined;
        const takesMarkdown = signatureSupport?.documentationFormat?.includes("markdown") !== false;
        const signature: lsp.SignatureInformation = {
          label: isBrief ? help.label.slice(base, parameters.at(-1)?.end ?? 0) : help.label,
          documentation: docs && (takesMarkdown ? { kind: "markdown", value: docs } : docs),
          parameters: parameters.map(({ start, end }) => ({
            label: signatureSupport?.parameterInformation?.labelOffsetSupport
              ? [start - base, end - base]
              : help.label.slice(start, end),
          })),
          activeParameter: active,
        };
        return { signatures: [signature], activeSignature: 0, activeParameter: active };
      },

      "experimental/externalDocs"(params: lsp.TextDocumentPositionParams) {
        const file = server.file(params);
        const web = ide().externalDocs(server.semantics(file), file.path, file.offset(params.position));
        return server.client.hasExtension("localDocs") ? { web } : web ?? null;
      },
    },
  };
};
