/** `cargo check` or clippy, as an editor runs it on save. */
import { foundationOf } from "../assemble.ts";
import { absolute, parentOf } from "../disk/paths.ts";
import { type Project, ToolError } from "../project.ts";
import type { ProjectSettings } from "../settings.ts";
import { complaint, runTool } from "../toolchain/process.ts";
import { checkArguments } from "./arguments.ts";
import { type CheckDiagnostic, DiagnosticReader } from "./diagnostics.ts";
import { parseMessage } from "./messages.ts";

/** How to check. The members mirror the `rust-analyzer.check.*` settings. */
export interface CheckOptions {
  /** Cargo's subcommand, such as `clippy`. The default is `check`. */
  readonly command?: string;
  /** A whole command to run instead, which must print JSON messages. `$saved_file` in it stands for `savedFile`. */
  readonly overrideCommand?: readonly string[];
  /** The file whose saving started the check. */
  readonly savedFile?: string;
  /** Whether to check tests, examples and benchmarks too. The default is true. */
  readonly allTargets?: boolean;
  /** The one package to check. The default is the whole workspace. */
  readonly package?: string;
  /** More arguments, which come last. */
  readonly extraArgs?: readonly string[];
}

/**
 * Runs the compiler on a project, and gives each of its diagnostics once, as it comes. The run ends early when the
 * loop is left, or the settings' signal aborts. Throws a `ToolError` if cargo is missing, or fails without saying
 * where. A project that is not Cargo's is checked only by an `overrideCommand`.
 */
export async function* checkProject(
  project: Project,
  settings: ProjectSettings = {},
  options: CheckOptions = {},
): AsyncGenerator<CheckDiagnostic, void> {
  const command = checkCommand(project, settings, options);
  if (!command) return;
  const reader = new DiagnosticReader(project);
  const waiting: CheckDiagnostic[] = [];
  let arrival = Promise.withResolvers<boolean>();
  let hasErrors = false;
  function onLine(line: string): void {
    const message = parseMessage(line);
    const diagnostic = message?.reason === "compiler-message" && reader.read(message.message);
    if (!diagnostic) return;
    hasErrors ||= diagnostic.severity === "error";
    waiting.push(diagnostic);
    arrival.resolve(false);
  }

  const left = new AbortController();
  const signal = AbortSignal.any(settings.signal ? [settings.signal, left.signal] : [left.signal]);
  const folder = parentOf(project.source.path);
  const run = runTool({ command, folder, isBackground: true, onLine }, { ...settings, signal });
  const ended = run.then(() => true, () => true);
  try {
    for (let isOver = false; !isOver;) {
      isOver = await Promise.race([ended, arrival.promise]);
      arrival = Promise.withResolvers();
      signal.throwIfAborted();
      yield* waiting.splice(0);
    }
    const outcome = await run;
    // rustc itself, which a custom command may run, prints its messages on standard error.
    outcome.errors.split("\n").forEach(onLine);
    yield* waiting;
    if (outcome.success || hasErrors) return;
    if (/no such command: `clippy`|'cargo-clippy(\.exe)?' is not installed/.test(outcome.errors)) {
      throw new ToolError("clippy is not installed. Install it with `rustup component add clippy`.");
    }
    throw new ToolError(`\`${command.slice(0, 2).join(" ")}\` failed:\n${complaint(outcome)}`);
  } finally {
    left.abort();
    await ended;
  }
}

function checkCommand(project: Project, settings: ProjectSettings, options: CheckOptions): string[] | undefined {
  const { overrideCommand, savedFile } = options;
  if (overrideCommand?.length) {
    const placeholder = /\$saved_file|\{saved_file\}/g;
    if (savedFile === undefined && overrideCommand.some((part) => part.match(placeholder))) return undefined;
    return overrideCommand.map((part) => part.replace(placeholder, () => savedFile ?? ""));
  }
  if (project.source.kind !== "cargo") return undefined;
  const { targetDir } = settings;
  const targetFolder = targetDir === true
    ? `${foundationOf(project)?.model.targetFolder ?? "target"}/ochre-check`
    : targetDir;
  return [
    ...["cargo", options.command ?? "check", "--message-format=json", "--keep-going"],
    ...["--manifest-path", project.source.path],
    options.package ? `--package=${options.package}` : "--workspace",
    ...options.allTargets === false ? [] : ["--all-targets"],
    ...targetFolder ? ["--target-dir", absolute(project.root, targetFolder)] : [],
    ...checkArguments(settings),
    ...options.extraArgs ?? [],
  ];
}
