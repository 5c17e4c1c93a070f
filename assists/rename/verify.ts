/**
 * Proves a rename by trying it: with the edits in place, every occurrence of the old name and of the new one must mean
 * what it meant before.
 */
import {
  allDerivedImpls,
  crateFiles,
  type Definition,
  derivesOf,
  EXPANDED,
  type FileRange,
  flatten,
  Item,
  members,
  type ModuleFile,
  type Occurrence,
  occurrencesOf,
  type Region,
  type Semantics,
  unwrittenMentions,
  workspaceFiles,
} from "@ochre/hir/internal";
import { applyEdits, ast, type TextEdit, type TextRange } from "@ochre/syntax";
import { movedPath } from "../edit/apply.ts";
import { placeName } from "../place_name.ts";
import { Refusal } from "../refusal.ts";
import { collisionAt } from "./collisions.ts";
import type { Move } from "./files.ts";

export interface Trial {
  readonly oldName: string;
  readonly newName: string;
  readonly regions: readonly Region[];
  /** Those of the old name. */
  readonly occurrences: readonly Occurrence[];
  /** By path, sorted. */
  readonly edits: ReadonlyMap<string, readonly TextEdit[]>;
  readonly moves: readonly Move[];
  /** Whether the files are to be found anew afterwards, since their modules will not be the same. */
  readonly remakesModules: boolean;
  /** Whether the name is that of a local or a label, which no macro's own names can reach. */
  readonly isHygienic: boolean;
}

type Position = Pick<FileRange, "path" | "start">;

/** Gives a place of either text its position in the old one. Everything within one edit is at that edit's start. */
class Positions {
  private readonly backwards: Move[];
  private readonly spans = new Map<string, (TextRange & { readonly old: TextRange })[]>();

  constructor(private readonly trial: Trial, private readonly isEdited: boolean) {
    this.backwards = isEdited ? trial.moves.map(({ from, to }) => ({ from: to, to: from })) : [];
  }

  /** Where each edit of a file starts and ends in this text. */
  private spansOf(path: string): (TextRange & { readonly old: TextRange })[] {
    let shift = 0;
    const spans = this.spans.get(path) ?? (this.trial.edits.get(path) ?? []).map((old) => {
      const start = old.start + shift;
      if (this.isEdited) shift += old.text.length - (old.end - old.start);
      return { start, end: old.end + shift, old };
    });
    this.spans.set(path, spans);
    return spans;
  }

  of(position: Position): Position & { readonly isEdited: boolean } {
    const path = movedPath(position.path, this.backwards);
    const spans = this.spansOf(path);
    let low = 0;
    for (let high = spans.length; low < high;) {
      const middle = (low + high) >>> 1;
      if (spans[middle].start <= position.start) low = middle + 1;
      else high = middle;
    }
    const last = low > 0 ? spans[low - 1] : undefined;
    if (last && position.start < last.end) return { path, start: last.old.start, isEdited: true };
    return { path, start: position.start - (last ? last.end - last.old.end : 0), isEdited: false };
  }

  key(position: Position | undefined): string {
    const old = position && this.of(position);
    return `${old?.start} ${old?.path}`;
  }
}

/** Names a definition by plain data that can be compared across the edit. */
function keyOf(semantics: Semantics, definition: Definition, positions: Positions): string {
  // A library's items outlast any edit.
  if (definition instanceof Item && definition.crate.isLibrary) return `library ${definition.id}`;
  const source = semantics.sourceOf(definition);
  const name = source?.name ?? source?.node;
  if (!name) return definition.name;
  const [shown, written] = [semantics.shownRange(name), semantics.writtenRange(name, name, true)];
  return `${definition.kind} ${positions.key(shown)} ${positions.key(written)}`;
}

/** What the two names mean where macros that cannot be edited write them, in the files that the rename touches. */
function unwritten(semantics: Semantics, trial: Trial, regions: readonly Region[], positions: Positions): string[] {
  const isTouched = ({ source }: ModuleFile) => trial.edits.has(positions.of({ path: source.path, start: 0 }).path);
  const files = trial.isHygienic ? [] : [...new Set(regions.map(({ file }) => file))].filter(isTouched);
  return files.flatMap((file) =>
    [trial.oldName, trial.newName].flatMap((name) => unwrittenMentions(semantics, name, file))
  )
    .map(({ definition }) => keyOf(semantics, definition, positions)).sort();
}

/** What each place means. */
function meanings(
  semantics: Semantics,
  occurrences: readonly Occurrence[],
  positions: Positions,
): Map<string, Set<string>> {
  const keys = new Map<Definition, string>();
  const found = new Map<string, Set<string>>();
  for (const occurrence of occurrences) {
    const place = positions.key(occurrence);
    const own = found.get(place) ?? new Set();
    found.set(place, own);
    for (const { definition } of occurrence.mentions) {
      if (!keys.has(definition)) keys.set(definition, keyOf(semantics, definition, positions));
      own.add(keys.get(definition)!);
    }
  }
  return found;
}

/** The names that procedural derives give to what they make for the types around some places. */
function derivedNames(semantics: Semantics, occurrences: readonly Occurrence[]): Set<string> {
  const names = new Set<string>();
  for (const { token, role } of occurrences.flatMap(({ mentions }) => mentions)) {
    const node = role === "declaration" ? token.closest(ast.Adt) : undefined;
    const adt = node && semantics.itemOf(node);
    const calls = adt ? derivesOf(adt).flatMap(({ call }) => call?.macro.kind === "function" ? [call] : []) : [];
    if (calls.length === 0) continue;
    const made = [...calls.flatMap((call) => flatten(call, EXPANDED).items), ...allDerivedImpls(adt!)];
    for (const item of made) {
      const isOpen = item.kind === "impl" ? !item.entry.path : item.kind === "struct" || item.kind === "enum";
      for (const { name, kind } of [item, ...isOpen ? members(item) : []]) if (kind !== "impl") names.add(name);
    }
  }
  return names;
}

function regionsAfter({ regions, edits, moves, remakesModules }: Trial): Region[] {
  if (!remakesModules) {
    return regions.map(({ file, range }) => {
      const moved = (offset: number) =>
        (edits.get(file.source.path) ?? []).reduce(
          (sum, edit) => edit.start < offset ? sum + edit.text.length - (edit.end - edit.start) : sum,
          offset,
        );
      return { file, range: range && { start: moved(range.start), end: moved(range.end) } };
    });
  }
  const paths = new Set(regions.map(({ file }) => movedPath(file.source.path, moves)));
  const crates = new Set(regions.map(({ file }) => file.site.crate));
  return [...crates].flatMap(crateFiles).filter(({ source }) => paths.has(source.path)).map((file) => ({ file }));
}

function editedTexts(semantics: Semantics, { edits, moves }: Trial): Map<string, string> {
  const { database } = semantics;
  const everyFile = moves.length === 0 ? [] : workspaceFiles(database);
  const paths = [
    ...edits.keys(),
    ...everyFile.map(({ source }) => source.path).filter((path) => movedPath(path, moves) !== path),
  ];
  return new Map(
    paths.map((path) => [movedPath(path, moves), applyEdits(database.file(path).text() ?? "", edits.get(path) ?? [])]),
  );
}

/** @throws {Refusal} When the rename would change what any name means, or make two declarations clash. */
export function verify(semantics: Semantics, trial: Trial): void {
  const { oldName, newName, regions } = trial;
  const existing = occurrencesOf(semantics, newName, regions);
  const unedited = new Positions(trial, false);
  const before = meanings(semantics, [...trial.occurrences, ...existing], unedited);
  const unwrittenBefore = unwritten(semantics, trial, trial.regions, unedited);
  const madeBefore = derivedNames(semantics, trial.occurrences.filter((each) => unedited.of(each).isEdited));
  const clashesBefore = new Set(
    existing.filter((each) => clashAt(semantics, each, newName, false)).map((each) => unedited.key(each)),
  );

  const { after, clash, madeAfter, unwrittenAfter } = semantics.speculate(editedTexts(semantics, trial), (edited) => {
    const positions = new Positions(trial, true);
    const scope = regionsAfter(trial);
    const renamed = occurrencesOf(edited, newName, scope);
    const clashes = renamed.filter((each) => !clashesBefore.has(positions.key(each))).flatMap((each) => {
      const reason = clashAt(edited, each, newName, positions.of(each).isEdited);
      return reason ? [{ reason, at: positions.of(each) }] : [];
    });
    return {
      after: meanings(edited, [...occurrencesOf(edited, oldName, scope), ...renamed], positions),
      unwrittenAfter: unwritten(edited, trial, scope, positions),
      clash: clashes.at(0),
      madeAfter: derivedNames(edited, renamed.filter((each) => positions.of(each).isEdited)),
    };
  });

  if (clash) throw new Refusal(`\`${newName}\` at ${placeName(semantics, clash.at)} ${clash.reason}`);
  for (const [place, meant] of before) {
    const now = after.get(place) ?? new Set();
    if (meant.size === 0 || (now.size === meant.size && meant.isSubsetOf(now))) continue;
    const [, start, path] = /^(\d+) (.*)$/s.exec(place)!;
    const at = { path, start: Number(start) };
    const what = unedited.of(at).isEdited ? `the new \`${newName}\`` : "the name";
    throw new Refusal(
      `${what} at ${placeName(semantics, at)} would ${
        now.size === 0 ? "lose its meaning" : "come to mean something else"
      }`,
    );
  }
  if (unwrittenBefore.join() !== unwrittenAfter.join()) {
    throw new Refusal(
      `a macro from outside the workspace uses \`${oldName}\` or \`${newName}\`, which would change its meaning`,
    );
  }
  for (const name of madeBefore.difference(madeAfter)) {
    const [use] = name === oldName ? [] : occurrencesOf(semantics, name, regions, () => true);
    if (use) {
      throw new Refusal(`a derive macro makes \`${name}\` from this name, and ${placeName(semantics, use)} uses that`);
    }
  }
}

function clashAt(
  semantics: Semantics,
  { mentions, file }: Occurrence,
  name: string,
  isRenamed: boolean,
): string | undefined {
  semantics.treeOf(file);
  return mentions.map((mention) => collisionAt(semantics, mention, name, isRenamed)).find(Boolean);
}
