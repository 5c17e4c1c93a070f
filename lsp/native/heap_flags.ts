/**
 * Left alone, V8 lets garbage grow to three times what is alive before it collects. Told otherwise, the server peaks a
 * quarter lower at about the same speed. But V8 takes such flags only as it starts, so the program is replaced by
 * itself, within the same process.
 */

/** `bin/ochre.js` sets the same, and so needs no second start. */
const FLAGS = "--max-semi-space-size=4,--heap-growing-percent=50";

/** Returns only where flags are already set, or it cannot be done. It must be called before any input is read. */
export function restartWithHeapFlags(): void {
  if (Deno.build.os !== "linux" || Deno.permissions.querySync({ name: "ffi" }).state !== "granted") return;
  try {
    const commandLine = Deno.readTextFileSync("/proc/self/cmdline");
    if (Deno.env.has("DENO_V8_FLAGS") || commandLine.includes("\0--v8-flags")) return;
    const libc = Deno.dlopen("libc.so.6", { execv: { parameters: ["buffer", "buffer"], result: "i32" } });
    const [program, ...words] = [Deno.execPath(), ...commandLine.split("\0").slice(0, -1)]
      .map((word) => new TextEncoder().encode(`${word}\0`));
    const addresses = words.map((word) => Deno.UnsafePointer.value(Deno.UnsafePointer.of(word)));
    Deno.env.set("DENO_V8_FLAGS", FLAGS);
    libc.symbols.execv(program, BigUint64Array.of(...addresses, 0n));
  } catch {
    // The flags only save memory, so the server goes on without them.
  }
}
