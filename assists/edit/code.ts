/**
 * New code that has yet to learn where it goes. It is written at the margin with four spaces a level, and takes on
 * the indentation and line ends of the place where it is inserted.
 *
 * @module
 */
import { indentationAt, reindent, type SyntaxElement, type TextRange, type Tree } from "@ochre/syntax";

/** Made by {@link code} and {@link cursor}. */
export interface Code {
  readonly template: readonly string[];
  readonly parts: readonly CodePart[];
  readonly isSelected?: boolean;
}

/** A string counts as code at the margin. An element brings its own indentation, which is replaced. */
export type CodePart = Code | SyntaxElement | string | undefined;

/** Text, and the part of it to select. */
export interface Rendered {
  readonly text: string;
  readonly selection?: TextRange;
}

/** A template: `` code`if ${condition} {\n    ${cursor("todo!()")}\n}` ``. A part of several lines follows its first. */
export function code(template: TemplateStringsArray, ...parts: CodePart[]): Code {
  return { template, parts };
}

/** The place for the cursor, or a placeholder to select. Of several in one change, the first counts. */
export function cursor(placeholder: CodePart = ""): Code {
  return { template: ["", ""], parts: [placeholder], isSelected: true };
}

/** Parts with a separator between them, such as `", "` or `"\n"`. */
export function joined(parts: readonly CodePart[], separator: string): Code {
  return { template: [...parts.map((_, index) => index === 0 ? "" : separator), ""], parts };
}

/** Any range of a file, moved to the margin, to use as a part. */
export function excerpt(tree: Tree, range: TextRange): string {
  return reindent(tree.text.slice(range.start, range.end), indentationAt(tree.text, range.start), "");
}

/** The text of a part that starts on a line with `indentation`, in a file whose levels are `unit` wide. */
export function render(part: CodePart, indentation: string, unit: string): Rendered {
  if (part === undefined) return { text: "" };
  if (typeof part === "string") return { text: reindent(part, "", indentation) };
  if ("tree" in part) return { text: reindent(part.text, indentationAt(part.tree.text, part.start), indentation) };

  let text = "";
  let selection: TextRange | undefined;
  let current = indentation;
  for (const [index, literal] of part.template.entries()) {
    text += literal.replace(/\n((?: {4})*)(?![ \n])/g, (_, levels: string) => {
      current = indentation + unit.repeat(levels.length / 4);
      return `\n${current}`;
    });
    const inner = render(part.parts[index], current, unit);
    selection ??= inner.selection &&
      { start: text.length + inner.selection.start, end: text.length + inner.selection.end };
    text += inner.text;
  }
  return { text, selection: part.isSelected ? { start: 0, end: text.length } : selection };
}
