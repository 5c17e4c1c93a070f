/**
 * The `ochre` program: the language server, and the command line.
 *
 * @module
 */
import { run } from "./cli/run.ts";
import { rerunWithConfig } from "./native/workspace_config.ts";

if (import.meta.main) Deno.exit(await (rerunWithConfig(import.meta.url) ?? run(Deno.args)));
