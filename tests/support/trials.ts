/** Edits that assists offer, kept as plain data until a compiler judges them, alone or many at once. */
import { assistsAt, Refusal, type SourceChange } from "@ochre/assists";
import { type Database, Semantics } from "@ochre/hir/internal";
import { applyEdits, ast, type TextEdit, type TextRange } from "@ochre/syntax";

export interface Site extends TextRange {
  readonly path: string;
}

export interface Trial {
  readonly id: string;
  readonly title: string;
  readonly site: Site;
  readonly change: SourceChange;
  /** The functions that it edits, or the one statement if that is all, and its edits outside of functions. */
  readonly regions: readonly (Site & { readonly isItem: boolean })[];
}

/** Something wrong with an edited program. The offset is in the edited text. */
export interface Complaint {
  readonly text: string;
  readonly path?: string;
  readonly offset?: number;
}

export type Judge = (trials: readonly Trial[]) => Promise<Complaint[]>;

export const isByHand = ({ title }: { title: string }): boolean => title.includes("by hand");

/** The actions at a site that pass `accept`, resolved. One that refuses when it is resolved is left out. */
export function trialsAt(
  database: Database,
  site: Site,
  ids?: readonly string[],
  accept: (action: { id: string; title: string; target: TextRange }) => boolean = () => true,
): Trial[] {
  return database.run(() => {
    const semantics = new Semantics(database);
    return assistsAt(semantics, site.path, site, ids).filter(accept).flatMap((action) => {
      try {
        const change = action.resolve();
        return { id: action.id, title: action.title, site, change, regions: regionsOf(semantics, change) };
      } catch (error) {
        if (error instanceof Refusal) return [];
        throw error;
      }
    });
  });
}

export function regionsOf(semantics: Semantics, change: SourceChange): Trial["regions"] {
  return change.edited.flatMap(({ path, edits }) => {
    const around = (range: TextRange) => [...semantics.tree(path).covering(range).ancestors()];
    const hull = around({ start: edits[0].start, end: edits[edits.length - 1].end });
    const statement = hull.find((node) => ast.LetStmt.is(node) || ast.ExprStmt.is(node));
    return edits.map((edit) => {
      const holder = statement ?? around(edit).findLast((node) => ast.Fn.is(node));
      const { start, end } = holder ?? edit;
      return { path, start, end, isItem: !holder };
    });
  });
}

function editsIn(trials: readonly Trial[], path: string): TextEdit[] {
  return trials.flatMap(({ change }) => change.edited.filter((file) => file.path === path).flatMap((it) => it.edits));
}

/** The files that the trials change or make, with their new texts. */
export function editedTexts(trials: readonly Trial[], read: (path: string) => string): Map<string, string> {
  const paths = new Set(trials.flatMap(({ change }) => change.edited.map(({ path }) => path)));
  return new Map([
    ...[...paths].map((path) => [path, applyEdits(read(path), editsIn(trials, path))] as const),
    ...trials.flatMap(({ change }) => change.created.map(({ path, text }) => [path, text] as const)),
  ]);
}

/** The lines that a trial removes and adds. */
export function diffOf(trial: Trial, read: (path: string) => string): string {
  const marked = (mark: string, text: string) => text.split("\n").map((line) => mark + line).join("\n");
  const hunks = trial.change.edited.flatMap(({ path, edits }) => {
    const text = read(path);
    const groups: { start: number; end: number; edits: TextEdit[] }[] = [];
    for (const edit of edits) {
      const start = text.lastIndexOf("\n", edit.start - 1) + 1;
      const end = (text + "\n").indexOf("\n", edit.end);
      const last = groups.at(-1);
      if (last && start <= last.end + 200) Object.assign(last, { end, edits: [...last.edits, edit] });
      else groups.push({ start, end, edits: [edit] });
    }
    return groups.map(({ start, end, edits }) =>
      `${marked("-", text.slice(start, end))}\n${marked("+", applyEdits(text.slice(0, end), edits).slice(start))}`
    );
  });
  return [...hunks, ...trial.change.created.map(({ path, text }) => `${path}\n${marked("+", text)}`)].join("\n...\n");
}

function interfere(one: Trial, other: Trial): boolean {
  return one.regions.some((a) =>
    other.regions.some((b) =>
      a.path === b.path && (a.start <= b.end && b.start <= a.end || a.isItem && b.isItem && one.id === other.id)
    )
  );
}

function originalOffset(edits: TextEdit[], offset: number): number {
  let shift = 0;
  for (const { start, end, text } of edits.sort((a, b) => a.start - b.start)) {
    if (offset < start + shift) break;
    if (offset <= start + shift + text.length) return start;
    shift += text.length - (end - start);
  }
  return offset - shift;
}

/**
 * Judges many trials at once, no two in one region, and returns those that fail. A complaint is laid on the trial in
 * whose region it is; where there is none, the batch is halved. With `confirms`, a blamed trial is judged again alone.
 * `width` batches are judged side by side.
 */
export async function judgeInBatches(
  trials: readonly Trial[],
  judge: Judge,
  { confirms = false, width = 1 } = {},
): Promise<Map<Trial, Complaint[]>> {
  const batches: Trial[][] = [];
  for (const trial of trials) {
    const batch = batches.find((members) => !members.some((member) => interfere(member, trial)));
    if (batch) batch.push(trial);
    else batches.push([trial]);
  }
  const failures = new Map<Trial, Complaint[]>();
  const verdicts: Promise<Complaint[]>[] = [];
  for (const [index, batch] of batches.entries()) {
    for (const next of batches.slice(verdicts.length, index + width)) verdicts.push(judge(next));
    const complaints = await verdicts[index];
    if (complaints.length === 0) continue;
    if (batch.length === 1) {
      failures.set(batch[0], complaints);
      continue;
    }
    const blamed = Map.groupBy(complaints, ({ path, offset }) => {
      if (path === undefined || offset === undefined) return undefined;
      const at = originalOffset(editsIn(batch, path), offset);
      return batch.find(({ regions }) => regions.some((it) => it.path === path && it.start <= at && at <= it.end));
    });
    const rest = batch.filter((trial) => !blamed.has(trial));
    for (const [trial, found] of blamed) {
      if (trial && confirms) batches.push([trial]);
      else if (trial) failures.set(trial, found);
    }
    const half = rest.length < batch.length ? rest.length : rest.length >> 1;
    batches.push(...[rest.slice(0, half), rest.slice(half)].filter((part) => part.length > 0));
  }
  return failures;
}

interface Diagnostic {
  level: string;
  rendered: string;
  spans: { is_primary: boolean; file_name: string; line_start: number; column_start: number }[];
}

/** The errors in what `rustc --error-format=json` wrote. `locate` gives the path and text of a file that it names. */
export function compilerComplaints(
  output: string,
  locate: (name: string) => { path: string; text: string } | undefined,
): Complaint[] {
  const diagnostics = output.split("\n").filter((line) => line.startsWith("{")).map((line): Diagnostic =>
    JSON.parse(line)
  );
  const errors = diagnostics.filter(({ level, spans }) => level === "error" && spans.length > 0);
  if (errors.length === 0) return [{ text: output }];
  return errors.map(({ rendered, spans }) => {
    const span = spans.find((it) => it.is_primary) ?? spans[0];
    const file = locate(span.file_name);
    const lineStart = file?.text.split("\n", span.line_start - 1).reduce((sum, line) => sum + line.length + 1, 0);
    return { text: rendered, path: file?.path, offset: (lineStart ?? 0) + span.column_start - 1 };
  });
}
