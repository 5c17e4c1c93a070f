/** Everything that `hir` learns from the outside world. It is plain data and callbacks, so any host can supply it. */
import type { Edition } from "@ochre/syntax";

/** One compilation unit. Paths are absolute, normalized, and use `/` on every platform. */
export interface CrateData {
  /** Unique in the graph, and the same from run to run. */
  readonly id: string;
  /** The name as Rust code spells it, with `_` for `-`. */
  readonly name: string;
  /** The path of the file that is the crate's root module. */
  readonly rootFile: string;
  /** The edition that the crate is written in. */
  readonly edition: Edition;
  /** `workspace` code may be edited. `library` and `sysroot` code is read-only, and never revalidated. */
  readonly origin: "workspace" | "library" | "sysroot";
  /**
   * The crates that can be named from this one. Sysroot crates are not listed for other crates: each is found by its
   * name. There may be cycles, since a library is one crate with its tests, whose dependencies may depend on it.
   */
  readonly dependencies: readonly Dependency[];
  /** The options that hold, as `rustc --print cfg` spells them: `unix`, `feature="std"`. */
  readonly cfg: readonly string[];
  /** What `env!` sees. */
  readonly env?: Readonly<Record<string, string>>;
  /** Present for a `proc-macro` crate. `library` is the built dynamic library, once there is one. */
  readonly procMacro?: { readonly library?: string };
  /**
   * Set while parts of the crate may be missing: a build script that has not run, a dependency that is not
   * downloaded, or the built-in stand-in for `std`. What such a crate lacks is never reported as an error.
   */
  readonly incomplete?: boolean;
  /** The package that holds the crate, if any does. */
  readonly package?: PackageData;
}

/** An edge of the crate graph. */
export interface Dependency {
  /** The name by which the dependent crate knows it. */
  readonly name: string;
  /** The `id` of the crate depended on. */
  readonly crate: string;
}

/** Where a crate stands in Cargo's terms. */
export interface PackageData {
  /** The package's name, as in its manifest. */
  readonly name: string;
  /** The package's version. */
  readonly version: string;
  /** The path of its `Cargo.toml`. */
  readonly manifest: string;
  /** The folder of the Cargo workspace that the package was loaded with. */
  readonly workspaceRoot?: string;
  /** The kind of target that the crate is. */
  readonly targetKind: "lib" | "bin" | "test" | "bench" | "example" | "build-script";
  /** The target's name, as `cargo --bin` and its like take it. */
  readonly targetName: string;
  /** The features that the target needs in order to build. */
  readonly requiredFeatures?: readonly string[];
}

/** The outside world, as analysis calls on it. Every call is synchronous. */
export interface Host {
  /** The text of a file, or `undefined` if there is none. It is asked for only when analysis needs the file. */
  readFile(path: string): string | undefined;
  /** Whether there is a file at a path, where that is cheaper to tell than to read it. */
  hasFile?(path: string): boolean;
  /** Why `readFile` gives nothing for a file that is there, such as that it is not UTF-8. */
  whyUnreadable?(path: string): string | undefined;
  /** The names in a folder, for completing `mod` declarations. */
  listFolder?(path: string): readonly string[];
  /** Polled during long work. When it returns true, the work unwinds by throwing `Cancelled`. */
  isCancelled?(): boolean;
  /** Runs procedural macros. Without it, an attribute macro leaves its item as written. */
  readonly procMacros?: ProcMacroExpander;
  /** Keeps what is known of libraries from one run to the next. */
  readonly cache?: LibraryCache;
}

/** A store for facts about library crates and single files. It may forget anything, but never returns what is stale or damaged. */
export interface LibraryCache {
  /**
   * What was last put under `topic` for this crate, if the crate, the crates that it depends on, the files that were
   * named with it and Ochre itself are all unchanged.
   */
  get(crate: CrateData, topic: string): string | undefined;
  /** Stores `content`, which was computed from the crate's `files`. */
  put(crate: CrateData, topic: string, content: string, files: readonly string[]): void;
  /** What was last put under `topic` for this file, if it is unchanged, and is read with the same edition and options. */
  getForFile(file: CachedFile, topic: string): string | undefined;
  /** Stores `content`, which was computed from that one file. */
  putForFile(file: CachedFile, topic: string, content: string): void;
}

/** A file as one crate reads it. */
export interface CachedFile {
  /** The crate. */
  readonly crate: CrateData;
  /** The file's path. */
  readonly path: string;
  /** Tells the texts of a workspace's file apart. A library's file has none: it is whatever is on the disk. */
  readonly version?: number;
}

/** Runs built procedural macros. */
export interface ProcMacroExpander {
  /** The output tokens, or the reason that there are none. It never throws and never hangs. */
  expand(request: ProcMacroRequest): { readonly tokens: readonly ProcToken[] } | { readonly error: string };
}

/** One call of a procedural macro. */
export interface ProcMacroRequest {
  /** The path of the built dynamic library. */
  readonly library: string;
  /** The macro's name: for a derive, the name in `#[derive(..)]`. */
  readonly name: string;
  /** The item, or the arguments of a function-like macro. */
  readonly input: readonly ProcToken[];
  /** The arguments of an attribute macro. */
  readonly attribute?: readonly ProcToken[];
  /** The environment of the crate that holds the call. */
  readonly env: Readonly<Record<string, string>>;
}

/**
 * A token as `proc_macro` sees it, in a flat list where each `open` is matched by a `close`.
 * `text` is as written in source: `r#type`, `"a\n"`, `1u8`, one punctuation character, or a delimiter (empty for an
 * invisible group). A lifetime is a joint `'` and an identifier.
 */
export interface ProcToken {
  /** What sort of token it is. */
  readonly kind: "ident" | "literal" | "punct" | "open" | "close";
  /** The token as written. */
  readonly text: string;
  /** For punctuation: whether the next token follows with no gap. */
  readonly joint?: boolean;
  /**
   * An opaque number that the macro passes through to the tokens that it copies. Input tokens have spans from 2 up.
   * 0 is the call site, and 1 the mixed site.
   */
  readonly span: number;
}
