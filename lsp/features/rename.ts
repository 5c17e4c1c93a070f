/** Renaming, by name or by moving a module's file. */
import type { SourceChange } from "@ochre/assists";
import { RequestError, requireList, requireString } from "../protocol/errors.ts";
import type * as lsp from "../protocol/types.ts";
import { pathOfUri } from "../protocol/uri.ts";
import type { Family } from "../server/family.ts";
import { assists, ide } from "../server/modules.ts";
import { attempt, unlessRefused } from "../server/refusals.ts";
import type { Server } from "../server/server.ts";
import { missingOperation, workspaceEdit } from "../server/workspace_edit.ts";

const MODULE_FILES: lsp.FileOperationRegistrationOptions["filters"] = [
  { scheme: "file", pattern: { glob: "**/*.rs", matches: "file" } },
  { scheme: "file", pattern: { glob: "**", matches: "folder" } },
];

export const rename: Family = (server) => ({
  capabilities: {
    renameProvider: { prepareProvider: true },
    workspace: { fileOperations: { willRename: { filters: MODULE_FILES } } },
  },
  requests: {
    "textDocument/prepareRename"(params: lsp.PrepareRenameParams): lsp.Range {
      const { file, offset, semantics } = server.cursor(params);
      return file.range(unlessRefused(() => assists().prepareRename(semantics, file.path, offset)));
    },

    "textDocument/rename"(params: lsp.RenameParams): lsp.WorkspaceEdit {
      const name = requireString(params.newName, "newName");
      const { file, offset, semantics } = server.cursor(params);
      const change = attempt(() => assists().rename(semantics, file.path, offset, name));
      if (typeof change !== "string") return workspaceEdit(server, change);
      server.retryAfterBuild(file, offset);
      throw new RequestError(change);
    },

    /** The edits of several renames might overlap, so only a single move is followed. */
    "workspace/willRenameFiles"({ files }: lsp.RenameFilesParams): lsp.WorkspaceEdit | undefined {
      if (requireList(files, "files").length !== 1) return undefined;
      const [from, to] = [files[0]?.oldUri, files[0]?.newUri].map(pathOfUri);
      const change = from && to ? followMove(server, from, to) : undefined;
      return change && !missingOperation(server, change) ? workspaceEdit(server, change) : undefined;
    },
  },
});

/** What else must change when a module's file or folder takes a new name in the same place. */
function followMove(server: Server, from: string, to: string): SourceChange | undefined {
  const name = /([^/]*?)(\.rs)?$/.exec(to)?.[1] ?? "";
  const candidates = from.endsWith(".rs") ? [from] : [`${from}/mod.rs`, `${from}.rs`];
  const file = candidates.map((path) => server.workspace.file(path)).find(Boolean);
  if (!file) return undefined;
  const semantics = server.semantics(file);
  const [declaration] = ide().parentModule(semantics, file.path, file.text.length);
  if (!declaration || declaration.path === file.path) return undefined;
  const change = attempt(() => assists().rename(semantics, declaration.path, declaration.focus.start, name));
  if (typeof change === "string") {
    server.client.showOnce("warn", `The module keeps its old name: ${change}`);
    return undefined;
  }
  const others = change.moved.filter((move) => move.from !== from || move.to !== to);
  return others.length < change.moved.length ? { ...change, moved: others } : undefined;
}
