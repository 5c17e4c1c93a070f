/**
 * How the tokens of a file are laid out in lines. It has no bearing on valid code, but it shows which delimiter is the
 * one without a partner.
 *
 * @module
 */

import { isTrivia, Kind, type Tokens } from "@ochre/lexer";

/** For each input token, twice the indentation of its line, plus one if it is the first on that line. */
export type Layout = readonly number[];

const TAB_WIDTH = 4;

export function layoutOf({ text, count, kinds, starts }: Tokens): Layout {
  const layout: number[] = [];
  let line = 1;
  for (let index = 0; index < count; index++) {
    if (!isTrivia(kinds[index] as Kind)) {
      layout.push(line);
      line &= ~1;
    } else if (kinds[index] === Kind.WHITESPACE) {
      let width = 0;
      let at = starts[index + 1] - 1;
      for (; at >= starts[index] && text[at] !== "\n"; at--) width += text[at] === "\t" ? TAB_WIDTH : 1;
      if (at >= starts[index]) line = width * 2 + 1;
    }
  }
  // The end of the input counts as a line of its own.
  layout.push(1);
  return layout;
}

export function indentation(layout: Layout, position: number): number {
  return layout[position] >> 1;
}

export function startsLine(layout: Layout, position: number): boolean {
  return (layout[position] & 1) === 1;
}
