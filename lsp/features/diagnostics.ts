/** Ochre's own diagnostics, pushed for the open documents and pulled for any file. */
import type * as lsp from "../protocol/types.ts";
import type { Family } from "../server/family.ts";
import type { Server } from "../server/server.ts";
import type { TextFile } from "../server/text_file.ts";

/** How long typing must pause before diagnostics begin. Work that the next key would stop is not worth starting. */
const PAUSE_MS = 40;

export const diagnostics: Family = (server) => {
  const { client, workspace, diagnostics: board } = server;
  /** The open documents whose diagnostics may be out of date. */
  const stale = new Set<string>();
  let timer: ReturnType<typeof setTimeout> | undefined;

  function renew(path: string): void {
    const file = workspace.documents.get(path);
    if (!file || !stale.has(path)) return;
    board.setOwn(file, diagnose(server, file));
    stale.delete(path);
  }

  function renewAll(changed?: string): void {
    for (const path of workspace.documents.keys()) stale.add(path);
    clearTimeout(timer);
    timer = setTimeout(() => {
      if (board.isPulled) {
        // The client asks again by itself after an edit.
        const canRefresh = client.capabilities.workspace?.diagnostics?.refreshSupport;
        if (canRefresh && !changed) client.request("workspace/diagnostic/refresh");
        return;
      }
      for (const path of [...workspace.documents.keys()].reverse()) {
        server.schedule("background", "diagnostics", () => renew(path));
      }
    }, PAUSE_MS);
  }

  return {
    capabilities: {
      diagnosticProvider: { identifier: "rust-analyzer", interFileDependencies: true, workspaceDiagnostics: false },
    },
    requests: {
      "textDocument/diagnostic": {
        background: true,
        followsEdits: true,
        handle(params: lsp.DocumentDiagnosticParams): lsp.FullDocumentDiagnosticReport {
          const file = server.file(params);
          const items = diagnose(server, file);
          board.notePull();
          if (file.version !== undefined) board.setOwn(file, items);
          return { kind: "full", items };
        },
      },
    },
    notifications: {
      "textDocument/didClose"({ textDocument }: lsp.DidCloseTextDocumentParams) {
        board.clearOwn(textDocument.uri);
      },
    },
    onChange: renewAll,
    onSettings: renewAll,
    onStop: () => clearTimeout(timer),
  };
};

function diagnose(server: Server, file: TextFile): lsp.Diagnostic[] {
  const { settings } = server;
  if (
    !settings.boolean("diagnostics.enable", true) || settings.strings("diagnostics.disabled")?.includes("syntax-error")
  ) return [];
  return server.tree(file).errors.map(({ range, message, related }) => ({
    range: file.range(range),
    severity: 1,
    code: "syntax-error",
    source: "ochre",
    message,
    relatedInformation: related.map(({ range, message }) => ({ location: file.location(range), message })),
  }));
}
