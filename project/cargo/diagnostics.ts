/** rustc's diagnostics as plain data, placed in the user's own files. */
import { readText } from "../disk/files.ts";
import { absolute, isWithin, parentOf } from "../disk/paths.ts";
import type { Project } from "../project.ts";
import type { RustcDiagnostic, RustcSpan } from "./messages.ts";

/** A stretch of a file as it is on the disk. */
export interface CheckSpan {
  /** The file's absolute path. */
  readonly path: string;
  /** Where it starts, in UTF-16 code units. */
  readonly start: number;
  /** Where it ends, in UTF-16 code units. */
  readonly end: number;
}

/** One of the compiler's suggestions. */
export interface CheckFix {
  /** What it does, in the compiler's words. */
  readonly title: string;
  /** The replacements, which belong together. */
  readonly edits: readonly (CheckSpan & { readonly text: string })[];
  /** Whether the compiler is sure that it is what the user wants. */
  readonly isPreferred: boolean;
}

/** One of the compiler's diagnostics. */
export interface CheckDiagnostic extends CheckSpan {
  /** The text of the file, which the offsets count in. */
  readonly fileText: string;
  /** How grave it is. */
  readonly severity: "error" | "warning" | "note";
  /** Which tool found it. */
  readonly source: "rustc" | "clippy";
  /** An error's code or a lint's name, without `clippy::`. */
  readonly code?: string;
  /** The headline, then on lines of their own the label and the notes that have no place. */
  readonly message: string;
  /** The whole report, as the compiler would print it. */
  readonly rendered?: string;
  /** The other places that it points at. */
  readonly related: readonly (CheckSpan & { readonly message: string })[];
  /** The suggestions that can be applied as they are. */
  readonly fixes: readonly CheckFix[];
}

/** Converts the diagnostics of one run. */
export class DiagnosticReader {
  readonly #root: string;
  readonly #homes: readonly string[];
  readonly #files = new Map<string, { text: string; lineStarts: number[] } | undefined>();
  readonly #seen = new Set<string>();

  constructor({ root, crates }: Pick<Project, "root" | "crates">) {
    this.#root = root;
    const editable = crates.filter((crate) => crate.origin === "workspace");
    this.#homes = [...new Set(editable.map((crate) => parentOf(crate.package?.manifest ?? crate.rootFile)))];
  }

  /** Gives nothing for a summary that has no place, or a repeat, as when a file is compiled for tests too. */
  read(diagnostic: RustcDiagnostic): CheckDiagnostic | undefined {
    const primary = diagnostic.spans.find((span) => span.is_primary);
    const shown = primary && this.#inOwnCode(primary);
    const place = shown && this.#place(shown);
    if (!primary || !place) return undefined;
    const notes = diagnostic.children.filter((child) => child.spans.length === 0).map((child) => child.message);
    const headline = [diagnostic.message, ...primary.label ? [primary.label] : []];
    const identity = JSON.stringify([place, headline]);
    if (this.#seen.has(identity)) return undefined;
    this.#seen.add(identity);

    const labelled = [
      ...shown === primary ? [] : [{ span: primary, message: "in this macro's expansion" }],
      ...diagnostic.spans.filter((span) => span !== primary).map((span) => ({ span, message: span.label })),
      ...diagnostic.children.flatMap(({ spans, message }) =>
        spans.map((span) => ({ span, message: span.label ?? message }))
      ),
    ];
    const code = diagnostic.code?.code;
    return {
      ...place,
      fileText: this.#file(place.path)?.text ?? "",
      severity: diagnostic.level.startsWith("error") ? "error" : diagnostic.level === "warning" ? "warning" : "note",
      source: code?.startsWith("clippy::") ? "clippy" : "rustc",
      code: code?.replace(/^clippy::/, ""),
      message: [...headline, ...notes].join("\n"),
      rendered: diagnostic.rendered ?? undefined,
      related: labelled.flatMap(({ span, message }) => {
        const related = this.#place(span);
        return related && message ? [{ ...related, message }] : [];
      }),
      fixes: diagnostic.children.flatMap((child) => this.#fixes(child)),
    };
  }

  #fixes({ message, spans }: RustcDiagnostic): CheckFix[] {
    const edits = [];
    for (const span of spans) {
      if (span.suggested_replacement === null || span.suggested_replacement === undefined) continue;
      const place = this.#place(span);
      if (!place || !this.#isOwn(place.path) || span.suggestion_applicability === "HasPlaceholders") return [];
      const hasCrLf = this.#file(place.path)?.text.includes("\r\n");
      const text = hasCrLf ? span.suggested_replacement.replace(/\r?\n/g, "\r\n") : span.suggested_replacement;
      edits.push({ ...place, text });
    }
    // rustc lists alternatives one after another, just as it lists the parts of one suggestion. Each starts where the first did.
    const groups: (typeof edits)[] = [];
    for (const edit of edits) {
      const [first] = edits;
      if (edit.path === first.path && edit.start === first.start && edit.end === first.end) groups.push([]);
      groups[groups.length - 1].push(edit);
    }
    const isSure = spans.every((span) => span.suggestion_applicability === "MachineApplicable");
    return groups.map((group) => {
      const shown = group.map((edit) => edit.text.trim()).filter(Boolean);
      const title = shown.length === 1 && !shown[0].includes("\n") ? `${message}: \`${shown[0]}\`` : message;
      return { title, edits: group, isPreferred: isSure && groups.length === 1 };
    });
  }

  /** For a place inside a library's macro, the call that led there. */
  #inOwnCode(span: RustcSpan): RustcSpan {
    for (let step: RustcSpan | undefined = span; step; step = step.expansion?.span) {
      if (!step.file_name.startsWith("<") && this.#isOwn(absolute(this.#root, step.file_name))) return step;
    }
    return span;
  }

  #isOwn(path: string): boolean {
    return this.#homes.some((home) => isWithin(path, home));
  }

  #place(span: RustcSpan): CheckSpan | undefined {
    const path = absolute(this.#root, span.file_name);
    const file = this.#file(path);
    if (!file) return undefined;
    const offset = (line: number, column: number) => {
      const start = file.lineStarts[line - 1] ?? file.text.length;
      return start + [...file.text.slice(start, file.lineStarts[line])].slice(0, column - 1).join("").length;
    };
    return { path, start: offset(span.line_start, span.column_start), end: offset(span.line_end, span.column_end) };
  }

  #file(path: string): { text: string; lineStarts: number[] } | undefined {
    if (!this.#files.has(path)) {
      const text = readText(path);
      // To rustc, a byte-order mark is not there, and only a line feed ends a line.
      const lineStarts = [text?.startsWith("\uFEFF") ? 1 : 0];
      for (const { index } of text?.matchAll(/\n/g) ?? []) lineStarts.push(index + 1);
      this.#files.set(path, text === undefined ? undefined : { text, lineStarts });
    }
    return this.#files.get(path);
  }
}
