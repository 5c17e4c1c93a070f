/** LSP's snippet syntax: keeping text literal within it, and doing without it. */

/** Text that means itself in a snippet, also inside a placeholder. */
export function escapeSnippet(text: string): string {
  return text.replace(/[\\$}]/g, "\\$&");
}

/** The text that a snippet leaves when nothing is typed at its stops. */
export function plainText(snippet: string): string {
  let depth = 0;
  return snippet.replace(/\\([\\$}])|\$\d+|\$\{\d+:?|\}/g, (piece, escaped: string | undefined) => {
    if (escaped) return escaped;
    if (piece.startsWith("${")) depth++;
    else if (piece === "}" && depth === 0) return piece;
    else if (piece === "}") depth--;
    return "";
  });
}
