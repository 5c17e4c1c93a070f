/** The contents of a SCIP index as plain data: for each file, where symbols occur and what they are. */
import {
  capturesIn,
  crateFiles,
  type Definition,
  Flag,
  isCompiled,
  isNameToken,
  Item,
  type Mention,
  type Semantics,
  workspaceCrates,
} from "@ochre/hir/internal";
import { isPunctuation } from "@ochre/lexer";
import { Kind, type SyntaxToken, type TextRange } from "@ochre/syntax";
import { declarationOf } from "../render/declaration.ts";
import { documentationOf } from "../render/documentation.ts";
import { Follower } from "../render/follower.ts";
import { OperatorExpr, operatorTarget } from "../render/operators.ts";
import { kindOf, type ScipKind, Symbols } from "./symbols.ts";

/** One place where a symbol is named. */
export interface ScipOccurrence {
  /** The name or operator. For a file's own module, it is the whole file. */
  readonly range: TextRange;
  /** In SCIP's syntax. `local N` is unique within its file. */
  readonly symbol: string;
  /** Set for a definition: all of it. */
  readonly definition?: TextRange;
}

/** What is known of a symbol. */
export interface ScipSymbol {
  /** In SCIP's syntax. */
  readonly symbol: string;
  /** Its name as a reader knows it. */
  readonly name: string;
  /** What sort of thing it is. */
  readonly kind: ScipKind;
  /** Its declaration, as plain text. */
  readonly signature: string;
  /** Its docs, as Markdown. */
  readonly documentation: string | undefined;
  /** For a local symbol, that of the item that it is in. */
  readonly enclosing: string | undefined;
}

/** One file of the index. */
export interface ScipDocument {
  /** The file's path. */
  readonly path: string;
  /** The file's text. */
  readonly text: string;
  /** In order. */
  readonly occurrences: readonly ScipOccurrence[];
  /** The symbols that it defines, and those that macros define and it is the first to name. */
  readonly symbols: readonly ScipSymbol[];
}

/** Indexes the workspace one file at a time, so that only one file's analysis need be held. */
export class ScipIndexer {
  /** The files that the workspace's crates are compiled from, sorted. */
  readonly paths: readonly string[];
  private readonly symbols = new Symbols();
  private readonly described = new Set<string>();

  /** Reads the module trees of the workspace's crates. */
  constructor(private readonly semantics: Semantics) {
    const { database } = semantics;
    const files = database.run(() =>
      workspaceCrates(database).flatMap((crate) => crateFiles(crate).filter(isCompiled))
    );
    this.paths = [...new Set(files.filter(({ source }) => !source.isLibrary).map(({ source }) => source.path))].sort();
  }

  /** The document of one of `paths`. */
  document(path: string): ScipDocument {
    return this.semantics.database.run(() =>
      new DocumentWriter(this.semantics, this.symbols, this.described).write(path)
    );
  }
}

function mayBeOperator({ kind, parent }: SyntaxToken): boolean {
  if (parent.kind !== Kind.TOKEN_TREE && !OperatorExpr.has(parent.kind)) return false;
  return kind === Kind.AWAIT_KW || (isPunctuation(kind) && kind !== Kind.DOT && kind !== Kind.COMMA);
}

class DocumentWriter {
  private readonly occurrences: ScipOccurrence[] = [];
  private readonly information: ScipSymbol[] = [];
  private readonly locals = new Map<Definition, string>();

  constructor(
    private readonly semantics: Semantics,
    private readonly symbols: Symbols,
    private readonly described: Set<string>,
  ) {}

  write(path: string): ScipDocument {
    const { root, text } = this.semantics.tree(path);
    const module = this.semantics.itemOf(root);
    if (module?.kind === "module") this.add(root.range, module, root.range);
    const follower = new Follower(this.semantics);
    for (const token of root.tokens()) {
      const isName = isNameToken(token) || token.kind === Kind.STRING;
      const copies = isName || mayBeOperator(token) ? follower.follow(token) : undefined;
      if (copies && isName) this.name(token);
      else if (copies) this.operator(token, copies);
    }
    return { path, text, occurrences: this.occurrences, symbols: this.information };
  }

  private name(token: SyntaxToken): void {
    const mentions: Mention[] = token.kind === Kind.STRING
      ? capturesIn(this.semantics, token)
      : this.semantics.mentionsAt(token);
    const seen = new Set<unknown>();
    for (const { definition, role, part, token: copy } of mentions) {
      if (!part && seen.has(definition)) continue;
      seen.add(definition);
      const range = part ? { start: token.start + part.start, end: token.start + part.end } : token.range;
      // The file of a module is its definition, and `mod name;` refers to it.
      const isDefinition = role === "declaration" && (definition.kind !== "module" || definition.has(Flag.HasBody));
      const whole = isDefinition ? this.semantics.writtenRange(copy.parent.parent ?? copy) : undefined;
      const encloses = whole && whole.start <= range.start && range.end <= whole.end;
      this.add(range, definition, isDefinition ? encloses ? { start: whole.start, end: whole.end } : range : undefined);
    }
  }

  private operator(token: SyntaxToken, copies: readonly SyntaxToken[]): void {
    const node = copies.find(({ parent }) => OperatorExpr.has(parent.kind))?.parent;
    const target = node && operatorTarget(this.semantics, node);
    if (target) this.add(token.range, target, undefined);
  }

  private add(range: TextRange, definition: Definition, whole: TextRange | undefined): void {
    const { semantics, symbols } = this;
    if (
      definition.kind === "builtinType" || definition.kind === "builtinAttribute" || definition.kind === "deriveHelper"
    ) return;
    const item = definition instanceof Item ? definition : definition.owner;
    const isLocal = item !== definition && definition.kind !== "selfType";
    const isNew = isLocal && !this.locals.has(definition);
    if (isNew) this.locals.set(definition, `local ${this.locals.size}`);
    const symbol = isLocal ? this.locals.get(definition)! : symbols.of(item);
    this.occurrences.push({ range, symbol, definition: whole });
    const hasNoName = !item.crate.isLibrary &&
      (item.file?.kind === "macro" || item.kind === "impl" || /^\d/.test(item.name));
    if (isLocal ? !isNew : this.described.has(symbol) || !(whole || hasNoName)) return;
    if (!isLocal) this.described.add(symbol);
    const subject = definition.kind === "selfType" && item.kind !== "impl" ? item : definition;
    this.information.push({
      symbol,
      name: subject.name,
      kind: kindOf(semantics, subject),
      signature: declarationOf(semantics, subject),
      documentation: isLocal ? undefined : documentationOf(subject, item.crate, false),
      enclosing: isLocal ? symbols.of(item) : undefined,
    });
  }
}
