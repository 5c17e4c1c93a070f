/** Renames something everywhere in the workspace, or says why that would not be safe. */
import {
  declarationOf,
  type Definition,
  enclosingFile,
  EXPANDED,
  Item,
  itemRange,
  lookup,
  mentionsIfEnabled,
  type Occurrence,
  occurrencesOf,
  type Region,
  sameDefinition,
  searchRegions,
  type Semantics,
  workspaceFiles,
} from "@ochre/hir/internal";
import { sortEdits, type TextEdit, type TextRange } from "@ochre/syntax";
import type { SourceChange } from "../edit/source_change.ts";
import { placeName } from "../place_name.ts";
import { Refusal } from "../refusal.ts";
import { aliasOrigin } from "./aliases.ts";
import { checkAttributeStrings, checkNotStringified, hasUnknownField, isTwin, judgeUnknown } from "./doubts.ts";
import { editAt } from "./edits.ts";
import { movesFor } from "./files.ts";
import { checkedName, regionsOf, type Subject, subjectAt } from "./subject.ts";
import { verify } from "./verify.ts";

/**
 * The name that a rename at a cursor would change.
 *
 * @throws {Refusal} When there is none that can be renamed.
 */
export function prepareRename(semantics: Semantics, path: string, offset: number): TextRange {
  return subjectAt(semantics, path, offset).range;
}

/**
 * Gives what the name at a cursor means a new name. A keyword is written with `r#`, a trait's item takes those of its
 * impls along, and a module its files.
 *
 * @throws {Refusal} When the program might then not compile, or might mean something else.
 */
export function rename(semantics: Semantics, path: string, offset: number, newName: string): SourceChange {
  const subject = subjectAt(semantics, path, offset);
  const name = checkedName(subject, newName.trim());
  if (name === subject.name) return { edited: [], created: [], moved: [] };
  const { regions, occurrences, meant, isMeant } = survey(semantics, subject);
  const edits = new Map<string, Map<number, TextEdit>>();
  let declaresAlias = false;
  for (const found of occurrences) {
    const occurrence = subject.definition instanceof Item ? withInactiveMeaning(semantics, found) : found;
    const { mentions, path } = occurrence;
    const isKnown = mentions.length > 0;
    if (subject.definition.kind === "field" && hasUnknownField(occurrence)) {
      throw new Refusal(
        `\`${subject.name}\` at ${placeName(semantics, occurrence)} may be a use, but its record is not known`,
      );
    }
    if (
      isKnown
        ? !mentions.some(({ definition }) => isMeant(definition))
        : judgeUnknown(semantics, occurrence, subject) === "leave"
    ) continue;
    semantics.treeOf(occurrence.file);
    if (isOtherAlias(semantics, occurrence, subject)) continue;
    if (occurrence.file.source.isLibrary) {
      throw new Refusal(`\`${subject.name}\` is used in a generated file, at ${placeName(semantics, occurrence)}`);
    }
    declaresAlias ||= mentions.some(({ role }) => role === "alias");
    checkHidesNoTrait(semantics, occurrence, name);
    checkNotStringified(semantics, occurrence);
    edits.set(path, (edits.get(path) ?? new Map()).set(occurrence.start, editAt(semantics, occurrence, name, isMeant)));
  }
  if (subject.isAlias && !declaresAlias) {
    throw new Refusal(`the name \`${subject.name}\` is given outside the workspace's code`);
  }
  checkAttributeStrings(semantics, regions, subject);

  const modules = subject.isAlias ? [] : meant.filter((each): each is Item => each.kind === "module");
  const moves = [
    ...new Map(modules.flatMap((module) => movesFor(semantics, module, name)).map((move) => [move.from, move]))
      .values(),
  ];
  const sorted = new Map([...edits].map(([path, own]) => [path, sortEdits([...own.values()])]));
  // A module that a macro declares is made anew with that macro.
  const remakesModules = modules.length > 0 || subject.definition.kind === "macro";
  verify(semantics, {
    oldName: subject.name,
    newName: name,
    regions,
    occurrences,
    edits: sorted,
    moves,
    remakesModules,
    isHygienic: subject.definition.kind === "local" || subject.definition.kind === "label",
  });
  return { edited: [...sorted].map(([path, edits]) => ({ path, edits })), created: [], moved: moves };
}

/**
 * Finds all that must be renamed together. One written name may declare several things: in each crate that shares its
 * file, or in each place to which a macro copies it. Each of those may be named in files of its own.
 */
function survey(
  semantics: Semantics,
  subject: Subject,
): { regions: Region[]; occurrences: Occurrence[]; meant: Definition[]; isMeant: (definition: Definition) => boolean } {
  const meant = [subject.definition];
  const isMeant = (definition: Definition) => meant.some((each) => sameDefinition(each, declarationOf(definition)));
  const regions: Region[] = [];
  const occurrences: Occurrence[] = [];
  const search = (more: readonly Region[]) => {
    const fresh = more.filter(({ file, range }) =>
      !regions.some((known) =>
        known.file === file &&
        (!known.range || (range && known.range.start <= range.start && range.end <= known.range.end))
      )
    );
    regions.push(...fresh);
    for (const occurrence of occurrencesOf(semantics, subject.name, fresh)) occurrences.push(occurrence);
    return fresh;
  };
  const [first] = search(regionsOf(semantics, subject));
  if (subject.isAlias) return { regions, occurrences, meant, isMeant };
  if (first && subject.definition instanceof Item) search(otherViews(semantics, first));

  for (let known = 0; known !== meant.length;) {
    known = meant.length;
    const renamed = new Set(
      occurrences.filter(({ mentions }) => mentions.some(({ definition }) => isMeant(definition))).map(placeKey),
    );
    for (const occurrence of [...occurrences]) {
      for (const { definition, role, isShorthand } of occurrence.mentions) {
        if (role !== "declaration" || isShorthand || isMeant(definition)) continue;
        if (!renamed.has(placeKey(occurrence)) && !isTwin(semantics, definition, occurrence, subject)) continue;
        const declared = declarationOf(definition);
        if (declared instanceof Item && declared.crate.isLibrary) {
          throw new Refusal(
            `\`${subject.name}\` at ${placeName(semantics, occurrence)} also implements an item of a library's trait`,
          );
        }
        meant.push(declared);
        search(searchRegions(semantics, declared));
      }
    }
  }
  return { regions, occurrences, meant, isMeant };
}

/** Whether a place goes by an alias of the same name that another module gives. Those of one module are for other `cfg`s. */
function isOtherAlias(semantics: Semantics, { mentions }: Occurrence, { origin, name }: Subject): boolean {
  const own = origin && mentions.length > 0 ? aliasOrigin(semantics, mentions[0], name) : undefined;
  return own !== undefined && own.parent !== origin?.parent && !isSamePlace(own, origin!);
}

/** Several crates may share one file, and so one import. */
function isSamePlace(one: Item, other: Item): boolean {
  return enclosingFile(one)?.source === enclosingFile(other)?.source && itemRange(one).start === itemRange(other).start;
}

function withInactiveMeaning(semantics: Semantics, occurrence: Occurrence): Occurrence {
  if (occurrence.mentions.length > 0) return occurrence;
  semantics.treeOf(occurrence.file);
  return { ...occurrence, mentions: mentionsIfEnabled(semantics, occurrence.token, occurrence.start) ?? [] };
}

function placeKey({ path, start }: Occurrence): string {
  return `${start} ${path}`;
}

/** The same file as other modules and crates see it. */
function otherViews(semantics: Semantics, { file }: Region): Region[] {
  return workspaceFiles(semantics.database).filter((view) => view.source === file.source).map((view) => ({
    file: view,
  }));
}

/** A trait that comes by a glob import is used without being named, so hiding it would show nowhere else. */
function checkHidesNoTrait(semantics: Semantics, occurrence: Occurrence, name: string): void {
  for (const { role, token, definition } of occurrence.mentions) {
    const declaring = role === "declaration" && definition instanceof Item ? definition.parent : undefined;
    const scope = role === "import" || role === "alias" ? semantics.siteOf(token)?.scope : declaring;
    if (scope?.kind !== "module" && scope?.kind !== "block") continue;
    if (lookup(scope, name, "type", EXPANDED)?.target.kind === "trait") {
      throw new Refusal(`\`${name}\` at ${placeName(semantics, occurrence)} would clash with the trait of that name`);
    }
  }
}
