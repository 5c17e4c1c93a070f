/** The inputs of analysis: a fixed crate graph, and files that are read when first needed. */
import type { Edition } from "@ochre/syntax";
import { withCancellation } from "./cancellation.ts";
import type { CrateData, Host, LibraryCache } from "./inputs.ts";
import { folderOf } from "./paths.ts";
import { Input, isIdle, type Keyed } from "./query.ts";
import { Store } from "./store.ts";

/** A node of the crate graph. */
export class Crate implements Keyed {
  /** For the query engine. */
  memos: unknown = undefined;
  private options: ReadonlySet<string> | undefined = undefined;
  private edges: ReadonlyMap<string, Crate> | undefined = undefined;

  /** Made by a `Database`. */
  constructor(readonly database: Database, readonly data: CrateData) {}

  /** Whether the crate is read-only. */
  get isLibrary(): boolean {
    return this.data.origin !== "workspace";
  }

  /** The `cfg` options that hold. */
  get cfg(): ReadonlySet<string> {
    return this.options ??= new Set(this.data.cfg);
  }

  /** The declared dependencies, by the names that this crate knows them by. */
  get dependencies(): ReadonlyMap<string, Crate> {
    return this.edges ??= new Map(this.data.dependencies.flatMap(({ name, crate }) => {
      const found = this.database.crate(crate);
      return found ? [[name, found]] : [];
    }));
  }
}

/** A path, whether or not a file is there. */
export class SourceFile implements Keyed {
  /** For the query engine. */
  memos: unknown = undefined;
  /** A library file has no input: its text is read again when needed, and kept only by its trees. */
  input: Input<string | undefined> | undefined = undefined;

  /** Made by a `Database`. */
  constructor(readonly database: Database, readonly path: string, readonly isLibrary: boolean) {}

  /** Whether there is such a file. */
  exists(): boolean {
    const { database, path } = this;
    return this.isLibrary && database.host.hasFile?.(path) || this.text() !== undefined;
  }

  /** The text, or `undefined` if there is no such file. */
  text(): string | undefined {
    if (this.isLibrary) return this.database.readFile(this.path);
    return (this.input ??= new Input(this.database.readFile(this.path))).get();
  }
}

/** The bounded stores. Trees weigh their text's length, and bodies their number of expressions. */
export class Stores {
  /** Library files without their bodies, and library macros' expansions. */
  readonly outlines: Store = new Store(3_000_000, "eager");
  /** The texts of library files, from which single items are parsed. */
  readonly texts: Store = new Store(3_000_000, "eager");
  /** The trees that features are handed. */
  readonly trees: Store = new Store(4_000_000, "recent");
  /** The file whose whole tree was the last to be asked for, and so is most likely at hand. */
  latestTree: SourceFile | undefined = undefined;
  /** Lowered bodies, and what was inferred about them. */
  readonly bodies: Store = new Store(150_000, "together");
}

/** A set of crates and their files, with everything that has been worked out about them. */
export class Database {
  /** The bounded stores. */
  stores: Stores = new Stores();
  private cratesById = new Map<string, Crate>();
  private sysroot = new Map<string, Crate>();
  private cratesByFolder = new Map<string, Crate[]>();
  private generatedFolders = new Set<string>();
  private files = new Map<string, SourceFile>();
  private readonly overlays = new Map<string, string>();
  /** The library files whose text differs from the host's. */
  private readonly editedLibraries = new Set<string>();
  private running = 0;

  /** Reads nothing yet. To change the crate graph, make a new database. */
  constructor(private readonly graph: readonly CrateData[], readonly host: Host) {
    this.reset();
  }

  /** Every crate, in the order given. */
  get crates(): Crate[] {
    return [...this.cratesById.values()];
  }

  /** The host's cache. It knows only the host's texts, so it is set aside while a library's file is being edited. */
  get cache(): LibraryCache | undefined {
    return this.editedLibraries.size === 0 ? this.host.cache : undefined;
  }

  /** The crate with this `id`. */
  crate(id: string): Crate | undefined {
    return this.cratesById.get(id);
  }

  /** `core`, `alloc`, `std` and their like. */
  sysrootCrate(name: string): Crate | undefined {
    return this.sysroot.get(name);
  }

  /** The file at `path`, which need not exist. */
  file(path: string): SourceFile {
    let file = this.files.get(path);
    if (!file) this.files.set(path, file = new SourceFile(this, path, this.isLibraryPath(path)));
    return file;
  }

  /** The crates whose folders hold `path`, nearest first: those that most likely include it. */
  cratesNear(path: string): Crate[] {
    const near = new Set<Crate>();
    for (const folder of foldersAbove(path)) this.cratesByFolder.get(folder)?.forEach((crate) => near.add(crate));
    return [...near];
  }

  /** The edition that a file most likely has, found without reading anything. */
  editionNear(path: string): Edition {
    return this.cratesNear(path)[0]?.data.edition ?? 2024;
  }

  /** The text that was set for `path`, else the host's. */
  readFile(path: string): string | undefined {
    return this.overlays.get(path) ?? this.host.readFile(path);
  }

  /** Whether a text has been set for `path`, as it is for a file that is open in an editor. */
  hasOwnText(path: string): boolean {
    return this.overlays.has(path);
  }

  /** Sets a file's text, in place of the host's. With `undefined`, the host's text holds again. */
  setFileText(path: string, text: string | undefined): void {
    const file = this.file(path);
    const before = file.isLibrary ? this.readFile(path) : undefined;
    if (file.isLibrary && text !== undefined && text !== this.host.readFile(path)) this.editedLibraries.add(path);
    else this.editedLibraries.delete(path);
    if (text === undefined) this.overlays.delete(path);
    else this.overlays.set(path, text);
    if (!file.isLibrary) file.input?.set(this.readFile(path));
    else if (before !== this.readFile(path)) this.reset();
  }

  /**
   * Runs `work` as if workspace files had other texts, and then puts everything back. Only plain data may be carried
   * in or out, since the items and bodies that the texts touch are made anew both times.
   */
  withTexts<T>(texts: ReadonlyMap<string, string>, work: () => T): T {
    const paths = [...texts.keys()].filter((path) => !this.file(path).isLibrary);
    const before = paths.map((path) => ({ path, overlay: this.overlays.get(path), text: this.file(path).text() }));
    for (const path of paths) this.setFileText(path, texts.get(path));
    try {
      return work();
    } finally {
      for (const { path, overlay, text } of before) {
        if (overlay === undefined) this.overlays.delete(path);
        else this.overlays.set(path, overlay);
        this.file(path).input?.set(text);
      }
    }
  }

  /** Notes that the host's file was created, changed or deleted. For a folder, every file below it is read again. */
  fileChanged(path: string): void {
    const known = this.files.get(path);
    if (known?.isLibrary) return this.reset();
    for (const file of known ? [known] : this.files.values()) {
      if (known || file.path.startsWith(`${path}/`)) file.input?.set(this.readFile(file.path));
    }
  }

  /**
   * Runs one request. The host's `isCancelled` is polled meanwhile, and the stores are trimmed afterwards, so nodes
   * and locals from one run must not be carried into another.
   */
  run<T>(work: () => T): T {
    this.running++;
    try {
      return withCancellation(this.host.isCancelled?.bind(this.host), work);
    } finally {
      if (--this.running === 0) this.trim();
    }
  }

  /** Shrinks the stores. Work that visits many files calls it between them, while it holds no node or local. */
  trim(): void {
    if (!isIdle()) return;
    this.stores.trees.trim();
    this.stores.bodies.trim();
  }

  /** Like `trim`, for work that holds nodes but no expression or local. @internal */
  trimBodies(): void {
    if (isIdle()) this.stores.bodies.trim();
  }

  /** Forgets all results. It is the only way in which a change to a library is seen. */
  private reset(): void {
    this.stores = new Stores();
    this.files = new Map();
    this.cratesById = new Map();
    this.sysroot = new Map();
    this.cratesByFolder = new Map();
    for (const data of this.graph) {
      const crate = new Crate(this, data);
      this.cratesById.set(data.id, crate);
      if (data.origin === "sysroot" && !this.sysroot.has(data.name)) this.sysroot.set(data.name, crate);
      if (data.env?.OUT_DIR) this.generatedFolders.add(data.env.OUT_DIR.replaceAll("\\", "/"));
      for (const folder of foldersOf(data)) {
        const crates = this.cratesByFolder.get(folder);
        if (crates) crates.push(crate);
        else this.cratesByFolder.set(folder, [crate]);
      }
    }
  }

  private isLibraryPath(path: string): boolean {
    for (const folder of foldersAbove(path)) {
      if (this.generatedFolders.has(folder)) return true;
      const crates = this.cratesByFolder.get(folder);
      if (crates) return crates.every((crate) => crate.isLibrary);
    }
    return false;
  }
}

function foldersOf(crate: CrateData): Set<string> {
  const source = folderOf(crate.rootFile);
  const folders = new Set([source]);
  if (crate.package) folders.add(folderOf(crate.package.manifest));
  if (crate.env?.OUT_DIR) folders.add(crate.env.OUT_DIR.replaceAll("\\", "/"));
  // `core` and `std` reach into their neighbours by `#[path]`.
  if (crate.origin === "sysroot" && source.endsWith(`/${crate.name}/src`)) folders.add(folderOf(folderOf(source)));
  return folders;
}

function* foldersAbove(path: string): Generator<string> {
  for (let end = path.lastIndexOf("/"); end >= 0; end = end === 0 ? -1 : path.lastIndexOf("/", end - 1)) {
    yield path.slice(0, end);
  }
}
