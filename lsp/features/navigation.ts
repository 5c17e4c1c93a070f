/** Going from a name to a declaration. */
import type { Target } from "@ochre/ide";
import type * as lsp from "../protocol/types.ts";
import type { Family } from "../server/family.ts";
import { navigationOnly } from "../server/modules.ts";

export const navigation: Family = (server) => {
  const supported = server.client.capabilities.textDocument;

  function locations(targets: readonly Target[], asLinks = false, origin?: lsp.Range) {
    return targets.map(({ path, range, focus }): lsp.Location | lsp.LocationLink => {
      const file = server.fileAt(path);
      if (!asLinks) return file.location(focus);
      const [targetRange, targetSelectionRange] = [file.range(range), file.range(focus)];
      return { originSelectionRange: origin, targetUri: file.uri, targetRange, targetSelectionRange };
    });
  }

  const goTo =
    (feature: "definition" | "declaration" | "typeDefinition" | "implementations", asLinks?: boolean) =>
    (params: lsp.TextDocumentPositionParams) => {
      const { file, offset, semantics } = server.cursor(params);
      const found = navigationOnly()[feature](semantics, file.path, offset);
      if (!found?.targets.length) server.retryAfterBuild(file, offset);
      return found && locations(found.targets, asLinks, file.range(found.origin));
    };

  return {
    capabilities: {
      definitionProvider: true,
      declarationProvider: true,
      typeDefinitionProvider: true,
      implementationProvider: true,
      experimental: { parentModule: true },
    },
    requests: {
      "textDocument/definition": goTo("definition", supported?.definition?.linkSupport),
      "textDocument/declaration": goTo("declaration", supported?.declaration?.linkSupport),
      "textDocument/typeDefinition": goTo("typeDefinition", supported?.typeDefinition?.linkSupport),
      "textDocument/implementation": goTo("implementations", supported?.implementation?.linkSupport),

      "experimental/parentModule"(params: lsp.TextDocumentPositionParams) {
        const { file, offset, semantics } = server.cursor(params);
        const asLinks = supported?.definition?.linkSupport;
        const parents = navigationOnly().parentModule(semantics, file.path, offset);
        if (parents.length > 0) return locations(parents, asLinks);
        // Above a crate's root is its manifest.
        const path = semantics.database.crates.find(({ data }) => data.rootFile === file.path)?.data.package?.manifest;
        const range = { start: 0, end: 0 };
        return locations(path ? [{ path, range, focus: range, name: "Cargo.toml", kind: "file" }] : [], asLinks);
      },
    },
  };
};
