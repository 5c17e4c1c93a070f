/**
 * Token trees as `rust-analyzer-proc-macro-srv` takes and gives them: tables of numbers, with all text in one list.
 *
 * | table | a row |
 * | --- | --- |
 * | `subtree` | opening span, closing span, delimiter, and the range of its children in `token_tree`; the first is the root |
 * | `literal` | span, text without quotes, kind (a raw string's hashes in the second byte), suffix |
 * | `punct` | span, character, whether it is joint |
 * | `ident` | span, text without `r#`, whether it is raw |
 * | `token_tree` | a row of one of the above, times four, plus its table's place in this list |
 */
import type { ProcToken } from "@ochre/hir";

export interface FlatTree {
  readonly subtree: number[];
  readonly literal: number[];
  readonly punct: number[];
  readonly ident: number[];
  readonly token_tree: number[];
  readonly text: string[];
}

const [SUBTREE, LITERAL, PUNCT, IDENT] = [0, 1, 2, 3];
const OPENERS = ["", "(", "{", "["];
const CLOSERS = ["", ")", "}", "]"];
const NO_SUFFIX = 0xffff_ffff;
/** What each kind of literal starts with, hashes aside. The blanks are an error, an integer and a float. */
const LITERAL_STARTS = ["", "b'", "'", "", "", '"', 'r"', 'b"', 'br"', 'c"', 'cr"'];
const [INTEGER, FLOAT] = [3, 4];

export function flatten(tokens: readonly ProcToken[]): FlatTree {
  const tree: FlatTree = { subtree: [0, 0, 0, 0, 0], literal: [], punct: [], ident: [], token_tree: [], text: [] };
  const textIndexes = new Map<string, number>();
  const intern = (text: string) => {
    if (!textIndexes.has(text)) textIndexes.set(text, tree.text.push(text.toWellFormed()) - 1);
    return textIndexes.get(text) ?? 0;
  };
  const children: number[][] = [[]];
  const open = [0];
  for (const { kind, text, span, joint } of tokens) {
    const current = open[open.length - 1];
    const add = (table: number, rows: number[], ...row: number[]) => {
      children[current].push((rows.push(...row) / row.length - 1) * 4 + table);
    };
    if (kind === "open") {
      add(SUBTREE, tree.subtree, span, span, OPENERS.indexOf(text), 0, 0);
      open.push(children.push([]) - 1);
    } else if (kind === "close") {
      tree.subtree[current * 5 + 1] = span;
      if (current > 0) open.pop();
    } else if (kind === "literal") {
      const { body, code, suffix } = splitLiteral(text);
      add(LITERAL, tree.literal, span, intern(body), code, suffix ? intern(suffix) : NO_SUFFIX);
    } else if (kind === "punct") add(PUNCT, tree.punct, span, text.charCodeAt(0), Number(joint ?? false));
    else add(IDENT, tree.ident, span, intern(text.replace(/^r#/, "")), Number(text.startsWith("r#")));
  }
  children.forEach((list, index) => {
    tree.subtree[index * 5 + 3] = tree.token_tree.length;
    for (const child of list) tree.token_tree.push(child);
    tree.subtree[index * 5 + 4] = tree.token_tree.length;
  });
  return tree;
}

export function unflatten({ subtree, literal, punct, ident, token_tree: children, text }: FlatTree): ProcToken[] {
  const tokens: ProcToken[] = [];
  const open: { row: number; next: number }[] = [];
  // The root has a delimiter when the whole output is one group.
  const isShown = (row: number) => row > 0 || subtree[2] !== 0;
  const enter = (row: number) => {
    if (isShown(row)) tokens.push({ kind: "open", text: OPENERS[subtree[row + 2]], span: subtree[row] });
    open.push({ row, next: subtree[row + 3] });
  };
  for (enter(0); open.length > 0;) {
    const group = open[open.length - 1];
    if (!(group.next < subtree[group.row + 4])) {
      const { row } = group;
      if (isShown(row)) tokens.push({ kind: "close", text: CLOSERS[subtree[row + 2]], span: subtree[row + 1] });
      open.pop();
      continue;
    }
    const child = children[group.next++];
    const table = child & 3;
    const index = child >>> 2;
    if (table === SUBTREE) {
      if (index * 5 <= group.row) throw new RangeError("a group contains itself");
      enter(index * 5);
    } else if (table === LITERAL) {
      const [span, body, code, suffix] = literal.slice(index * 4, index * 4 + 4);
      tokens.push({ kind: "literal", text: joinLiteral(text[body], code) + (text[suffix] ?? ""), span });
    } else if (table === PUNCT) {
      const row = index * 3;
      tokens.push({
        kind: "punct",
        text: String.fromCharCode(punct[row + 1]),
        joint: punct[row + 2] === 1,
        span: punct[row],
      });
    } else {
      const row = index * 3;
      tokens.push({ kind: "ident", text: (ident[row + 2] ? "r#" : "") + text[ident[row + 1]], span: ident[row] });
    }
  }
  return tokens;
}

function splitLiteral(text: string): { body: string; code: number; suffix: string } {
  const start = /^([bc]?r?)(#*)(["'])/.exec(text);
  if (start) {
    const [opening, prefix, hashes, quote] = start;
    const end = text.lastIndexOf(quote + hashes);
    const code = Math.max(0, LITERAL_STARTS.indexOf(prefix + quote)) | hashes.length << 8;
    if (end < opening.length) return { body: text.slice(opening.length), code, suffix: "" };
    return { body: text.slice(opening.length, end), code, suffix: text.slice(end + 1 + hashes.length) };
  }
  const [body = text, fraction] =
    /^-?(?:0x[\da-fA-F_]*|0[ob][\d_]*|[\d_]+((?:\.[\d_]*)?(?:[eE][+-]?[\d_]+)?))/.exec(text) ?? [];
  return { body, code: fraction ? FLOAT : INTEGER, suffix: text.slice(body.length) };
}

function joinLiteral(body: string, code: number): string {
  const start = LITERAL_STARTS[code & 0xff];
  if (!start) return body;
  const hashes = "#".repeat(code >>> 8);
  const quote = start.slice(-1);
  return start.slice(0, -1) + hashes + quote + body + quote + hashes;
}
