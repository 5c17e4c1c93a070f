/** `ochre check`. */
import { parse } from "@ochre/syntax";
import { print } from "../native/output.ts";
import { type ExitCode, oneOf, readArguments } from "./command.ts";
import { syntaxFindings, Tally } from "./findings.ts";
import { type Finding, FORMATS, report } from "./report.ts";
import { editionFinder, readSource, rustFiles } from "./sources.ts";
import { displayPath, paintForOutput } from "./terminal.ts";

export const HELP = `Usage: ochre check [PATH...] [OPTIONS]

Reports errors in files, folders or a workspace. The default is the current folder.

Options:
  --syntax-only                   report only what shows without loading a project
  --edition 2015|2018|2021|2024   the default is that of the nearest Cargo.toml, or else the newest
  --format human|short|json       json is one object a line
  --untrusted                     start no process
`;

export async function run(args: readonly string[]): Promise<ExitCode> {
  const { values, positionals } = readArguments(args, {
    "syntax-only": { type: "boolean" },
    edition: { type: "string" },
    format: { type: "string" },
  });
  const format = oneOf("--format", values.format, FORMATS) ?? "human";
  const editionOf = editionFinder(values.edition);
  const paint = paintForOutput();
  const tally = new Tally();
  const show = (findings: readonly Finding[]) => {
    if (findings.length > 0) print(findings.map((finding) => report(tally.count(finding), format, paint)).join(""));
  };

  const paths = positionals.length > 0 ? positionals : ["."];
  const files = new Set(paths.flatMap((path) => tally.attempt(() => rustFiles(path)) ?? []));
  const readable = function* () {
    for (const path of files) {
      const text = tally.attempt(() => readSource(path));
      if (text !== undefined) yield { path, text };
    }
  };
  if (values["syntax-only"]) {
    for (const { path, text } of readable()) {
      show(syntaxFindings(displayPath(path), parse(text, { edition: editionOf(path) })));
    }
  } else if (files.size > 0) {
    const [{ loadWorkspace }, { findings }] = await Promise.all([
      import("./workspace.ts"),
      import("./check_meaning.ts"),
    ]);
    using workspace = await loadWorkspace([...files], values);
    if (workspace.isBroken) tally.errors++;
    for (const { path } of readable()) show(findings(workspace, path, format !== "short"));
  }
  if (format === "human" && Deno.stderr.isTerminal()) print(tally.summary(files.size), Deno.stderr);
  return tally.exitCode;
}
