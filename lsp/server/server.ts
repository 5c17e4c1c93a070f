/** The context that every family of features is written against. */
import { type Database, type Host, Semantics } from "@ochre/hir";
import { editBetween, type Edition, Kind, parse, reparse, type Tree } from "@ochre/syntax";
import { RequestError, requireString } from "../protocol/errors.ts";
import type * as lsp from "../protocol/types.ts";
import type { Client } from "./client.ts";
import { DiagnosticBoard } from "./diagnostic_board.ts";
import type { Family, Handlers } from "./family.ts";
import type { Log } from "./log.ts";
import type { Lane, Scheduler } from "./scheduler.ts";
import { Settings } from "./settings.ts";
import type { TextFile } from "./text_file.ts";
import { documentPath, Workspace } from "./workspace.ts";

/** What differs from one platform to another. */
export interface Environment {
  readonly log: Log;
  /** Reads files until a project has loaded. */
  readonly host: Host;
  /** Starts finding projects, whose crates it then hands to `server.workspace`. */
  projects(server: Server): Projects;
}

/** The source of crates. Its methods run within jobs, and throw `Suspended` until they can answer. */
export interface Projects {
  /** Returns once the database has the crates that `path` may be in, and those of every workspace folder. */
  require(path: string | undefined): void;
  /** Returns once no build script is running. */
  requireBuilt?(): void;
  edition(path: string): Edition;
  /** The features that need this platform. */
  readonly families?: readonly Family[];
}

const NAMING: readonly Kind[] = [Kind.IDENT, Kind.DOT, Kind.COLON2];

/** One answered request, for `analyzerStatus`. */
export interface RequestRecord {
  readonly method: string;
  readonly milliseconds: number;
}

export class Server {
  readonly log: Log;
  readonly workspace: Workspace;
  readonly diagnostics: DiagnosticBoard;
  readonly handlers: readonly Handlers[] = [];
  /** Oldest first. */
  readonly latestRequests: RequestRecord[] = [];
  readonly #scheduler: Scheduler;
  readonly #projects: Projects;
  readonly #initialOptions: unknown;
  #settings: Settings;
  /** The tree last asked for. Requests come in bursts about one file, so one is enough. */
  #parsed: { path: string; tree: Tree } | undefined;
  #isStopped = false;

  constructor(
    readonly client: Client,
    initialOptions: unknown,
    scheduler: Scheduler,
    environment: Environment,
    families: readonly Family[],
  ) {
    this.log = environment.log;
    this.#scheduler = scheduler;
    this.#initialOptions = initialOptions;
    this.#settings = new Settings(initialOptions);
    this.workspace = new Workspace({
      unit: client.unit,
      host: environment.host,
      isCancelled: () => scheduler.shouldStop(),
      onChange: (path) => this.#tellFamilies((handlers) => handlers.onChange?.(path)),
    });
    this.diagnostics = new DiagnosticBoard(client, this.workspace);
    this.#projects = environment.projects(this);
    this.handlers = [...families, ...this.#projects.families ?? []].map((family) => family(this));
  }

  get settings(): Settings {
    return this.#settings;
  }

  /** Lays the client's current `rust-analyzer` section over the one that it started with. */
  configure(section: unknown): void {
    this.#settings = new Settings(this.#initialOptions, section);
    this.#tellFamilies((handlers) => handlers.onSettings?.());
  }

  /** The file that a request is about. It need not be open. */
  file(params: { readonly textDocument: lsp.TextDocumentIdentifier }): TextFile {
    return this.fileAt(documentPath(requireString(params.textDocument?.uri, "textDocument.uri")));
  }

  /** The file at a path, to convert offsets in it. */
  fileAt(path: string): TextFile {
    const file = this.workspace.file(path);
    if (file) return file;
    const reason = this.workspace.database.host.whyUnreadable?.(path);
    throw new RequestError(reason ?? `cannot read ${path}: there is no such file`);
  }

  edition(file: TextFile): Edition {
    return this.#projects.edition(file.path);
  }

  /** A file's syntax, for features that need no meaning. It does not wait for the project to load. */
  tree(file: TextFile): Tree {
    const edition = this.edition(file);
    const last = this.#parsed?.path === file.path && this.#parsed.tree.edition === edition && this.#parsed.tree;
    if (last && last.text === file.text) return last;
    const tree = last ? reparse(last, editBetween(last.text, file.text)) : parse(file.text, { edition });
    this.#parsed = { path: file.path, tree };
    return tree;
  }

  /** The database, once the file's project, or with no file every workspace folder, has loaded. */
  database(file?: TextFile): Database {
    this.#projects.require(file?.path);
    return this.workspace.database;
  }

  /** The way to meaning for one request. It waits as `database` does. */
  semantics(file?: TextFile): Semantics {
    return new Semantics(this.database(file));
  }

  /** What a request about a position needs. It waits as `database` does. */
  cursor(params: lsp.TextDocumentPositionParams): { file: TextFile; offset: number; semantics: Semantics } {
    const file = this.file(params);
    return { file, offset: file.offset(params.position), semantics: this.semantics(file) };
  }

  /**
   * For a request that has found nothing. If it is about a name or a member, and build scripts are running, it waits for them and
   * runs again, since the name may be one that they or a procedural macro make.
   */
  retryAfterBuild(file: TextFile, offset: number): void {
    if (this.tree(file).tokensAt(offset).some(({ kind }) => NAMING.includes(kind))) this.#projects.requireBuilt?.();
  }

  /** Queues work that no request asked for. Like a handler, it may be unwound and run again. */
  schedule(lane: Lane, name: string, work: () => void): void {
    this.#scheduler.add({
      lane,
      run: () => this.workspace.database.run(work),
      fail: (error) => this.reportFailure(name, error),
      isDropped: () => this.#isStopped,
    });
  }

  /** Logs an exception that no request carries back. One that is a bug is shown to the user too. */
  reportFailure(name: string, error: unknown): void {
    if (error instanceof RequestError) return this.log("warn", `${name}: ${error.message}`);
    this.log("error", `${name}: ${error instanceof Error && error.stack || error}`);
    this.client.showOnce("error", `Ochre failed in ${name}: ${error}. This is a bug; its log has the details.`);
  }

  start(): void {
    this.#tellFamilies((handlers) => handlers.onStart?.());
  }

  stop(): void {
    if (this.#isStopped) return;
    this.#isStopped = true;
    this.#tellFamilies((handlers) => handlers.onStop?.());
  }

  #tellFamilies(tell: (handlers: Handlers) => void): void {
    for (const handlers of this.handlers) {
      try {
        tell(handlers);
      } catch (error) {
        this.reportFailure("following a change", error);
      }
    }
  }
}
