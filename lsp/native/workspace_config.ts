/** `deno install -g lsp/main.ts` runs the source without the `deno.json` by which the other modules are found. */

const PERMISSIONS = ["read", "write", "env", "run", "ffi", "sys", "net"] as const;

function seesModules(): boolean {
  try {
    return import.meta.resolve("@ochre/syntax") !== "";
  } catch {
    return false;
  }
}

/** If that is so, runs `main` again with that file and the same permissions, and gives its exit code. */
export function rerunWithConfig(main: string): Promise<number> | undefined {
  if (!/^file:.*\/lsp\/main\.ts$/.test(main) || seesModules()) return undefined;
  const config = decodeURIComponent(new URL("../deno.json", main).pathname).replace(/^\/(?=[A-Za-z]:)/, "");
  const granted = PERMISSIONS.filter((name) => Deno.permissions.querySync({ name }).state === "granted");
  const flags = granted.length === PERMISSIONS.length ? ["--allow-all"] : granted.map((name) => `--allow-${name}`);
  const args = ["run", ...flags, "--quiet", "--config", config, main, ...Deno.args];
  return new Deno.Command(Deno.execPath(), { args }).spawn().status.then(({ code }) => code);
}
