/** What a diagnostic is, and how the checks add one. */
import type { Action } from "@ochre/assists";
import type { FileRange, Semantics } from "@ochre/hir/internal";
import type { SyntaxElement, TextRange } from "@ochre/syntax";

/** Something that is certainly wrong in a file, or for a `hint` something worth showing. */
export interface Diagnostic {
  /** The compiler's code for the mistake, such as `E0308`, or else the same as `name`. */
  readonly code: string;
  /** The kind of mistake in words, such as `type-mismatch`. */
  readonly name: string;
  /** How much it matters. */
  readonly severity: "error" | "warning" | "hint";
  /** What is wrong. It is plain text. */
  readonly message: string;
  /** Where. */
  readonly range: TextRange;
  /** Other places in the same file that explain it. */
  readonly related: readonly { readonly range: TextRange; readonly message: string }[];
  /** Set for code that an editor should dim. */
  readonly isInactive?: boolean;
  /** The edits that mend it. They are looked for only when this is called, which must be before any file changes. */
  fixes(): Action[];
}

/** The names and codes are those that rust-analyzer gives, where it has the check. */
const CODES = {
  "analysis-limit": undefined,
  "break-outside-of-loop": "E0268",
  "expected-function": "E0618",
  "format-arguments": undefined,
  "inactive-code": undefined,
  "literal-out-of-range": "overflowing_literals",
  "macro-error": undefined,
  "mismatched-arg-count": "E0107",
  "mismatched-tuple-struct-pat-arg-count": "E0023",
  "missing-fields": "E0063",
  "missing-match-arm": "E0004",
  "missing-unsafe": "E0133",
  "no-such-field": "E0560",
  "private-assoc-item": "E0624",
  "private-field": "E0616",
  "private-item": "E0603",
  "syntax-error": undefined,
  "trait-impl-missing-assoc_item": "E0046",
  "type-mismatch": "E0308",
  "undeclared-label": undefined,
  "undeclared-lifetime": "E0261",
  "unlinked-file": undefined,
  "unresolved-assoc-item": "E0599",
  "unresolved-extern-crate": undefined,
  "unresolved-field": "E0559",
  "unresolved-ident": "E0425",
  "unresolved-import": "E0432",
  "unresolved-macro-call": undefined,
  "unresolved-method": "E0599",
  "unresolved-module": "E0583",
  "unresolved-path": "E0433",
} as const;

export type DiagnosticName = keyof typeof CODES;

export interface Details extends Partial<Pick<Diagnostic, "severity" | "related" | "isInactive" | "fixes">> {
  /** The assists that mend it, when asked at `at` or else at the diagnostic's start. */
  readonly assists?: readonly string[];
  readonly at?: SyntaxElement;
}

/** Collects the diagnostics of one file. */
export class Report {
  readonly diagnostics: Diagnostic[] = [];
  /** A macro may copy its argument, and with it the mistake. */
  private readonly seen = new Set<string>();

  constructor(
    readonly semantics: Semantics,
    readonly path: string,
    private readonly assistsAt: (offset: number, ids: readonly string[]) => Action[],
  ) {}

  /** Reports an element, or `part` of its tree, if it was written in this file rather than made by a macro. */
  written(element: SyntaxElement, name: DiagnosticName, message: string, details?: Details, part?: TextRange): void {
    this.add(this.semantics.writtenRange(element, part), name, message, details);
  }

  /** Reports an element, or if a macro made it, that macro's call. */
  shown(element: SyntaxElement, name: DiagnosticName, message: string, details?: Details): void {
    this.add(this.semantics.shownRange(element), name, message, details);
  }

  add(range: FileRange | undefined, name: DiagnosticName, message: string, details: Details = {}): void {
    const key = `${name} ${range?.start} ${range?.end}`;
    if (range?.path !== this.path || (name !== "syntax-error" && this.seen.has(key))) return;
    this.seen.add(key);
    const { severity = "error", related = [], isInactive, assists, at } = details;
    const offset = (at && this.semantics.writtenRange(at)?.start) ?? range.start;
    this.diagnostics.push({
      code: CODES[name] ?? name,
      name,
      severity,
      message,
      range: { start: range.start, end: range.end },
      related,
      ...isInactive && { isInactive },
      fixes: details.fixes ?? (() => assists ? this.assistsAt(offset, assists) : []),
    });
  }
}

/** An action that is fully known when it is offered. */
export function plainFix(
  id: string,
  title: string,
  target: TextRange,
  change: Partial<ReturnType<Action["resolve"]>>,
): Action {
  return { id, title, kind: "quickfix", target, resolve: () => ({ edited: [], created: [], moved: [], ...change }) };
}

/** `1 field` or `2 fields`, for a message. */
export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}
