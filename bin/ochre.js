#!/usr/bin/env node
// The `ochre` of the npm package. It runs the bundled program on the Deno that npm installed beside it.
import { spawn } from "node:child_process";
import { createRequire } from "node:module";
import { constants } from "node:os";
import { dirname, join } from "node:path";
import process from "node:process";
import { fileURLToPath } from "node:url";

function findDeno() {
  const target = `${process.platform}-${process.arch}${process.platform === "linux" ? "-glibc" : ""}`;
  try {
    const manifest = createRequire(import.meta.url).resolve(`@deno/${target}/package.json`);
    return join(dirname(manifest), process.platform === "win32" ? "deno.exe" : "deno");
  } catch {
    return undefined;
  }
}

const deno = findDeno();
const program = fileURLToPath(new URL("../dist/main.js", import.meta.url));
const args = ["run", "-A", "--quiet", "--no-config", "--no-lock", "--no-npm", program, ...process.argv.slice(2)];
// These keep the heap close to what is alive. See lsp/native/heap_flags.ts.
process.env.DENO_V8_FLAGS ??= "--max-semi-space-size=4,--heap-growing-percent=50";

// Where Node can replace itself, it does not stay in memory beside the server.
if (deno && process.execve && process.platform !== "win32") process.execve(deno, [deno, ...args], process.env);

const child = spawn(deno ?? "deno", args, { stdio: "inherit" });
for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) process.on(signal, () => child.kill(signal));
child.on("exit", (code, signal) => process.exit(code ?? 128 + constants.signals[signal]));
child.on("error", (error) => {
  console.error(`error: cannot start Deno (${error.message}).`);
  console.error("Install Ochre again with its optional dependencies, or put `deno` on PATH.");
  process.exit(2);
});
