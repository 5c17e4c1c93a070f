/** How projects are loaded and built. Most members mirror the `rust-analyzer.cargo.*` setting of the same name. */
export interface ProjectSettings {
  /** Start no process at all: read the manifests directly, and run no build script or procedural macro. */
  readonly untrusted?: boolean;
  /** Ends the processes that the call has started. The call then rejects with the signal's reason. */
  readonly signal?: AbortSignal;
  /** The features to turn on in the workspace's members. */
  readonly features?: "all" | readonly string[];
  /** Leaves the members' default features off. */
  readonly noDefaultFeatures?: boolean;
  /** The target triple. The default is that of Cargo's configuration, else the host's. */
  readonly target?: string;
  /** More options for the workspace's crates, as `name` or `name=value`. A leading `!` turns one off. */
  readonly cfgs?: readonly string[];
  /** Whether `cfg(test)` holds in the workspace's members. The default is true. */
  readonly setTest?: boolean;
  /** Environment variables for cargo, rustc and rustfmt. */
  readonly extraEnv?: Readonly<Record<string, string>>;
  /** More arguments for `cargo check`. Those that `cargo metadata` takes are passed to it too. */
  readonly extraArgs?: readonly string[];
  /** The toolchain's folder, in place of the one that rustc names. */
  readonly sysroot?: string;
  /** The standard library's `library` folder, in place of the usual search. */
  readonly sysrootSrc?: string;
  /** The target folder for checks, relative to the project. `true` picks one apart from the user's own builds. */
  readonly targetDir?: string | boolean;
  /** Whether to run build scripts and build procedural macros. The default is true. */
  readonly buildScripts?: boolean;
  /** A command to run in place of `cargo check` for build scripts. It must print Cargo's JSON messages. */
  readonly buildCommand?: readonly string[];
  /** Whether to expand procedural macros. The default is true. */
  readonly procMacros?: boolean;
  /** The program that expands procedural macros, in place of the toolchain's. */
  readonly procMacroServer?: string;
  /** The folder to cache in, in place of `ochre` in the user's cache folder. `false` turns caching off. */
  readonly cacheFolder?: string | false;
}

/** An environment variable as the tools will see it. An empty one counts as unset. */
export function variable(name: string, settings: ProjectSettings = {}): string | undefined {
  return (settings.extraEnv?.[name] ?? Deno.env.get(name)) || undefined;
}
