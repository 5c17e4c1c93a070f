/**
 * What the client is shown of diagnostics. Ochre's own and the compiler's arrive at different times, but a push
 * replaces all that a file had, so they are merged here.
 */
import { editBetween, type TextEdit, type TextRange } from "@ochre/syntax";
import type * as lsp from "../protocol/types.ts";
import type { Client } from "./client.ts";
import type { TextFile } from "./text_file.ts";
import { documentPath, type Workspace } from "./workspace.ts";

/** A diagnostic from the compiler. Its offsets follow the user's edits until one touches it. */
export interface CompilerDiagnostic {
  readonly range: TextRange;
  readonly details: Omit<lsp.Diagnostic, "range">;
  readonly fixes: readonly CompilerFix[];
}

/** A suggestion of the compiler's, within the file of its diagnostic. */
export interface CompilerFix {
  readonly title: string;
  readonly edits: readonly TextEdit[];
  /** Whether the compiler is sure that it is what the user wants. */
  readonly isPreferred: boolean;
}

/** Diagnostics, and the text that they were found in. */
interface Found<Diagnostic> {
  readonly text: string;
  readonly diagnostics: readonly Diagnostic[];
}

const ERROR: lsp.DiagnosticSeverity = 1;

export class DiagnosticBoard {
  readonly #client: Client;
  readonly #workspace: Workspace;
  readonly #own = new Map<string, Found<lsp.Diagnostic>>();
  readonly #compiler = new Map<string, Found<CompilerDiagnostic>>();
  /** What was last pushed for each path, as JSON. */
  readonly #pushed = new Map<string, string>();
  #isPulled = false;

  constructor(client: Client, workspace: Workspace) {
    this.#client = client;
    this.#workspace = workspace;
  }

  /** Whether the client asks for Ochre's own diagnostics, and so would show them twice if they were pushed as well. */
  get isPulled(): boolean {
    return this.#isPulled;
  }

  /** Notes a pull. Pushing stops only now, since some clients declare that they can pull and never do. */
  notePull(): void {
    if (this.#isPulled || !this.#client.capabilities.textDocument?.diagnostic) return;
    this.#isPulled = true;
    for (const path of [...this.#pushed.keys()]) this.#push(path);
  }

  /** Whether any of Ochre's own diagnostics are being shown for a file. */
  hasOwn(path: string): boolean {
    return Boolean(this.#own.get(path)?.diagnostics.length);
  }

  /** Whether Ochre's own diagnostics were found in the text that an open file has now. */
  isCurrent(path: string): boolean {
    return this.#own.get(path)?.text === this.#workspace.documents.get(path)?.text;
  }

  /** Sets Ochre's own diagnostics for an open file. */
  setOwn({ path, uri, text }: TextFile, diagnostics: readonly lsp.Diagnostic[]): void {
    this.#own.set(path, { text, diagnostics });
    if (!this.isPulled || this.#compiler.has(path)) this.#push(path, uri);
  }

  /** Withdraws Ochre's own diagnostics from a file that has been closed. */
  clearOwn(uri: string): void {
    const path = documentPath(uri);
    this.#own.delete(path);
    if (this.#pushed.has(path)) this.#push(path, uri);
  }

  /** The files that have diagnostics from the compiler. */
  get compiledPaths(): string[] {
    return [...this.#compiler.keys()];
  }

  /** Sets the compiler's diagnostics for a file, whose offsets are in the `text` that it compiled. */
  setCompiled(path: string, text: string, diagnostics: readonly CompilerDiagnostic[]): void {
    if (diagnostics.length > 0) this.#compiler.set(path, { text, diagnostics });
    else this.#compiler.delete(path);
    // Where Ochre's own are out of date, the push that renews them will carry these too.
    if (this.isPulled || !this.#own.has(path) || this.isCurrent(path)) this.#push(path);
  }

  /** The compiler's diagnostics for a file, with their offsets moved to its current text. */
  compiled({ path, text }: TextFile): readonly CompilerDiagnostic[] {
    const found = this.#compiler.get(path);
    if (!found || found.text === text) return found?.diagnostics ?? [];
    const diagnostics = follow(found.diagnostics, editBetween(found.text, text));
    this.#compiler.set(path, { text, diagnostics });
    return diagnostics;
  }

  #push(path: string, uri: string = this.#workspace.uri(path)): void {
    const file = this.#workspace.file(path);
    const own = this.#own.get(path)?.diagnostics ?? [];
    const compiled = file
      ? this.compiled(file).map(({ range, details }) => ({ range: file.range(range), ...details }))
      : [];
    const diagnostics = [
      ...this.isPulled ? [] : own,
      ...compiled.filter((theirs) => !own.some((ours) => saySameThing(ours, theirs))),
    ];
    const params = { uri, version: file?.version, diagnostics };
    const summary = JSON.stringify(params);
    if (summary === this.#pushed.get(path)) return;
    if (file?.version === undefined && diagnostics.length === 0) this.#pushed.delete(path);
    else this.#pushed.set(path, summary);
    this.#client.notify("textDocument/publishDiagnostics", params);
  }
}

/** The two word one mistake differently, and often code it differently, so it is told by its place. */
function saySameThing(ours: lsp.Diagnostic, theirs: lsp.Diagnostic): boolean {
  // rustc's syntax errors have no code, and it may put them at the next token, lines away.
  if (ours.code === "syntax-error" && theirs.code === undefined) return theirs.severity === ERROR;
  // It blames the first placeholder for a lack of arguments, where Ochre blames the one that has none.
  if (ours.code === "format-arguments" && theirs.code === undefined && theirs.severity === ERROR) {
    return ours.range.start.line === theirs.range.start.line;
  }
  // It blames the return type for a body without a value, where Ochre blames the closing brace.
  const lacksValue = theirs.relatedInformation?.some(({ message }) => message.startsWith("implicitly returns"));
  if (lacksValue && ours.code === theirs.code && ours.message.endsWith("found ()")) {
    return isBefore(theirs.range.start, ours.range.start);
  }
  const isAlike = ours.code === theirs.code || (ours.severity === ERROR && theirs.severity === ERROR);
  return isAlike && !isBefore(ours.range.end, theirs.range.start) && !isBefore(theirs.range.end, ours.range.start);
}

function isBefore(a: lsp.Position, b: lsp.Position): boolean {
  return a.line < b.line || (a.line === b.line && a.character < b.character);
}

/** Moves diagnostics past an edit. One that the edit touches is dropped, and so is a fix that it touches. */
function follow(diagnostics: readonly CompilerDiagnostic[], edit: TextEdit): CompilerDiagnostic[] {
  const growth = edit.text.length - (edit.end - edit.start);
  const isUntouched = ({ start, end }: TextRange) => end < edit.start || start >= edit.end;
  const moved = <Range extends TextRange>(range: Range) =>
    range.end < edit.start ? range : { ...range, start: range.start + growth, end: range.end + growth };
  return diagnostics.filter(({ range }) => isUntouched(range)).map(({ range, details, fixes }) => ({
    range: moved(range),
    details,
    fixes: fixes.filter(({ edits }) => edits.every(isUntouched)).map((fix) => ({
      ...fix,
      edits: fix.edits.map(moved),
    })),
  }));
}
