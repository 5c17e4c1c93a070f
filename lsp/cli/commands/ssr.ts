/** `ochre ssr`. */
import { checkRule, findMatches, replaceMatches, RuleError, type SearchOptions } from "@ochre/assists";
import { type Database, Semantics } from "@ochre/hir";
import { LineIndex } from "@ochre/syntax";
import { print } from "../../native/output.ts";
import { pointInto } from "../../server/rule_errors.ts";
import { readArguments } from "../arguments.ts";
import { showOrWrite } from "../change.ts";
import { CommandError, ExitCode } from "../command.ts";
import { absolutePath, readSource, rustFiles } from "../sources.ts";
import { displayPath, printable } from "../terminal.ts";
import { loadWorkspace, projectPaths, WORKSPACE_HELP, WORKSPACE_OPTIONS } from "../workspace.ts";

export const HELP = `Usage: ochre ssr RULE [PATH...] [OPTIONS]

Finds code by its shape and by what its paths mean, in files or folders. The default is the current folder.

  ochre ssr 'foo($a, $b)'                     lists the matches
  ochre ssr 'foo($a, $b) ==>> ($a).foo($b)'   shows the replacement as a diff

A placeholder may carry a kind, as in $a:expr. Put -- before a rule that starts with a dash.

Options:
  --write                         apply the change: to all files or to none
${WORKSPACE_HELP}`;

export async function run(args: readonly string[]): Promise<ExitCode> {
  const { values, positionals } = readArguments(args, { write: { type: "boolean" }, ...WORKSPACE_OPTIONS });
  const [rule, ...named] = positionals;
  if (rule === undefined) throw new CommandError("give a rule, as in `ochre ssr 'foo($a) ==>> bar($a)'`");
  try {
    const { replaces } = checkRule(rule);
    if (values.write && !replaces) throw new CommandError("--write needs a rule with `==>>` and a replacement");
    const paths = named.length > 0 ? named : ["."];
    const files = paths.flatMap(rustFiles);
    const [first] = paths.map(absolutePath);
    const options: SearchOptions = {
      context: files.includes(first) ? { path: first, offset: readSource(first).length } : undefined,
      within: files.map((path) => ({ path })),
    };
    using workspace = await loadWorkspace(projectPaths(paths, files), values);
    const { database } = workspace;
    if (!replaces) return database.run(() => list(database, rule, options));
    const refactor = () => database.run(() => replaceMatches(new Semantics(database), rule, options));
    return showOrWrite(database, refactor, values.write);
  } catch (error) {
    throw error instanceof RuleError ? new CommandError(pointInto(rule, error)) : error;
  }
}

function list(database: Database, rule: string, options: SearchOptions): ExitCode {
  const matches = findMatches(new Semantics(database), rule, options);
  for (const [path, own] of Map.groupBy(matches, (match) => match.path)) {
    const lines = new LineIndex(database.file(path).text() ?? "");
    for (const { start, end } of own) {
      const { line, column } = lines.position(start, "utf-32");
      const code = lines.text.slice(start, end).replace(/\s*\n\s*/g, " ");
      print(`${printable(`${displayPath(path)}:${line + 1}:${column + 1}: ${code}`)}\n`);
    }
  }
  if (matches.length === 0) print("Nothing matches.\n", Deno.stderr);
  return ExitCode.Success;
}
