/** What every command shares: its shape, its exit codes, and how it reads its arguments. */
import { parseArgs, type ParseArgsOptionsConfig } from "node:util";

export const ExitCode = {
  Success: 0,
  /** Errors were found, or the edit was refused. */
  Failure: 1,
  /** A wrong call, or unreadable input. */
  Usage: 2,
} as const;

export type ExitCode = typeof ExitCode[keyof typeof ExitCode];

/** A command's file. */
export interface Command {
  /** What `ochre COMMAND --help` prints. */
  readonly HELP: string;
  run(args: readonly string[]): ExitCode | Promise<ExitCode>;
}

/** Ends a command with a message for the user, and no stack trace. */
export class CommandError extends Error {
  constructor(message: string, readonly exitCode: ExitCode = ExitCode.Usage) {
    super(message);
  }
}

type Parsed<Options extends ParseArgsOptionsConfig> = ReturnType<
  typeof parseArgs<{ options: Options; allowPositionals: true }>
>;

/** Splits arguments into options and the rest, of which there may be `most`. Every command accepts `--untrusted`. */
export function readArguments<const Options extends ParseArgsOptionsConfig>(
  args: readonly string[],
  options: Options,
  most = Infinity,
): Parsed<Options & { untrusted: { type: "boolean" } }> {
  try {
    const all = { ...options, untrusted: { type: "boolean" as const } };
    const parsed = parseArgs({ args: [...args], options: all, allowPositionals: true });
    if (parsed.positionals.length > most) throw new Error(`unexpected argument '${parsed.positionals[most]}'`);
    return parsed;
  } catch (error) {
    const cause = (error as Error).message.split(/\. To specify|\n/)[0];
    throw new CommandError(`${cause[0].toLowerCase()}${cause.slice(1)}; see \`ochre --help\``);
  }
}

/** The member of `choices` that an option's value spells. */
export function oneOf<const Choice extends string | number>(
  option: string,
  value: string | undefined,
  choices: readonly Choice[],
): Choice | undefined {
  const choice = choices.find((candidate) => String(candidate) === value);
  if (value === undefined || choice !== undefined) return choice;
  throw new CommandError(`${option} must be one of ${choices.join(", ")}, not \`${value}\``);
}
