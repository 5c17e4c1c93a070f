/** `ochre check`. */
import { parse } from "@ochre/syntax";
import { print } from "../../native/output.ts";
import { oneOf, readArguments } from "../arguments.ts";
import type { ExitCode } from "../command.ts";
import { syntaxFindings, Tally } from "../findings.ts";
import { load } from "../load.ts";
import { type Finding, FORMATS, report } from "../report.ts";
import { editionFinder, readSource, rustFiles } from "../sources.ts";
import { displayPath, paintForOutput } from "../terminal.ts";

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

  const found = (positionals.length > 0 ? positionals : ["."])
    .flatMap((path) => tally.attempt(() => ({ path, files: rustFiles(path) })) ?? []);
  const files = [...new Set(found.flatMap(({ files }) => files))];
  if (values["syntax-only"]) {
    for (const path of files) {
      const text = tally.attempt(() => readSource(path));
      if (text !== undefined) show(syntaxFindings(displayPath(path), parse(text, { edition: editionOf(path) })));
    }
  } else {
    const { checkMeaning } = await load<typeof import("./check_meaning.ts")>("check_meaning");
    const request = { ...values, paths: found.map(({ path }) => path), files, namesFixes: format !== "short" };
    for await (const findings of checkMeaning(request, tally)) show(findings);
  }
  if (format === "human" && Deno.stderr.isTerminal()) print(tally.summary(files.length), Deno.stderr);
  return tally.exitCode;
}
