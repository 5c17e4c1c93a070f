/**
 * The `ochre` program: the language server, and the command line.
 *
 * @module
 */
import { run } from "./cli/run.ts";

if (import.meta.main) Deno.exit(await run(Deno.args));
