/** Ochre's own diagnostics, pushed for the open documents and pulled for any file. */
import { Cancelled } from "@ochre/hir";
import type * as lsp from "../protocol/types.ts";
import type { Family } from "../server/family.ts";
import { ownDiagnostics, syntaxDiagnostics } from "../server/own_diagnostics.ts";

/** How long typing must pause before diagnostics begin. Work that the next key would stop is not worth starting. */
const PAUSE_MS = 40;
/** The same for the documents that were not edited themselves. */
const LONG_PAUSE_MS = 250;

export const diagnostics: Family = (server) => {
  const { client, workspace, diagnostics: board } = server;
  /** The open documents whose diagnostics may be out of date. */
  const stale = new Set<string>();
  let timers: ReturnType<typeof setTimeout>[] = [];

  function renew(path: string): void {
    const file = workspace.documents.get(path);
    if (!file || !stale.has(path)) return;
    try {
      board.setOwn(file, ownDiagnostics(server, file));
      stale.delete(path);
    } catch (error) {
      if (error instanceof Cancelled) throw error;
      // Syntax errors need not wait for the project. An empty list would claim that there is nothing else.
      const errors = syntaxDiagnostics(server, file);
      if (errors.length > 0 || board.hasOwn(path)) board.setOwn(file, errors);
      throw error;
    }
  }

  function scheduleAfter(milliseconds: number, paths: readonly string[]): ReturnType<typeof setTimeout> {
    return setTimeout(() => {
      for (const path of paths) server.schedule("idle", "diagnostics", () => renew(path));
    }, milliseconds);
  }

  function renewAll(changed?: string): void {
    timers.forEach(clearTimeout);
    if (board.isPulled) {
      // The client asks again by itself after an edit.
      const canRefresh = client.capabilities.workspace?.diagnostics?.refreshSupport;
      if (canRefresh && changed === undefined) client.request("workspace/diagnostic/refresh");
      return;
    }
    const paths = [...workspace.documents.keys()].reverse();
    for (const path of paths) stale.add(path);
    const isUrgent = (path: string) => changed === undefined || !board.isCurrent(path);
    timers = [scheduleAfter(PAUSE_MS, paths.filter(isUrgent)), scheduleAfter(LONG_PAUSE_MS, paths)];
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
          const items = ownDiagnostics(server, file);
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
    onStop: () => timers.forEach(clearTimeout),
  };
};
