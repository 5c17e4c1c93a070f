/** Find references, and the highlights of a name within one file. */
import {
  declarationOf,
  type Definition,
  isAdt,
  Item,
  nearViews,
  occurrencesOf,
  searchRegions,
  type Semantics,
  type Usage,
  usagesOf,
  visibleRegions,
} from "@ochre/hir/internal";
import { ast, Kind, type SyntaxNode, type SyntaxToken, type TextRange } from "@ochre/syntax";
import { nameAt } from "./definition.ts";
import { relatedKeywords } from "./keywords.ts";
import { targetsOf } from "./target.ts";

/** One place where something is named. */
export interface Reference {
  /** The file that it is in. */
  readonly path: string;
  /** The name. */
  readonly range: TextRange;
  /** What is done there. An assignment is a `write`, and so is a binding that can be assigned to. */
  readonly access: "declaration" | "import" | "read" | "write";
}

/** A range to highlight because it belongs with the one at the cursor. */
export interface Highlight {
  /** A name or keyword. */
  readonly range: TextRange;
  /** Whether a variable or field is read or written there. */
  readonly access?: "read" | "write";
}

const ASSIGNED_THROUGH = ast.union(
  ast.PathSegment,
  ast.Path,
  ast.PathExpr,
  ast.ParenExpr,
  ast.TupleExpr,
  ast.ArrayExpr,
);

function isAssigned(token: SyntaxToken): boolean {
  let node: SyntaxNode | undefined = token.parent;
  if (node.parent?.kind === Kind.FIELD_EXPR) node = node.parent;
  while (ASSIGNED_THROUGH.is(node?.parent)) node = node.parent;
  const assignment = ast.BinExpr.cast(node?.parent);
  return !!assignment?.lhs()?.equals(node) && /^(?:[-+*/%&|^]|<<|>>)?=$/.test(assignment.operator() ?? "");
}

function accessOf({ mention }: Usage, definition: Definition): Reference["access"] {
  if (mention.role === "declaration" && mention.definition.kind === definition.kind) {
    // The items of impls are listed even where declarations are not wanted, since they refer to the trait's.
    return declarationOf(mention.definition) === definition && mention.definition !== definition
      ? "read"
      : "declaration";
  }
  if (mention.role === "import" || mention.role === "alias") return "import";
  return isAssigned(mention.token) ? "write" : "read";
}

/** In an impl for a type, each `Self` is a mention of that type too. */
function selfUsages(semantics: Semantics, subject: Definition, usages: readonly Usage[]): Usage[] {
  if (!(subject instanceof Item) || !isAdt(subject)) return [];
  return usages.flatMap(({ file, token }) => {
    const type = token.closest(ast.Type);
    const node = ast.Impl.cast(type?.parent);
    if (!node?.selfType()?.equals(type) || !node.text.includes("Self")) return [];
    semantics.treeOf(file);
    const owner = semantics.itemOf(node);
    return occurrencesOf(semantics, "Self", [{ file, range: node }]).flatMap((occurrence) => {
      const mention = occurrence.mentions.find(({ definition }) =>
        definition.kind === "selfType" && definition.owner === owner
      );
      return mention ? [{ ...occurrence, mention }] : [];
    });
  });
}

/** Of the two meanings of a shorthand, the local is the one asked about. */
function subjectsAt(semantics: Semantics, path: string, offset: number): Definition[] {
  const mentions = nameAt(semantics, path, offset)?.mentions ?? [];
  const definitions = (mentions[0]?.isShorthand ? mentions.slice(0, 1) : mentions).map(({ definition }) => definition);
  return [...new Set(definitions)];
}

/** What the same declaration makes in the other crates that share its file. */
function twinsOf(semantics: Semantics, definition: Definition): Definition[] {
  const name = definition instanceof Item && !definition.crate.isLibrary && semantics.sourceOf(definition)?.name;
  const range = name && semantics.writtenRange(name);
  const views = range ? nearViews(semantics.database, range.path) : [];
  if (!range || views.length < 2) return [];
  return occurrencesOf(semantics, definition.name, views.map((file) => ({ file, range })))
    .flatMap(({ mentions }) => mentions.map((mention) => mention.definition))
    .filter(({ kind }) => kind === definition.kind);
}

/** Every mention, in the workspace, of what the name at a cursor means. `undefined` if it means nothing. */
export function references(semantics: Semantics, path: string, offset: number): Reference[] | undefined {
  const subjects = subjectsAt(semantics, path, offset);
  if (subjects.length === 0) return undefined;
  const found = new Map<string, Reference>();
  const add = (reference: Reference) => {
    const key = `${reference.path} ${reference.range.start}`;
    if (!found.has(key)) found.set(key, reference);
  };
  const here = semantics.view(path);
  for (const subject of new Set([...subjects, ...subjects.flatMap((each) => twinsOf(semantics, each))])) {
    const regions = searchRegions(semantics, subject);
    if (here && !regions.some(({ file, range }) => file === here && !range) && !("owner" in subject)) {
      regions.push({ file: here });
    }
    const usages = usagesOf(semantics, subject, regions);
    if (!usages.some(({ mention }) => mention.role === "declaration" && mention.definition === subject)) {
      for (const { path, focus } of targetsOf(semantics, subject).slice(0, 1)) {
        add({ path, range: focus, access: "declaration" });
      }
    }
    for (const usage of [...usages, ...selfUsages(semantics, subject, usages)]) {
      add({ path: usage.path, range: { start: usage.start, end: usage.end }, access: accessOf(usage, subject) });
    }
  }
  return [...found.values()];
}

/** The mentions in one file of what the name at a cursor means; on a keyword, the exits or jumps that go with it. */
export function highlights(semantics: Semantics, path: string, offset: number): Highlight[] {
  const name = nameAt(semantics, path, offset);
  const file = semantics.view(path);
  if (!name || !file) return [];
  if (name.mentions.length === 0) return relatedKeywords(semantics, name.token).map((range) => ({ range }));
  const found = new Map<number, Highlight>();
  for (const subject of new Set(name.mentions.map(({ definition }) => declarationOf(definition)))) {
    const regions = "owner" in subject
      ? visibleRegions(semantics, subject).filter((region) => region.file === file)
      : [{ file }];
    for (const usage of usagesOf(semantics, subject, regions)) {
      const range = { start: usage.start, end: usage.end };
      const access = accessOf(usage, subject);
      const isMutable = access === "declaration" && usage.mention.token.parent.parent?.childToken(Kind.MUT_KW);
      const isVariable = subject.kind === "local" || subject.kind === "field" || subject.kind === "static";
      if (isMutable || (isVariable && (access === "read" || access === "write"))) {
        found.set(range.start, { range, access: access === "read" ? "read" : "write" });
      } else if (!found.has(range.start)) found.set(range.start, { range });
    }
  }
  return [...found.values()].sort((a, b) => a.range.start - b.range.start);
}
