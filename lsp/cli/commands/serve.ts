/** `ochre` with no command: the language server on standard input and output. */
import { print } from "../../native/output.ts";
import { stdioConnection } from "../../native/stdio.ts";
import { CommandError, ExitCode } from "../command.ts";

const HINT = "Ochre is waiting for an editor to speak LSP on standard input. `ochre --help` lists the commands.\n";

export async function run(args: readonly string[]): Promise<ExitCode> {
  // Some clients add the id of their process, which the end of input makes needless.
  const unknown = args.find((argument) => !/^--(stdio|untrusted|clientProcessId=\d+)$/.test(argument));
  if (unknown) throw new CommandError(`unknown option '${unknown}'; see \`ochre --help\``);
  if (Deno.stdin.isTerminal()) print(HINT, Deno.stderr);

  // The connection's thread starts up on another core while the server's code loads on this one.
  const connection = stdioConnection();
  const [{ Session }, { nativeEnvironment }, { FAMILIES }] = await Promise.all([
    import("../../server/session.ts"),
    import("../../native/environment.ts"),
    import("../../features/registry.ts"),
  ]);
  const session = new Session(connection, nativeEnvironment(args.includes("--untrusted")), FAMILIES);
  addEventListener("unhandledrejection", (event) => {
    event.preventDefault();
    session.reportFailure("background work", event.reason);
  });
  addEventListener("error", (event) => {
    event.preventDefault();
    session.reportFailure("background work", event.error);
  });
  const signals: Deno.Signal[] = Deno.build.os === "windows" ? ["SIGINT"] : ["SIGINT", "SIGTERM", "SIGHUP"];
  for (const signal of signals) Deno.addSignalListener(signal, () => session.end());
  return await session.run() === 0 ? ExitCode.Success : ExitCode.Failure;
}
