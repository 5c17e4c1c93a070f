import type { RuleError } from "@ochre/assists";

/** A mistake in a search rule: its message and column, then the rule on one line with the place marked. */
export function pointInto(rule: string, { message, range }: RuleError): string {
  const count = (start: number, end: number) => [...rule.slice(start, end)].length;
  const column = count(0, range.start);
  const marks = " ".repeat(column) + "^".repeat(Math.max(1, count(range.start, range.end)));
  return `${message}, at column ${column + 1} of the rule\n  ${rule.replace(/[\s\p{Cc}]/gu, " ")}\n  ${marks}`;
}
