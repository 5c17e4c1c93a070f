/** `ochre parse`. */
import { dumpLines, parse } from "@ochre/syntax";
import { print } from "../../native/output.ts";
import { readArguments } from "../arguments.ts";
import { CommandError, type ExitCode } from "../command.ts";
import { syntaxFindings, Tally } from "../findings.ts";
import { report } from "../report.ts";
import { editionFinder, readSource } from "../sources.ts";
import { plain } from "../terminal.ts";

export const HELP = `Usage: ochre parse FILE... [--edition 2015|2018|2021|2024]

Prints each file's syntax tree, one element a line, with UTF-8 byte offsets. Syntax errors go to standard error.
`;

/** Output is written in pieces of about this many characters. */
const BATCH = 1 << 16;

export function run(args: readonly string[]): ExitCode {
  const { values, positionals } = readArguments(args, { edition: { type: "string" } });
  if (positionals.length === 0) throw new CommandError("name a file, as in `ochre parse src/main.rs`");
  const editionOf = editionFinder(values.edition);
  const tally = new Tally();
  for (const path of positionals) {
    const text = tally.attempt(() => readSource(path));
    if (text === undefined) continue;
    const tree = parse(text, { edition: editionOf(path) });
    let batch = "";
    for (const line of dumpLines(tree.root)) {
      batch += line;
      if (batch.length < BATCH) continue;
      print(batch);
      batch = "";
    }
    print(batch);
    for (const finding of syntaxFindings(path, tree)) print(report(tally.count(finding), "short", plain), Deno.stderr);
  }
  return tally.exitCode;
}
