/** The server's log. */

const LEVELS = ["off", "error", "warn", "info", "debug", "trace"] as const;

/** How much a line matters. */
export type LogLevel = "error" | "warn" | "info" | "debug" | "trace";

/** Records one line. */
export type Log = (level: LogLevel, message: string) => void;

/** A log that writes the lines that matter at least as much as `threshold`, which is `warn` unless given. */
export function createLog(threshold: string | undefined, write: (line: string) => void): Log {
  const rank = LEVELS.findIndex((level) => level === (threshold || "warn").toLowerCase());
  const limit = rank < 0 ? LEVELS.indexOf("warn") : rank;
  const log: Log = (level, message) => {
    if (LEVELS.indexOf(level) <= limit) write(`${new Date().toISOString()} ${level.toUpperCase()} ${message}\n`);
  };
  if (rank < 0) log("warn", `unknown log level "${threshold}": use one of ${LEVELS.join(", ")}`);
  return log;
}
