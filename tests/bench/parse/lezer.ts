/** Parses a file with Lezer's Rust grammar. */
// deno-lint-ignore no-import-prefix
import { parser } from "npm:@lezer/rust@1.0.2";

parser.parse(Deno.readTextFileSync(Deno.args[0]));
