/** Edits such as a person makes, which leave the code broken for a while and mostly mend it again. */
import type { Random } from "./random.ts";

export interface Keystroke {
  readonly start: number;
  readonly end: number;
  readonly inserted: string;
}

const SLIPS = [
  ".",
  "::",
  "(",
  ")",
  "{",
  "}",
  "<",
  ">",
  '"',
  "'",
  "&",
  "|",
  "!",
  "#[",
  "/*",
  "\n",
  "é",
  " mut ",
  "pub ",
  "fn ",
];

export class Typist {
  /** Where the latest edit ended. */
  cursor = 0;
  readonly #original: string;
  readonly #random: Random;
  #planned: Keystroke[] = [];

  constructor(original: string, random: Random) {
    this.#original = original;
    this.#random = random;
  }

  /** The next edit of `text`, which must be what the edits so far have made of the file. */
  next(text: string): Keystroke {
    const [keystroke, ...later] = this.#planned.length > 0 ? this.#planned : this.#plan(text);
    this.#planned = later;
    this.cursor = keystroke.start + keystroke.inserted.length;
    return keystroke;
  }

  #plan(text: string): Keystroke[] {
    const random = this.#random;
    const at = random.below(text.length + 1);
    const start = text.lastIndexOf("\n", at - 1) + 1;
    const end = text.indexOf("\n", start) + 1 || text.length;
    const line = text.slice(start, end);
    const words = [...line.matchAll(/\w+/g)];
    const choice = random.below(20);
    if (choice === 0) return [{ start: 0, end: text.length, inserted: this.#original }];
    if (choice < 3) return [{ start, end, inserted: random.pick(["", line + line, `// ${line}`]) }];
    if (choice < 11 || words.length === 0) return [{ start, end, inserted: "" }, ...this.#retype(start, line)];

    const { 0: word, index } = random.pick(words);
    const from = start + index;
    const isSlip = choice < 16;
    const inserted = isSlip
      ? word + random.pick(SLIPS)
      : random.pick(text.slice(Math.max(0, at - 2000), end).match(/\w+/g) ?? [word]);
    const undo = { start: from, end: from + inserted.length, inserted: word };
    return [{ start: from, end: from + word.length, inserted }, ...random.below(5) === 0 ? [] : [undo]];
  }

  /** Types a line in short bursts. */
  #retype(offset: number, line: string): Keystroke[] {
    return [...line.matchAll(/\s*(\w{1,6}\W?|\W)/gu)].map(({ 0: inserted, index }) => (
      { start: offset + index, end: offset + index, inserted }
    ));
  }
}
