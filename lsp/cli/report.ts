/** Diagnostics as text, in each of the formats of `ochre check`. */
import type { LineIndex, TextRange } from "@ochre/syntax";
import { displayWidth, type Paint, printable, type Style } from "./terminal.ts";

export const FORMATS = ["human", "short", "json"] as const;
export type Format = typeof FORMATS[number];

/** A diagnostic, with all that is needed to show it. */
export interface Finding {
  /** The path to print. */
  readonly path: string;
  readonly lines: LineIndex;
  readonly severity: "error" | "warning";
  readonly code: string;
  readonly message: string;
  readonly range: TextRange;
  readonly related: readonly { readonly range: TextRange; readonly message: string }[];
  /** The titles of its fixes. */
  readonly fixes: readonly string[];
}

/** How much of a long line is shown on each side of a label's start. */
const CONTEXT = 100;

export function report(finding: Finding, format: Format, paint: Paint): string {
  switch (format) {
    case "human":
      return human(finding, paint);
    case "short":
      return `${location(finding)}: ${heading(finding, paint)}\n`;
    case "json":
      return `${json(finding)}\n`;
  }
}

/** Columns count characters, as rustc's do. */
function place(lines: LineIndex, offset: number): { line: number; column: number } {
  const { line, column } = lines.position(offset, "utf-32");
  return { line: line + 1, column: column + 1 };
}

function location({ path, lines, range }: Finding): string {
  const { line, column } = place(lines, range.start);
  return `${printable(path)}:${line}:${column}`;
}

function severityStyle({ severity }: Finding): Style {
  return ["bold", severity === "error" ? "red" : "yellow"];
}

function heading(finding: Finding, paint: Paint): string {
  return paint(severityStyle(finding), `${finding.severity}[${finding.code}]`) +
    paint("bold", `: ${printable(finding.message.replaceAll("\n", " "))}`);
}

function json({ path, lines, severity, code, message, range, related, fixes }: Finding): string {
  const span = ({ start, end }: TextRange) => ({ start: place(lines, start), end: place(lines, end) });
  const labels = related.map(({ range, message }) => ({ message, ...span(range) }));
  return JSON.stringify({ path, severity, code, message, ...span(range), related: labels, fixes });
}

function human(finding: Finding, paint: Paint): string {
  const { lines } = finding;
  const frame: Style = ["bold", "blue"];
  const labels = [
    { range: finding.range, message: "", mark: "^", style: severityStyle(finding) },
    ...finding.related.map((label) => ({ ...label, mark: "-", style: frame })),
  ].sort((a, b) => a.range.start - b.range.start);
  const margin = " ".repeat(String(lines.lineAt(labels[labels.length - 1].range.start) + 1).length);
  const gutter = (number = "") => paint(frame, `${number.padStart(margin.length)} |`);

  const rows = [heading(finding, paint), `${margin}${paint(frame, "-->")} ${location(finding)}`, gutter()];
  let shown: Excerpt | undefined;
  for (const { range, message, mark, style } of labels) {
    const next = excerpt(lines, range);
    if (shown && next.line > shown.line + 1) rows.push(paint(frame, "..."));
    if (next.line !== shown?.line || next.text !== shown.text) {
      rows.push(`${gutter(String(next.line + 1))} ${next.text}`.trimEnd());
    }
    const underline = `${mark.repeat(next.width)} ${printable(message)}`.trimEnd();
    rows.push(`${gutter()} ${" ".repeat(next.indent)}${paint(style, underline)}`);
    shown = next;
  }
  if (finding.fixes.length > 0) rows.push(gutter());
  for (const fix of finding.fixes) {
    rows.push(`${margin} ${paint(frame, "=")} ${paint("bold", "help")}: ${printable(fix)}`);
  }
  return `${rows.join("\n")}\n\n`;
}

/** The first line of a range as it is shown, and the cells that the range takes in it. */
interface Excerpt {
  readonly line: number;
  readonly text: string;
  readonly indent: number;
  readonly width: number;
}

function excerpt(lines: LineIndex, range: TextRange): Excerpt {
  const line = lines.lineAt(range.start);
  const [lineStart, lineEnd] = [lines.lineStart(line), lines.lineEnd(line)];
  const start = Math.max(lineStart, Math.min(range.start, lineEnd));
  const [from, to] = [Math.max(lineStart, start - CONTEXT), Math.min(lineEnd, start + CONTEXT)];
  const end = Math.max(start, Math.min(range.end, to));
  const piece = (start: number, end: number) => printable(lines.text.slice(start, end).toWellFormed());
  const before = (from > lineStart ? "..." : "") + piece(from, start);
  const marked = piece(start, end);
  const text = before + marked + piece(end, to) + (to < lineEnd ? "..." : "");
  return { line, text, indent: displayWidth(before), width: Math.max(1, displayWidth(marked)) };
}
