/** Running tools, such that they and all that they start end when Ochre does. */
import { causeOf, isFile } from "../disk/files.ts";
import { ToolError } from "../project.ts";
import type { ProjectSettings } from "../settings.ts";
import { findProgram } from "./locate.ts";

export interface Invocation {
  /** The program and its arguments. */
  readonly command: readonly string[];
  readonly folder: string;
  readonly env?: Readonly<Record<string, string>>;
  readonly input?: string;
  /** Whether to leave the processor to whatever else wants it. */
  readonly isBackground?: boolean;
  readonly timeoutSeconds?: number;
  /** Takes standard output a line at a time, in place of `Outcome.output`. */
  onLine?(line: string): void;
}

export interface Outcome {
  readonly success: boolean;
  readonly output: string;
  readonly errors: string;
}

/**
 * Runs its arguments beside a watcher that kills the process group once standard input closes. The system closes that
 * pipe however Ochre ends, even by a signal that cannot be caught.
 */
const GUARD = `exec 3<&0 </dev/null; (read _ <&3; kill -s KILL -- -$$) >/dev/null 2>&1 & exec "$@" 3<&-`;

const REMEDIES: Record<string, string> = {
  cargo: "Install Rust from https://rustup.rs, or put cargo on PATH.",
  rustc: "Install Rust from https://rustup.rs, or put rustc on PATH.",
  rustfmt: "Install it with `rustup component add rustfmt`.",
};

/** Rejects with a `ToolError` if the program cannot be started or takes too long. */
export async function runTool(invocation: Invocation, settings: ProjectSettings): Promise<Outcome> {
  const { command: [name], input, timeoutSeconds, onLine } = invocation;
  settings.signal?.throwIfAborted();
  const { child, isGuarded } = start(invocation, settings);
  const stdin = child.stdin.getWriter();
  const closeInput = () => stdin.close().catch(() => {});
  const stop = () => isGuarded ? closeInput() : kill(child);
  let isLate = false;
  const timer = timeoutSeconds === undefined ? undefined : setTimeout(() => {
    isLate = true;
    stop();
  }, timeoutSeconds * 1000);
  settings.signal?.addEventListener("abort", stop);
  // A tool that stops reading its input says why in its output.
  if (!isGuarded) stdin.write(new TextEncoder().encode(input)).then(closeInput, () => {});
  try {
    const [{ success }, output, errors] = await Promise.all([
      child.status.finally(closeInput),
      readStream(child.stdout, onLine),
      readStream(child.stderr),
    ]);
    settings.signal?.throwIfAborted();
    if (isLate) throw new ToolError(`${name} did not finish within ${timeoutSeconds} s.`);
    return { success, output, errors };
  } finally {
    clearTimeout(timer);
    settings.signal?.removeEventListener("abort", stop);
    stop();
  }
}

/** The part of a tool's standard error that says what went wrong, short enough to show in a message. */
export function complaint({ errors }: Outcome): string {
  const lines = errors.slice(Math.max(0, errors.search(/^error/m))).split(/\r?\n/).filter((line) => line.trim());
  return lines.slice(0, 12).join("\n").slice(0, 1500) || "it gave no reason";
}

function start(invocation: Invocation, settings: ProjectSettings): { child: Deno.ChildProcess; isGuarded: boolean } {
  const { command: [name, ...args], folder, input, isBackground } = invocation;
  if (settings.untrusted) throw new ToolError(`${name} is not run with --untrusted. Start Ochre without it.`);
  const program = findProgram(name, settings, folder);
  if (!program) throw new ToolError(`${name} was not found. ${REMEDIES[name] ?? "Check the setting that names it."}`);
  const isGuarded = input === undefined && isFile("/bin/sh");
  const nice = isBackground && isGuarded && findProgram("nice", settings);
  const command = [...isGuarded ? ["/bin/sh", "-c", GUARD, name] : [], ...nice ? [nice] : [], program, ...args];
  try {
    const child = new Deno.Command(command[0], {
      args: command.slice(1),
      cwd: folder,
      env: { CARGO_TERM_COLOR: "never", ...settings.extraEnv, ...invocation.env },
      detached: isGuarded,
      stdin: "piped",
      stdout: "piped",
      stderr: "piped",
    }).spawn();
    return { child, isGuarded };
  } catch (error) {
    throw new ToolError(`${name} could not be started: ${causeOf(error)}.`);
  }
}

function kill(child: Deno.ChildProcess): void {
  try {
    child.kill("SIGKILL");
  } catch {
    // It has ended already.
  }
}

async function readStream(stream: ReadableStream<Uint8Array>, onLine?: (line: string) => void): Promise<string> {
  const decoder = new TextDecoder("utf-8", { ignoreBOM: true });
  let text = "";
  for await (const chunk of stream) {
    text += decoder.decode(chunk, { stream: true });
    if (!onLine || !chunk.includes(10)) continue;
    const lines = text.split("\n");
    text = lines.pop() ?? "";
    for (const line of lines) onLine(line);
  }
  if (onLine && text) onLine(text);
  return text;
}
