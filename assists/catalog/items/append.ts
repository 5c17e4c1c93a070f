import { indentationAt, Kind, type SyntaxNode } from "@ochre/syntax";
import type { EditBuilder } from "../../edit/builder.ts";
import { code, type CodePart } from "../../edit/code.ts";

/** Adds to the end of the braces of an impl or a module. */
export function appendMembers(edit: EditBuilder, list: SyntaxNode, content: CodePart): void {
  const closer = list.lastToken()!;
  const gap = closer.previousToken()!;
  const last = gap.kind === Kind.WHITESPACE ? gap.previousToken()! : gap;
  const { text } = list.tree;
  const end = last.start + last.text.trimEnd().length;
  const range = { start: end, end: closer.start };
  if (last.start === list.start) return edit.replace(range, code`\n    ${content}\n`);
  const isIndented = indentationAt(text, end).length > indentationAt(text, closer.start).length;
  if (!isIndented) return edit.replace(range, code`\n\n    ${content}\n`);
  const item = list.lastChild();
  if (item && !text.slice(item.end, end).includes("\n")) edit.insertItemAfter(item, content);
  else edit.insert(end, code`\n\n${content}`);
}
