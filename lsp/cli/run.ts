/** Picks the command that the arguments name, and loads only that one. */
import { restartWithHeapFlags } from "../native/heap_flags.ts";
import { print } from "../native/output.ts";
import { VERSION } from "../version.ts";
import { type Command, CommandError, ExitCode } from "./command.ts";
import { load } from "./load.ts";

const COMMANDS: Record<string, { usage: string; summary: string }> = {
  parse: { usage: "FILE...", summary: "print each file's syntax tree" },
  check: { usage: "[PATH...]", summary: "report errors in files, folders or a workspace" },
  assist: { usage: "FILE:LINE:COL[-LINE:COL] [ID]", summary: "list the assists there, or show one as a diff" },
  rename: { usage: "FILE:LINE:COL NAME", summary: "show a rename as a diff" },
  ssr: { usage: "RULE [PATH...]", summary: "search, or replace, by structure" },
  expand: { usage: "FILE:LINE:COL", summary: "print a macro's expansion" },
  scip: { usage: "[PATH] --output FILE", summary: "write a SCIP index" },
};

function help(): string {
  const rows = [
    ["[--stdio]", "serve LSP on standard input and output"],
    ...Object.entries(COMMANDS).map(([name, { usage, summary }]) => [`${name} ${usage}`, summary]),
  ];
  const width = Math.max(...rows.map(([usage]) => usage.length));
  return `Ochre ${VERSION}, a Rust language server

Usage:
${rows.map(([usage, summary]) => `  ochre ${usage.padEnd(width)}  ${summary}`).join("\n")}

Options:
  --write        apply a diff: to all files or to none
  --untrusted    start no process: no cargo, rustc, rustfmt, build script or procedural macro
  -h, --help     print this, or after a command, that command's options
  -V, --version  print the version

Lines and columns count from 1. OCHRE_LOG sets the server's log level: off, error, warn, info, debug or trace.
The exit code is 0 when all is well, 1 when errors were found or an edit was refused, and 2 for a wrong call or
unreadable input.
`;
}

export async function run(args: readonly string[]): Promise<ExitCode> {
  try {
    return await dispatch(args);
  } catch (error) {
    if (!(error instanceof CommandError)) throw error;
    print(`error: ${error.message}\n`, Deno.stderr);
    return error.exitCode;
  }
}

async function dispatch(args: readonly string[]): Promise<ExitCode> {
  const at = args.findIndex((argument) => !argument.startsWith("-"));
  const name = args[at];
  const flags = args.includes("--") ? args.slice(0, args.indexOf("--")) : args;
  const wantsHelp = flags.includes("--help") || flags.includes("-h");

  if (flags.includes("--version") || flags.includes("-V")) return show(`ochre ${VERSION}\n`);
  if (name === "help" || (at < 0 && wantsHelp)) return show(help());
  if (at < 0) {
    if (!args.includes("--untrusted")) restartWithHeapFlags();
    return (await load<Command>("serve")).run(args);
  }
  if (!Object.hasOwn(COMMANDS, name)) {
    throw new CommandError(`unknown command \`${name}\`; the commands are ${Object.keys(COMMANDS).join(", ")}`);
  }
  const command = await load<Command>(name);
  return wantsHelp ? show(command.HELP) : command.run(args.toSpliced(at, 1));
}

function show(text: string): ExitCode {
  print(text);
  return ExitCode.Success;
}
