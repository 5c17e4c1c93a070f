/** Formatting, by rustfmt. */
import type { Edition } from "@ochre/syntax";
import { isFolder } from "../disk/files.ts";
import { absolute, ancestors, parentOf } from "../disk/paths.ts";
import { ToolError } from "../project.ts";
import type { ProjectSettings } from "../settings.ts";
import { complaint, runTool } from "./process.ts";

/** What to format a text as. */
export interface FormatOptions {
  /** Where the file is, which decides the `rustfmt.toml` and the toolchain. It is not read, and need not exist. */
  readonly path: string;
  /** The edition of its crate. */
  readonly edition: Edition;
  /** More arguments for rustfmt. */
  readonly extraArgs?: readonly string[];
  /** A command to run in its place, which reads standard input and writes standard output. */
  readonly command?: readonly string[];
}

/**
 * The text as rustfmt lays it out, with its byte-order mark and line ends kept, or `undefined` if it has syntax errors.
 * Rejects with a `ToolError` if rustfmt is missing, or fails for another reason.
 */
export async function formatRust(
  text: string,
  { path, edition, extraArgs = [], command }: FormatOptions,
  settings: ProjectSettings = {},
): Promise<string | undefined> {
  const mark = text.startsWith("\uFEFF") ? "\uFEFF" : "";
  const hasEdition = extraArgs.some((argument) => /^--edition\b/.test(argument));
  const outcome = await runTool({
    command: command?.length ? command : ["rustfmt", ...extraArgs, ...hasEdition ? [] : [`--edition=${edition}`]],
    folder: ancestors(parentOf(absolute(path))).find(isFolder) ?? absolute(),
    input: text.slice(mark.length),
    timeoutSeconds: 60,
  }, settings);
  if (!outcome.success) {
    if (outcome.errors.includes("<stdin>:")) return undefined;
    if (/is not installed/.test(outcome.errors)) {
      throw new ToolError(
        "rustfmt is not installed for this toolchain. Install it with `rustup component add rustfmt`.",
      );
    }
    throw new ToolError(`${command?.[0] ?? "rustfmt"} failed: ${complaint(outcome)}`);
  }
  // It prints nothing for a file that it is told to skip.
  if (outcome.output === "") return text;
  return mark + (/^[^\n]*\r\n/.test(text) ? outcome.output.replace(/\r?\n/g, "\r\n") : outcome.output);
}
