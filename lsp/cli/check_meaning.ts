/** The part of `ochre check` that needs a project. */
import { Semantics } from "@ochre/hir";
import { diagnostics } from "@ochre/ide";
import { LineIndex } from "@ochre/syntax";
import type { Finding } from "./report.ts";
import { displayPath } from "./terminal.ts";
import type { LoadedWorkspace } from "./workspace.ts";

/** Looking for fixes costs more than finding the mistakes, so past this many in a file they are not named. */
const MOST_WITH_FIXES = 20;

/** A file's errors and warnings. Hints, such as for inactive code, are for editors. */
export function findings({ database }: LoadedWorkspace, path: string, namesFixes: boolean): Finding[] {
  return database.run(() => {
    const semantics = new Semantics(database);
    let lines: LineIndex | undefined;
    return diagnostics(semantics, path).filter(({ severity }) => severity !== "hint").map((found, index) => ({
      path: displayPath(path),
      lines: lines ??= new LineIndex(semantics.tree(path).text),
      severity: found.severity === "error" ? "error" : "warning",
      code: found.code,
      message: found.message,
      range: found.range,
      related: found.related,
      fixes: namesFixes && index < MOST_WITH_FIXES ? found.fixes().map(({ title }) => title) : [],
    }));
  });
}
