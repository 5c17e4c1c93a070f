/** A place in a file, written `FILE:LINE:COL` or `FILE:LINE:COL-LINE:COL`. */
import { LineIndex, type TextRange } from "@ochre/syntax";
import { CommandError } from "./command.ts";
import { absolutePath, readSource } from "./sources.ts";

export interface Place {
  readonly path: string;
  /** Empty for a cursor. */
  readonly range: TextRange;
}

/** Columns count characters, from 1. A range ends before its second position. */
export function readPlace(argument: string | undefined): Place {
  const parts = /^(.+?):(\d+):(\d+)(?:-(\d+):(\d+))?$/s.exec(argument ?? "");
  if (!parts) {
    throw new CommandError(`expected FILE:LINE:COL, as in src/main.rs:3:5${argument ? `, not \`${argument}\`` : ""}`);
  }
  const [, name, line, column, endLine = line, endColumn = column] = parts;
  const path = absolutePath(name);
  const lines = new LineIndex(readSource(path));
  const offset = (line: number, column: number) => {
    if (line < 1 || column < 1) throw new CommandError("lines and columns count from 1");
    if (line > lines.lineCount) throw new CommandError(`${name} has no line ${line}`);
    const last = lines.position(lines.lineEnd(line - 1), "utf-32").column + 1;
    if (column > last) throw new CommandError(`line ${line} of ${name} has no column ${column}; it ends at ${last}`);
    return lines.offset({ line: line - 1, column: column - 1 }, "utf-32");
  };
  const range = { start: offset(Number(line), Number(column)), end: offset(Number(endLine), Number(endColumn)) };
  if (range.end < range.start) throw new CommandError("the range ends before it starts");
  return { path, range };
}
