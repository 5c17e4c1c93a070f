/** The part of `ochre check` that needs a project. */
import { Semantics } from "@ochre/hir";
import { type Diagnostic, diagnostics } from "@ochre/ide";
import { LineIndex } from "@ochre/syntax";
import { print } from "../../native/output.ts";
import type { Tally } from "../findings.ts";
import type { Finding } from "../report.ts";
import { absolutePath, readSource } from "../sources.ts";
import { displayPath } from "../terminal.ts";
import { loadWorkspace, projectPaths, type WorkspaceOptions } from "../workspace.ts";

/** Looking for fixes costs more than finding the mistakes, so past this many in a file they are not named. */
const MOST_WITH_FIXES = 20;

export interface Request extends WorkspaceOptions {
  /** The paths on the command line, and the Rust files at or below them. */
  readonly paths: readonly string[];
  readonly files: readonly string[];
  readonly namesFixes: boolean;
}

/**
 * Each file's errors and warnings. A file that no crate includes, such as a test's fixture, is left out unless it is
 * named itself.
 */
export async function* checkMeaning(request: Request, tally: Tally): AsyncGenerator<Finding[]> {
  const named = new Set(request.paths.map(absolutePath));
  using workspace = await loadWorkspace(projectPaths(request.paths, request.files), request);
  const { database } = workspace;
  if (workspace.isBroken) tally.errors++;

  for (const path of request.files) {
    const check = (): Finding[] => {
      const semantics = new Semantics(database);
      const found = diagnostics(semantics, path);
      if (!named.has(path) && found.some(({ name }) => name === "unlinked-file")) return [];
      const text = database.file(path).text() ?? tally.attempt(() => readSource(path));
      // Hints are for editors, but for the one that explains why only the syntax was checked.
      const shown = found.filter(({ severity, name }) => severity !== "hint" || name === "unlinked-file");
      if (text === undefined || shown.length === 0) return [];
      const place = { path: displayPath(path), lines: new LineIndex(text) };
      return shown.map((one, index) => ({ ...place, ...describe(one, request.namesFixes && index < MOST_WITH_FIXES) }));
    };
    try {
      yield database.run(check);
    } catch (error) {
      // One file must not cost the user the errors in all the others.
      const cause = error instanceof Error && error.stack || error;
      print(`error: Ochre failed on ${displayPath(path)}. This is a bug.\n${cause}\n`, Deno.stderr);
      tally.unreadable++;
    }
  }
}

function describe(diagnostic: Diagnostic, namesFixes: boolean): Omit<Finding, "path" | "lines"> {
  const { code, message, range, related } = diagnostic;
  const fixes = namesFixes ? diagnostic.fixes().map(({ title }) => title) : [];
  return { severity: diagnostic.severity === "error" ? "error" : "warning", code, message, range, related, fixes };
}
