import type { CrateData } from "@ochre/hir";

/** The file that defines a project. */
export interface ProjectSource {
  /** A `Cargo.toml`, a `rust-project.json`, or a lone `.rs` file. */
  readonly kind: "cargo" | "json" | "file";
  /** Its absolute path. */
  readonly path: string;
  /** For `json`: the description itself, when it comes from a setting. Paths in it start from the folder of `path`. */
  readonly content?: unknown;
}

/** Something that the user should be told about a project. */
export interface Problem {
  /** An `error` means that the project could not be loaded as written. */
  readonly severity: "error" | "warning";
  /** The cause, what Ochre does without it, and the remedy. */
  readonly message: string;
}

/** A loaded project. It is a snapshot: to follow a change, load it again. */
export interface Project {
  /** What it was loaded from. */
  readonly source: ProjectSource;
  /** The folder of the whole workspace, which may lie above the source. */
  readonly root: string;
  /** Its crates, with their dependencies and the standard library. */
  readonly crates: readonly CrateData[];
  /** The manifests of the workspace's members. */
  readonly members: readonly string[];
  /** What went wrong. The crates are then the best that could be made out. */
  readonly problems: readonly Problem[];
  /** Whether `buildProject` has more to add: build scripts, procedural macros, or the answer of a slow cargo. */
  readonly needsBuild: boolean;
  /** Changes when the built macros or the generated files do, which `crates` need not show. */
  readonly buildDigest: string;
  /** The folders in which a change may make it stale. */
  readonly folders: readonly string[];
  /** The folder of its toolchain, if one was found. */
  readonly sysroot?: string;
  /** The files of the built-in `std`, when that stands in for the real one. */
  readonly builtinFiles?: ReadonlyMap<string, string>;
  /** Whether something that it was loaded or built from has changed. With `paths`, only those are looked at. */
  isStale(paths?: readonly string[]): boolean;
}

/** A tool is missing, is not allowed, or failed. The message says which, and gives the remedy. */
export class ToolError extends Error {}
