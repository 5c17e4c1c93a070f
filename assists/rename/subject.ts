/** Decides what a rename is of, and whether that can be renamed at all. */
import {
  declarationOf,
  type Definition,
  Flag,
  isNameToken,
  Item,
  mentionsAtCursor,
  procMacroName,
  type Region,
  searchRegions,
  type Semantics,
  workspaceFiles,
} from "@ochre/hir/internal";
import { isIdentifier, keywordKind } from "@ochre/lexer";
import { type Edition, Kind, type TextRange } from "@ochre/syntax";
import { Refusal } from "../refusal.ts";
import { aliasOrigin } from "./aliases.ts";

export interface Subject {
  /** For the item of a trait's impl, the trait's. */
  readonly definition: Definition;
  /** The name as it stands, without `r#`. */
  readonly name: string;
  /** Set when the name is one that an import gave with `as`. The definition then keeps its own. */
  readonly isAlias: boolean;
  /** The import that gave an alias, if it can be traced. */
  readonly origin: Item | undefined;
  /** The name at the cursor. */
  readonly range: TextRange;
}

export function subjectAt(semantics: Semantics, path: string, offset: number): Subject {
  const tokens = semantics.tree(path).tokensAt(offset).reverse();
  const token = tokens.find(isNameToken) ?? tokens.find(({ kind }) => kind === Kind.STRING);
  const [mention] = token ? mentionsAtCursor(semantics, token, offset) : [];
  if (!token || !mention) {
    throw new Refusal(
      token?.kind === Kind.IDENT || token?.kind === Kind.LIFETIME_IDENT
        ? `what \`${token.text}\` means here is not known`
        : "there is no name here",
    );
  }
  if (semantics.database.file(path).isLibrary) throw new Refusal("this file belongs to a library");
  const { part } = mention;
  const range = part ? { start: token.start + part.start, end: token.start + part.end } : token.range;
  const name = token.tree.text.slice(range.start, range.end).replace("r#", "");
  if (token.kind === Kind.INT_NUMBER) throw new Refusal("the field of a tuple has no name");
  if (token.kind !== Kind.IDENT && token.kind !== Kind.LIFETIME_IDENT && !part) {
    throw new Refusal(`\`${name}\` is a keyword`);
  }
  const definition = declarationOf(mention.definition);
  const isDerive = definition instanceof Item && procMacroName(definition) === name && definition.name !== name;
  if (isDerive) throw new Refusal(`\`${name}\` is the name of a derive macro`);
  const isAlias = name !== definition.name;
  if (!isAlias) checkRenamable(semantics, definition, mention.definition);
  return { definition, name, isAlias, origin: isAlias ? aliasOrigin(semantics, mention, name) : undefined, range };
}

function checkRenamable(semantics: Semantics, definition: Definition, mentioned: Definition): void {
  const name = `\`${definition.name}\``;
  if (definition.kind === "builtinType" || definition.kind === "builtinAttribute") {
    throw new Refusal(`${name} is built into the language`);
  }
  if (definition.kind === "deriveHelper") throw new Refusal(`${name} belongs to a derive macro`);
  if (definition instanceof Item) {
    const { crate, parent } = definition;
    if (crate.isLibrary) {
      const what = definition === mentioned
        ? name
        : `${name} implements an item of the trait \`${parent?.name}\`, which`;
      throw new Refusal(`${what} is defined in the library \`${crate.data.name}\``);
    }
    if (!parent) throw new Refusal(`${name} is the name of a crate, which its manifest sets`);
    if (parent.kind === "impl" && parent.entry.path) {
      throw new Refusal(`the trait's item that ${name} implements cannot be found`);
    }
    const isLinked = definition.has(Flag.Foreign)
      ? !definition.attribute("link_name")
      : definition.attribute("no_mangle");
    if (isLinked && definition.kind !== "typeAlias") throw new Refusal(`the linker knows ${name} by its name`);
    const isEntry = definition.kind === "function" && definition.name === "main" && !parent.parent;
    if (isEntry && crate.data.package?.targetKind !== "lib") throw new Refusal("the program starts at `main`");
  }
  const source = semantics.sourceOf(definition)?.name;
  const written = source && semantics.writtenRange(source);
  const text = written && semantics.database.file(written.path).text()?.slice(written.start, written.end);
  if (!written || text !== source.text) throw new Refusal(`the name ${name} was made up by a macro`);
  if (semantics.database.file(written.path).isLibrary) throw new Refusal(`${name} is defined in a generated file`);
}

/** The files, or parts of them, in which the subject's name may stand for it. */
export function regionsOf(semantics: Semantics, { definition, isAlias }: Subject): Region[] {
  if (!isAlias) return searchRegions(semantics, definition);
  return workspaceFiles(semantics.database).map((file) => ({ file }));
}

const NEVER_RAW = new Set(["self", "Self", "super", "crate", "_"]);

/** The new name without `r#`, and for a lifetime or label with its `'`. */
export function checkedName({ name }: Subject, typed: string): string {
  const isLifetime = name.startsWith("'");
  const word = (isLifetime ? typed.replace(/^'/, "") : typed).replace(/^r#/, "");
  if (NEVER_RAW.has(word) || (isLifetime && keywordKind(word, 2024) !== undefined)) {
    throw new Refusal(`\`${typed}\` is reserved, and cannot be a name`);
  }
  if (!isIdentifier(word)) throw new Refusal(`\`${typed}\` is not a valid ${isLifetime ? "lifetime" : "identifier"}`);
  return isLifetime ? `'${word}` : word;
}

/** A name as it must be written in an edition. */
export function spelled(name: string, edition: Edition): string {
  return keywordKind(name, edition) === undefined ? name : `r#${name}`;
}
