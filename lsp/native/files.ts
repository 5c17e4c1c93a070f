/** Reading source files, and finding their editions. */
import type { Edition } from "@ochre/syntax";

export function readSource(path: string): { text: string } | { error: string } {
  try {
    return { text: new TextDecoder("utf-8", { fatal: true, ignoreBOM: true }).decode(Deno.readFileSync(path)) };
  } catch (error) {
    return {
      error: `cannot read ${path}: ${error instanceof TypeError ? "it is not UTF-8" : (error as Error).message}`,
    };
  }
}

export function editionOfFile(path: string): Edition {
  for (let end = path.lastIndexOf("/"); end > 0; end = path.lastIndexOf("/", end - 1)) {
    const manifest = readSource(`${path.slice(0, end)}/Cargo.toml`);
    const edition = "text" in manifest && /^edition\s*=\s*"(\d+)"/m.exec(manifest.text)?.[1];
    if (edition) return Number(edition) as Edition;
  }
  return 2024;
}
