/** The messages that are about projects rather than code. */
import { dirname } from "node:path/posix";
import type { CrateData } from "@ochre/hir";
import { findProjects } from "@ochre/project";
import { requireList, requireString } from "../protocol/errors.ts";
import type * as lsp from "../protocol/types.ts";
import { uriOfPath } from "../protocol/uri.ts";
import { folderPaths } from "../server/client.ts";
import type { Handlers } from "../server/family.ts";
import type { Server } from "../server/server.ts";
import { documentPath } from "../server/workspace.ts";
import { VERSION } from "../version.ts";
import type { ProjectLoader } from "./project_loader.ts";

const WATCHED = ["**/*.rs", "**/Cargo.toml", "**/Cargo.lock", "**/rust-project.json"];

interface InDocument {
  readonly textDocument?: lsp.TextDocumentIdentifier | null;
}

export function projectRequests(server: Server, loader: ProjectLoader): Handlers {
  const { client } = server;
  const pathIn = ({ textDocument }: InDocument) => documentPath(requireString(textDocument?.uri, "textDocument.uri"));

  return {
    capabilities: {
      textDocumentSync: { save: { includeText: false } },
      workspace: { workspaceFolders: { supported: true, changeNotifications: true } },
      experimental: { openCargoToml: true },
    },
    requests: {
      "rust-analyzer/reloadWorkspace": () => loader.reload(),
      "rust-analyzer/rebuildProcMacros": () => loader.reload(true),
      "rust-analyzer/memoryUsage": memoryUsage,

      "rust-analyzer/analyzerStatus"(params: InDocument): string {
        const path = params.textDocument ? pathIn(params) : undefined;
        return analyzerStatus(server, loader, path);
      },

      "experimental/openCargoToml"(params: InDocument): lsp.Location | undefined {
        const [source] = findProjects(pathIn(params));
        const file = source?.kind === "cargo" ? server.workspace.file(source.path) : undefined;
        const start = Math.max(0, file?.text.search(/^\[package\]/m) ?? 0);
        return file?.location({ start, end: start });
      },

      "rust-analyzer/fetchDependencyList"() {
        const libraries = server.database().crates.filter((crate) => crate.isLibrary).map(({ data }) => data);
        const folderOf = (crate: CrateData) => dirname(crate.package?.manifest ?? dirname(crate.rootFile));
        const crates = [...new Map(libraries.map((crate) => [folderOf(crate), crate]))];
        return {
          crates: crates.map(([folder, crate]) => (
            { name: crate.package?.name ?? crate.name, version: crate.package?.version, path: uriOfPath(folder) }
          )),
        };
      },
    },
    notifications: {
      initialized() {
        if (!client.capabilities.workspace?.didChangeWatchedFiles?.dynamicRegistration) return;
        if (server.settings.string("files.watcher") === "server") return;
        const registerOptions = { watchers: WATCHED.map((globPattern) => ({ globPattern })) };
        const registration = { id: "files", method: "workspace/didChangeWatchedFiles", registerOptions };
        client.request("client/registerCapability", { registrations: [registration] });
      },

      "workspace/didChangeWatchedFiles"({ changes }: lsp.DidChangeWatchedFilesParams) {
        loader.disk.changed(folderPaths(requireList(changes, "changes")));
      },

      "textDocument/didOpen"(params: InDocument) {
        const path = pathIn(params);
        if (server.workspace.documents.has(path)) {
          server.schedule("notice", "finding a project", () => loader.require(path));
        }
      },

      "textDocument/didSave": (params: InDocument) => loader.disk.changed([pathIn(params)]),

      "workspace/didChangeWorkspaceFolders"({ event }: lsp.DidChangeWorkspaceFoldersParams) {
        const removed = folderPaths(event?.removed);
        const kept = loader.folders.filter((folder) => !removed.includes(folder));
        loader.folders = [...new Set([...kept, ...folderPaths(event?.added)])];
        loader.reloadIfReconfigured();
      },
    },
    onStart: () => loader.reload(),
    onSettings: () => loader.reloadIfReconfigured(),
    onStop: () => loader.stop(),
  };
}

function memoryUsage(): string {
  const { rss, heapUsed, external } = Deno.memoryUsage();
  const [resident, heap, arrays] = [rss, heapUsed, external].map((bytes) => `${Math.round(bytes / 2 ** 20)} MiB`);
  return `Memory: ${resident} resident, ${heap} of objects, ${arrays} of arrays`;
}

function analyzerStatus(server: Server, loader: ProjectLoader, path: string | undefined): string {
  const section = (title: string, lines: readonly string[]) =>
    lines.length > 0 ? [`${title}:\n${lines.map((line) => line.replace(/^/gm, "  ")).join("\n")}`] : [];
  const near = path === undefined ? [] : server.workspace.database.cratesNear(path);
  const std = server.workspace.database.sysrootCrate("std")?.data.rootFile;
  return [
    `Ochre ${VERSION}${loader.isUntrusted ? ", untrusted" : ""}`,
    ...section("Projects", loader.projects.map(({ source, crates }) => `${source.path} (${crates.length} crates)`)),
    ...section("Standard library", std ? [std] : []),
    ...section("Problems", loader.status.problems.map(({ message }) => message)),
    ...section(
      "Crates near this file",
      near.map(({ data }) => `${data.name} (${data.rootFile}, edition ${data.edition})`),
    ),
    memoryUsage(),
    ...section(
      "Latest requests",
      server.latestRequests.map(({ method, milliseconds }) => `${milliseconds.toFixed(1).padStart(8)} ms  ${method}`),
    ),
  ].join("\n\n");
}
