/** Colour, and making a user's text safe to show on a terminal. */
import { isAbsolute, relative } from "node:path";
import { styleText } from "node:util";
import { print } from "../native/output.ts";

export type Style = Parameters<typeof styleText>[0];
export type Paint = (style: Style, text: string) => string;

export const plain: Paint = (_, text) => text;
export const coloured: Paint = (style, text) => styleText(style, text, { validateStream: false });

/** Colours only what goes to a terminal, unless `NO_COLOR` or `FORCE_COLOR` decides. */
export function paintForOutput(): Paint {
  const isForced = (Deno.env.get("FORCE_COLOR") || "0") !== "0";
  return isForced || (Deno.stdout.isTerminal() && !Deno.noColor) ? coloured : plain;
}

/** Text with its tabs as spaces, and without the characters that would steer a terminal or reorder the line. */
export function printable(text: string): string {
  return text.replace(/[\p{Cc}\u2028-\u202e\u2066-\u2069]/gu, (character) => {
    if (character === "\t") return "    ";
    return character < " " ? String.fromCharCode(0x2400 + character.charCodeAt(0)) : "\uFFFD";
  });
}

const ZERO_WIDTH = /[\p{Mn}\p{Me}\p{Cf}]/u;
const DOUBLE_WIDTH = /[\p{Emoji_Presentation}\p{Ideographic}\u1100-\u115f\u3000-\u33ff\uac00-\ud7a3\uff01-\uff60]/u;

/** How many terminal cells printable text takes. */
export function displayWidth(text: string): number {
  let width = 0;
  for (const character of text) width += ZERO_WIDTH.test(character) ? 0 : DOUBLE_WIDTH.test(character) ? 2 : 1;
  return width;
}

/** A path from the current folder if it lies within it, and otherwise as it is. */
export function displayPath(path: string): string {
  const near = relative(Deno.cwd(), path);
  return /^\.\.([\\/]|$)/.test(near) || isAbsolute(near) ? path : near;
}

/** Shows what is going on in a line that the next call replaces, if standard error is a terminal. `""` clears it. */
export function showActivity(text: string): void {
  if (Deno.stderr.isTerminal()) print(`\r\x1b[K${printable(text).slice(0, 78)}`, Deno.stderr);
}
