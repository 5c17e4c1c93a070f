/** Reads the code blocks of rustdoc's Markdown, and writes Markdown in which code stays code. */

const RUST_TAG =
  /^(?:rust|rs|should_panic|no_run|ignore(?:-.*)?|compile_fail|test_harness|standalone_crate|edition\d+|E\d{4})$/;

/** A run of prose, or the lines within a fence. */
export type Block =
  | { readonly kind: "prose"; readonly text: string }
  | {
    readonly kind: "code";
    readonly indent: string;
    readonly fence: string;
    readonly tags: readonly string[];
    readonly isRust: boolean;
    readonly lines: string[];
  };

export function blocksOf(markdown: string): Block[] {
  const blocks: Block[] = [];
  let prose: string[] = [];
  let open: Extract<Block, { kind: "code" }> | undefined;
  const flush = () => {
    if (prose.length > 0) blocks.push({ kind: "prose", text: prose.join("\n") });
    prose = [];
  };
  for (const line of markdown.split("\n")) {
    const [, indent, fence, info] = /^(\s*)(`{3,}(?=[^`]*$)|~{3,})(.*)$/.exec(line) ?? [];
    if (open && fence?.startsWith(open.fence) && !info.trim()) open = undefined;
    else if (open) open.lines.push(line);
    else if (!fence) prose.push(line);
    else {
      flush();
      const tags = info.split(/[\s,]+/).filter(Boolean);
      const isRust = tags.length === 0 || RUST_TAG.test(tags[0]) || tags.includes("rust");
      blocks.push(open = { kind: "code", indent, fence, tags, isRust, lines: [] });
    }
  }
  flush();
  return blocks;
}

/** Docs as an editor should show them: examples marked as Rust, without their hidden lines, and every fence closed. */
export function presentDocs(markdown: string, rewriteProse: (prose: string) => string = (prose) => prose): string {
  return blocksOf(markdown).map((block) => {
    if (block.kind === "prose") return rewriteProse(block.text);
    const { indent, fence, tags, isRust } = block;
    const lines = isRust
      ? block.lines.filter((line) => !/^\s*#(?:\s|$)/.test(line)).map((line) => line.replace(/^(\s*)##/, "$1#"))
      : block.lines;
    return [`${indent}${fence}${isRust ? "rust" : tags.join(",")}`, ...lines, `${indent}${fence}`].join("\n");
  }).join("\n");
}

function backticksPast(text: string, least: number): string {
  let longest = least - 1;
  for (const [run] of text.matchAll(/`+/g)) longest = Math.max(longest, run.length);
  return "`".repeat(longest + 1);
}

export function codeBlock(code: string): string {
  const fence = backticksPast(code, 3);
  return `${fence}rust\n${code}\n${fence}`;
}

/** `text` must be one line. */
export function codeSpan(text: string): string {
  const mark = backticksPast(text, 1);
  return /^[` ]|[` ]$|^$/.test(text) ? `${mark} ${text} ${mark}` : `${mark}${text}${mark}`;
}
