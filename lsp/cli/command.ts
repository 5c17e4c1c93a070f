/** What every command shares: its shape and its exit codes. */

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
