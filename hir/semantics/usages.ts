/** Finds where things are mentioned: by searching for their name as text, and then asking what each hit means. */
import { ast, Kind, type SyntaxNode, type SyntaxToken, type TextRange } from "@ochre/syntax";
import { checkCancelled } from "../db/mod.ts";
import { Flag, Item, type ModuleFile, procMacroName } from "../def/mod.ts";
import { traitItemOf } from "../ty/mod.ts";
import { type Definition, sameDefinition } from "./definition.ts";
import { outermostGroup, walkExpansions } from "./descend.ts";
import type { FileRange } from "./macro_map.ts";
import { capturesOf, type Mention, mentionsOf, writtenPart } from "./mentions.ts";
import { type Region, searchRegions } from "./regions.ts";
import type { Semantics } from "./semantics.ts";

/** One place where a name is written, with all that it means there. */
export interface Occurrence extends FileRange {
  /** The written token: the name, or the string that holds it. */
  readonly token: SyntaxToken;
  readonly file: ModuleFile;
  /** Empty where the meaning is not known, or the word is no name. */
  readonly mentions: readonly Mention[];
}

/** One place where a definition is mentioned. */
export interface Usage extends Occurrence {
  readonly mention: Mention;
}

const WORD = /\p{XID_Continue}/u;
/** The opening brace of a placeholder, which may be written as an escape. */
const OPENING_BRACE = /(?:\{|\\x7b|\\u\{0*7b\})$/i;

/** Whether the letter or digit before `at` is a format string's own, as in `{:0width$}` and `\x7bname}`. */
function followsFormatSyntax(text: string, at: number): boolean {
  return /(?:[:<^>+#-]0|\\x7b)$/i.test(text.slice(Math.max(0, at - 4), at));
}

function offsetsOf(text: string, name: string, range: TextRange = { start: 0, end: text.length }): number[] {
  if (name === "") return [];
  const offsets: number[] = [];
  for (let at = text.indexOf(name, range.start); at >= 0 && at < range.end; at = text.indexOf(name, at + name.length)) {
    const isTail = name[0] !== "'" && WORD.test(text[at - 1] ?? "") && !followsFormatSyntax(text, at);
    if (!isTail && !WORD.test(text[at + name.length] ?? "")) offsets.push(at);
  }
  return offsets;
}

function spells(token: SyntaxToken, name: string): boolean {
  return token.text === name || token.text === `r#${name}`;
}

/** The macro in whose rules a token stands. */
export function macroAround(token: SyntaxToken): ast.MacroRules | ast.MacroDef | undefined {
  const user = outermostGroup(token)?.parent;
  return ast.MacroRules.cast(user) ?? ast.MacroDef.cast(user);
}

/**
 * Every place in `regions` where `name` is written as a name, or inside a string that may be a format string.
 * `admits` can turn a token down by its syntax, before anything is inferred about it.
 */
export function occurrencesOf(
  semantics: Semantics,
  name: string,
  regions: readonly Region[],
  admits: (token: SyntaxToken) => boolean = () => true,
): Occurrence[] {
  const occurrences: (Occurrence & { mentions: Mention[] })[] = [];
  const inMacros = new Map<string, Mention[]>();
  const macros = new Set<Item>();
  for (const { file, range } of name === "" ? [] : regions) {
    const { path } = file.source;
    for (const offset of offsetsOf(file.source.text() ?? "", name, range)) {
      checkCancelled();
      const token = semantics.treeOf(file).tokenAt(offset)!;
      const isString = token.kind === Kind.STRING;
      if (
        isString
          ? !mayCapture(token, offset, name)
          : !(spells(token, name) || token.kind === Kind.FLOAT_NUMBER) || !admits(token)
      ) continue;
      const mentions = [...semantics.mentionsAt(token, offset)];
      const { start, end } = spells(token, name) ? token : { start: offset, end: offset + name.length };
      occurrences.push({ path, start, end, token, file, mentions });
      const definers = token.parent.kind === Kind.TOKEN_TREE ? macrosHolding(semantics, token) : [];
      for (const macro of definers) macros.add(macro);
      if (definers.length > 0) inMacros.set(`${path} ${start}`, mentions);
    }
  }
  if (macros.size > 0) meaningsInExpansions(semantics, name, macros, inMacros);
  return occurrences;
}

function mayCapture(string: SyntaxToken, offset: number, name: string): boolean {
  const { text } = string.tree;
  return string.parent.kind === Kind.TOKEN_TREE &&
    (text[offset + name.length] === "$" || OPENING_BRACE.test(text.slice(Math.max(0, offset - 10), offset)));
}

/** The macros whose rules hold a token, also where another macro passes the definition on. */
function macrosHolding(semantics: Semantics, token: SyntaxToken): Item[] {
  return semantics.descend(token).flatMap((copy) => {
    const node = macroAround(copy);
    return (node && semantics.itemOf(node)) ?? [];
  });
}

/** The written code that may lead to calls of these macros, directly or through other macros. */
function callersOf(semantics: Semantics, macros: ReadonlySet<Item>): { file: ModuleFile; node: SyntaxNode }[] {
  const reached = new Set(macros);
  const callers = new Map<ModuleFile, Map<number, SyntaxNode>>();
  for (const macro of reached) {
    for (const { file, range } of searchRegions(semantics, macro)) {
      for (const offset of offsetsOf(file.source.text() ?? "", macro.name, range)) {
        const token = semantics.treeOf(file).tokenAt(offset)!;
        if (!spells(token, macro.name)) continue;
        for (const outer of macrosHolding(semantics, token)) reached.add(outer);
        const node = token.closest(ast.MacroCall);
        if (node) callers.set(file, (callers.get(file) ?? new Map()).set(node.index, node));
      }
    }
  }
  return [...callers].flatMap(([file, nodes]) => [...nodes.values()].map((node) => ({ file, node })));
}

/** A name in a macro's rules means whatever it does in the expansions of that macro. */
function meaningsInExpansions(
  semantics: Semantics,
  name: string,
  macros: ReadonlySet<Item>,
  written: Map<string, Mention[]>,
): void {
  for (const { file, node } of callersOf(semantics, macros)) {
    semantics.treeOf(file);
    walkExpansions(semantics, node, ({ tree }) => {
      for (const offset of offsetsOf(tree.text, name)) {
        const token = tree.tokenAt(offset)!;
        const isString = token.kind === Kind.STRING;
        if (token.parent.kind === Kind.TOKEN_TREE || !(isString || spells(token, name))) continue;
        const start = offset - token.start;
        const range = isString
          ? writtenPart(semantics, token, { start, end: start + name.length }, true)
          : semantics.writtenRange(token, token, true);
        const known = range && written.get(`${range.path} ${range.start}`);
        if (!known) continue;
        const found = isString
          ? capturesOf(semantics, token).filter(({ part }) => part!.start === start)
          : mentionsOf(semantics, token);
        known.push(
          ...found.filter((mention) => !known.some((other) => sameDefinition(other.definition, mention.definition))),
        );
      }
    });
  }
}

/** The mentions of `name` in a file's expansions that come from a library's macro or a procedural one. */
export function unwrittenMentions(semantics: Semantics, name: string, file: ModuleFile): Mention[] {
  const mentions: Mention[] = [];
  walkExpansions(semantics, semantics.treeOf(file).root, ({ tree }) => {
    for (const offset of offsetsOf(tree.text, name)) {
      const token = tree.tokenAt(offset)!;
      if (token.parent.kind === Kind.TOKEN_TREE || !spells(token, name)) continue;
      const path = semantics.writtenRange(token, token, true)?.path;
      if (path === undefined || semantics.database.file(path).isLibrary) mentions.push(...mentionsOf(semantics, token));
    }
  });
  return mentions;
}

/** Whether a token, by its place alone, could mean something of this sort. It spares inferring other bodies. */
export function couldMention(token: SyntaxToken, definition: Definition): boolean {
  const user = token.parent.parent?.kind;
  if (user === Kind.METHOD_CALL_EXPR) return definition.kind === "function" && definition.has(Flag.HasSelf);
  if (user === Kind.FIELD_EXPR) return definition.kind === "field";
  return true;
}

/** The trait's item that an impl's item stands for, or else the definition itself. */
export function declarationOf(definition: Definition): Definition {
  return (definition instanceof Item && definition.parent?.kind === "impl" && traitItemOf(definition)) || definition;
}

/**
 * The mentions of a definition under its own name and the names that imports give it, declarations included. Those of
 * a trait's item include the items of its impls.
 */
export function usagesOf(
  semantics: Semantics,
  definition: Definition,
  regions: readonly Region[] = searchRegions(semantics, definition),
): Usage[] {
  const isMeant = (other: Definition) => sameDefinition(other, definition) || declarationOf(other) === definition;
  const names = new Set([
    definition.name,
    definition instanceof Item ? procMacroName(definition) ?? definition.name : definition.name,
  ]);
  if (definition.kind === "module" && !definition.parent) {
    for (const { file } of regions) {
      for (const [name, crate] of file.site.crate.dependencies) if (crate === definition.crate) names.add(name);
    }
  }
  const usages = new Map<string, Usage>();
  for (const name of names) {
    for (const occurrence of occurrencesOf(semantics, name, regions, (token) => couldMention(token, definition))) {
      const mention = occurrence.mentions.find((each) => isMeant(each.definition));
      if (!mention) continue;
      const key = `${occurrence.path} ${occurrence.start}`;
      if (!usages.has(key)) usages.set(key, { ...occurrence, mention });
      const alias = mention.role === "import" ? mention.token.closest(ast.UseTree) : undefined;
      if (alias?.path()?.end === mention.token.end) names.add(alias.rename()?.name()?.identifier() ?? name);
    }
  }
  return [...usages.values()];
}
