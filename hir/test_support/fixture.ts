/**
 * Small projects written as one string, for tests. Import it as `#fixture`.
 *
 * A line `//- /path.rs` starts a file. On a crate's root, it may go on with `crate:name`, `deps:a,b`, `edition:2018`,
 * `cfg:unix,feature="x"`, `env:NAME=value`, `library` and `proc-macro`. The first file is a crate's root even without
 * them, and text without any such line is `/main.rs`. `$0` marks the cursor, and two of them a selection.
 */
import type { Edition, TextRange } from "@ochre/syntax";
import { builtinStd } from "../builtin_std/mod.ts";
import { type CrateData, Database, type Host } from "../db/mod.ts";
import { Semantics } from "../semantics/mod.ts";

export interface Fixture {
  readonly database: Database;
  readonly semantics: Semantics;
  /** The texts without their markers. */
  readonly files: Map<string, string>;
  /** The file with the cursor, or else the first. */
  readonly path: string;
  readonly text: string;
  readonly offset: number;
  readonly range: TextRange;
}

export interface FixtureOptions extends Partial<Host> {
  /** Takes the built-in `std` to be all that there is, so that what it lacks is reported. */
  readonly completeStd?: boolean;
}

export function fixture(source: string, options: FixtureOptions = {}): Fixture {
  const parts = (/^\s*\/\/- /.test(source) ? source : `//- /main.rs\n${source}`).split(/^[ \t]*\/\/- (.*)\n/m);
  const files = new Map<string, string>();
  const crates: CrateData[] = [];
  let cursor: { path: string; range: TextRange } | undefined;
  for (let index = 1; index < parts.length; index += 2) {
    const [path, ...settings] = parts[index].trim().split(/\s+/);
    const pieces = parts[index + 1].split("$0");
    files.set(path, pieces.join(""));
    const start = pieces[0].length;
    if (pieces.length > 1) cursor = { path, range: { start, end: start + (pieces.length > 2 ? pieces[1].length : 0) } };
    if (index === 1 || settings.length > 0) crates.push(crateOf(path, settings));
  }
  const std = builtinStd();
  const sysroot = std.crates.map((crate) => options.completeStd ? { ...crate, incomplete: false } : crate);
  const database = new Database([...crates, ...sysroot], {
    readFile: (path) => files.get(path) ?? std.files.get(path),
    listFolder: (folder) => [
      ...new Set(
        [...files.keys()].filter((path) => path.startsWith(`${folder}/`)).map((path) =>
          path.slice(folder.length + 1).split("/")[0]
        ),
      ),
    ],
    ...options,
  });
  const { path, range } = cursor ?? { path: crates[0].rootFile, range: { start: 0, end: 0 } };
  return {
    database,
    semantics: new Semantics(database),
    files,
    path,
    text: files.get(path)!,
    offset: range.start,
    range,
  };
}

function crateOf(rootFile: string, settings: string[]): CrateData {
  const list = (key: string) =>
    settings.find((each) => each.startsWith(`${key}:`))?.slice(key.length + 1).split(",") ?? [];
  const name = list("crate")[0] ?? "main";
  return {
    id: name,
    name,
    rootFile,
    edition: Number(list("edition")[0] ?? 2021) as Edition,
    origin: settings.includes("library") ? "library" : "workspace",
    dependencies: list("deps").map((dependency) => ({ name: dependency, crate: dependency })),
    cfg: list("cfg"),
    env: Object.fromEntries(list("env").map((pair) => pair.split("="))),
    ...settings.includes("proc-macro") && { procMacro: { library: `${name}.so` } },
  };
}

/** The marks of the form `//  ^^^ text`, each with the range above it on the nearest line of code. */
export function annotations(text: string): { range: TextRange; label: string }[] {
  const found: { range: TextRange; label: string }[] = [];
  let offset = 0;
  let codeLine = 0;
  for (const line of text.split("\n")) {
    const mark = /^(\s*\/\/\s*)(\^+) ?(.*)$/.exec(line);
    const start = codeLine + (mark?.[1].length ?? 0);
    if (mark) found.push({ range: { start, end: start + mark[2].length }, label: mark[3].trim() });
    else codeLine = offset;
    offset += line.length + 1;
  }
  return found;
}
