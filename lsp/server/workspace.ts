/** What is being analysed: the open documents, and the database that they lie over. */
import { type CrateData, Database, type Host } from "@ochre/hir";
import type { ColumnUnit } from "@ochre/syntax";
import { pathOfUri, uriOfPath } from "../protocol/uri.ts";
import { TextFile } from "./text_file.ts";

/** The folder in which documents that are not files, such as unsaved buffers, are taken to be. */
const UNSAVED_FOLDER = "/.ochre-unsaved/";

/** The path by which analysis knows a document. */
export function documentPath(uri: string): string {
  return pathOfUri(uri) ?? `${UNSAVED_FOLDER}${encodeURIComponent(uri.toWellFormed())}.rs`;
}

export function isUnsaved(path: string): boolean {
  return path.startsWith(UNSAVED_FOLDER);
}

export interface WorkspaceOptions {
  readonly unit: ColumnUnit;
  /** The host until there are crates. */
  readonly host: Host;
  isCancelled(): boolean;
  /** `path` is set when one open document has changed. */
  onChange(path?: string): void;
}

export class Workspace {
  readonly #documents = new Map<string, TextFile>();
  /** Other files, kept with their lines indexed until the answer in progress has been sent. */
  readonly #unopened = new Map<string, TextFile>();
  readonly #options: WorkspaceOptions;
  #database: Database;
  #revision = 0;

  constructor(options: WorkspaceOptions) {
    this.#options = options;
    this.#database = this.#createDatabase([], options.host);
  }

  /** The database as it stands, with no crates while the first project loads. Features use `server.semantics`. */
  get database(): Database {
    return this.#database;
  }

  /** A number that grows whenever an answer might change. */
  get revision(): number {
    return this.#revision;
  }

  /** The open documents by path, the least recently changed first. */
  get documents(): ReadonlyMap<string, TextFile> {
    return this.#documents;
  }

  /** The open document, or else the file as analysis sees it. */
  file(path: string): TextFile | undefined {
    const known = this.#documents.get(path) ?? this.#unopened.get(path);
    if (known) return known;
    const text = this.#database.file(path).text();
    if (text === undefined) return undefined;
    const file = new TextFile(path, uriOfPath(path), text, undefined, this.#options.unit);
    if (this.#unopened.size === 0) queueMicrotask(() => this.#unopened.clear());
    this.#unopened.set(path, file);
    return file;
  }

  /** A path's URI, spelled as the client spells it if the file is open. */
  uri(path: string): string {
    return this.#documents.get(path)?.uri ?? uriOfPath(path);
  }

  setDocument(uri: string, text: string, version: number): void {
    const path = documentPath(uri);
    this.#documents.delete(path);
    this.#documents.set(path, new TextFile(path, uri, text, version, this.#options.unit));
    this.#database.setFileText(path, text);
    this.#changed(path);
  }

  closeDocument(path: string): void {
    this.#documents.delete(path);
    this.#database.setFileText(path, undefined);
    this.#changed(path);
  }

  /** Notes that files or folders were created, changed or deleted on disk. */
  filesChanged(paths: readonly string[]): void {
    const unopened = paths.filter((path) => !this.#documents.has(path));
    for (const path of unopened) this.#database.fileChanged(path);
    if (unopened.length > 0) this.#changed();
  }

  /** Starts afresh with another crate graph. */
  setCrates(crates: readonly CrateData[], host: Host): void {
    this.#database = this.#createDatabase(crates, host);
    for (const { path, text } of this.#documents.values()) this.#database.setFileText(path, text);
    this.#changed();
  }

  #createDatabase(crates: readonly CrateData[], host: Host): Database {
    return new Database(crates, {
      readFile: (path) => host.readFile(path),
      whyUnreadable: (path) => host.whyUnreadable?.(path),
      hasFile: (path) => host.hasFile?.(path) ?? false,
      listFolder: (path) => host.listFolder?.(path) ?? [],
      isCancelled: this.#options.isCancelled,
      procMacros: host.procMacros,
      cache: host.cache,
    });
  }

  #changed(path?: string): void {
    this.#revision++;
    this.#unopened.clear();
    this.#options.onChange(path);
  }
}
