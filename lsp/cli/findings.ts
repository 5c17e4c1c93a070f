/** What a command finds in its files, and the exit code that it adds up to. */
import { LineIndex, type Tree } from "@ochre/syntax";
import { print } from "../native/output.ts";
import { CommandError, ExitCode } from "./command.ts";
import type { Finding } from "./report.ts";

export function syntaxFindings(path: string, tree: Tree): Finding[] {
  if (tree.errors.length === 0) return [];
  const lines = new LineIndex(tree.text);
  return tree.errors.map(({ message, range, related, fix }) => {
    return {
      path,
      lines,
      severity: "error",
      code: "syntax-error",
      message,
      range,
      related,
      fixes: fix ? [fix.title] : [],
    };
  });
}

export class Tally {
  errors = 0;
  warnings = 0;
  unreadable = 0;

  count(finding: Finding): Finding {
    if (finding.severity === "error") this.errors++;
    else this.warnings++;
    return finding;
  }

  /** Reads something. If that fails, it says why, and the command goes on with its other files. */
  attempt<Value>(read: () => Value): Value | undefined {
    try {
      return read();
    } catch (error) {
      if (!(error instanceof CommandError)) throw error;
      print(`error: ${error.message}\n`, Deno.stderr);
      this.unreadable++;
    }
  }

  summary(files: number): string {
    const count = (number: number, noun: string) => `${number} ${noun}${number === 1 ? "" : "s"}`;
    return `Checked ${count(files, "file")}: ${count(this.errors, "error")}, ${count(this.warnings, "warning")}.\n`;
  }

  get exitCode(): ExitCode {
    return this.unreadable > 0 ? ExitCode.Usage : this.errors > 0 ? ExitCode.Failure : ExitCode.Success;
  }
}
