/**
 * A tree as text, in the format of `rust-analyzer parse`.
 *
 * @module
 */
import { kindName } from "@ochre/lexer";
import type { SyntaxNode } from "./elements.ts";
import { utf8Length } from "./line_index.ts";

/** A token of this many bytes or more is cut short, after the character that reaches `KEPT_BYTES`. */
const LONG_TOKEN = 25;
const KEPT_BYTES = 21;

const ESCAPES: Record<string, string> = {
  "\0": "\\0",
  "\t": "\\t",
  "\n": "\\n",
  "\r": "\\r",
  '"': '\\"',
  "\\": "\\\\",
};

/** The lines of {@link dump}, each with its line end. A deep tree's dump can be longer than any string. */
export function* dumpLines(node: SyntaxNode): Generator<string, undefined> {
  const { green, text } = node.tree;
  const first = node.index;
  const limit = green.after(first);
  const byteStarts = new Uint32Array(limit - first + 1);
  byteStarts[0] = utf8Length(text, 0, node.start);
  for (let index = first; index < limit; index++) {
    byteStarts[index - first + 1] = byteStarts[index - first] +
      utf8Length(text, green.start(index), green.start(index + 1));
  }
  const depths = new Uint32Array(limit - first);
  for (let index = first; index < limit; index++) {
    const depth = depths[index - first] = index === first ? 0 : depths[green.parent(index) - first] + 1;
    const start = byteStarts[index - first];
    const end = byteStarts[green.after(index) - first];
    const head = `${"  ".repeat(depth)}${kindName(green.kind(index))}@${start}..${end}`;
    if (!green.isToken(index)) yield `${head}\n`;
    else {
      const token = text.slice(green.start(index), green.end(index));
      yield `${head} "${escape(end - start < LONG_TOKEN ? token : shorten(token))}"\n`;
    }
  }
}

/** A node and all below it, one element a line, as `KIND@start..end "text"` with UTF-8 offsets. */
export function dump(node: SyntaxNode): string {
  return [...dumpLines(node)].join("");
}

function shorten(token: string): string {
  let kept = "";
  let bytes = 0;
  for (const character of token) {
    if (bytes >= KEPT_BYTES) break;
    kept += character;
    bytes += utf8Length(character);
  }
  return `${kept} ...`;
}

/** As Rust's `{:?}` writes a string. */
function escape(token: string): string {
  if (!/[^ !#-[\]-~]/.test(token)) return token;
  return token.replace(
    /["\\]|(?! )[\p{C}\p{Z}\p{Grapheme_Extend}]/gu,
    (character) => ESCAPES[character] ?? `\\u{${character.codePointAt(0)?.toString(16)}}`,
  );
}
