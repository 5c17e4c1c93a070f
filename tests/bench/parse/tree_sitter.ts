/** Parses a file with tree-sitter's Rust grammar, as WebAssembly. */
// deno-lint-ignore-file no-import-prefix
import { Language, Parser } from "npm:web-tree-sitter@0.25.10";
import grammar from "npm:tree-sitter-rust@0.24.0/package.json" with { type: "json" };

await Parser.init();
const wasm = new URL(import.meta.resolve(`npm:${grammar.name}@${grammar.version}/tree-sitter-rust.wasm`));
new Parser().setLanguage(await Language.load(Deno.readFileSync(wasm))).parse(Deno.readTextFileSync(Deno.args[0]));
