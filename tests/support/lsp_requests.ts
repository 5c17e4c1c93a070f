/** What an editor asks of a server, for the suites that drive one. */
import type { lsp, LspClient } from "./lsp_client.ts";

export function positionAt(text: string, offset: number): lsp.Position {
  const before = text.slice(0, offset).split("\n");
  return { line: before.length - 1, character: before[before.length - 1].length };
}

/** The position of the first `needle` in a text, or of a place `skipped` characters into it. */
export function positionOf(text: string, needle: string, skipped = 0): lsp.Position {
  const offset = text.indexOf(needle);
  if (offset < 0) throw new Error(`the text has no \`${needle}\``);
  return positionAt(text, offset + skipped);
}

export function wholeRange(text: string): lsp.Range {
  return { start: positionAt(text, 0), end: positionAt(text, text.length) };
}

/** Opens a file, and asks for what an editor shows of it: diagnostics, which are returned, tokens and hints. */
export async function showFile(client: LspClient, file: string): Promise<lsp.Diagnostic[]> {
  client.open(file);
  const { items } = await client.requestIn<{ items: lsp.Diagnostic[] }>("textDocument/diagnostic", file);
  await client.requestIn("textDocument/semanticTokens/full", file);
  await client.requestIn("textDocument/inlayHint", file, { range: wholeRange(client.text(file)) });
  return items;
}
