/** The short way in, for a crate whose files are at hand as strings. */
import type { Edition } from "@ochre/syntax";
import { builtinStd } from "./builtin_std/mod.ts";
import { Database } from "./db/mod.ts";
import { Semantics } from "./semantics/mod.ts";

/** How to read a set of files as a crate. */
export interface AnalyzeOptions {
  /** The path of the crate's root. The default is the first `lib.rs` or `main.rs`, or else the first file. */
  readonly root?: string;
  /** The crate's name. The default is `main`. */
  readonly name?: string;
  /** The default is the newest. */
  readonly edition?: Edition;
  /** The options that hold, as `rustc --print cfg` spells them: `unix`, `feature="std"`. */
  readonly cfg?: readonly string[];
}

/**
 * Reads files, keyed by absolute paths such as `/src/lib.rs`, as one crate on the built-in `std`. Nothing is parsed
 * until a question needs it. For several crates or the real `std`, make a `Database`.
 *
 * @throws {RangeError} When a path is not absolute, or the root is not among the files.
 */
export function analyze(files: Readonly<Record<string, string>>, options: AnalyzeOptions = {}): Semantics {
  const texts = new Map(Object.entries(files));
  const paths = [...texts.keys()];
  const relative = paths.find((path) => !/^(?:[A-Za-z]:)?\//.test(path));
  if (relative !== undefined) throw new RangeError(`the path \`${relative}\` must start with \`/\``);
  const rootFile = options.root ?? paths.find((path) => /\/(?:lib|main)\.rs$/.test(path)) ?? paths[0];
  if (!texts.has(rootFile)) {
    throw new RangeError(paths.length === 0 ? "there are no files" : `the root \`${rootFile}\` is not among the files`);
  }
  const { name = "main", edition = 2024, cfg = [] } = options;
  const std = builtinStd();
  const crate = { id: `crate ${name}`, name, rootFile, edition, origin: "workspace", dependencies: [], cfg } as const;
  return new Semantics(
    new Database([crate, ...std.crates], { readFile: (path) => texts.get(path) ?? std.files.get(path) }),
  );
}
