/**
 * What an assist sees: the file, the cursor or selection, and a way to offer actions.
 *
 * @module
 */
import type { Semantics } from "@ochre/hir/internal";
import {
  type AstType,
  type Edition,
  Kind,
  rangeContains,
  type SyntaxElement,
  type SyntaxNode,
  type SyntaxToken,
  type TextRange,
  type Tree,
} from "@ochre/syntax";
import type { Action, ActionKind, Assist } from "./assist.ts";
import { buildChange, type EditBuilder } from "./edit/builder.ts";
import { excerpt } from "./edit/code.ts";
import type { SourceChange } from "./edit/source_change.ts";
import { macroArgumentAt } from "./macro_argument.ts";
import { Refusal, refuse } from "./refusal.ts";

export interface ActionOptions {
  /** The title of a menu for alternatives. */
  readonly group?: string;
  /** Overrides the assist's kind. */
  readonly kind?: ActionKind;
  /** The code that the action is about; smaller targets are listed first. The default is what was last found here. */
  readonly target?: TextRange;
}

export class AssistContext {
  readonly tree: Tree;
  /** The reasons given so far for withholding an action. */
  readonly refusals: string[] = [];
  /** The selection without the whitespace at its ends; empty for a cursor. */
  readonly range: TextRange;
  /** The tokens that touch the cursor, the likelier first; for a selection, the one that holds it, if any does. */
  readonly tokens: readonly SyntaxToken[];
  #assist: Assist | undefined;
  #actions: Action[] = [];
  #lastFound: TextRange | undefined;
  /** `null` once it is known that the cursor is in no argument of a macro. */
  #inner: AssistContext | null | undefined;

  /** `argument` is set in the context for the inside of a macro call, where it bounds all edits. */
  constructor(readonly semantics: Semantics, readonly path: string, range: TextRange, readonly argument?: SyntaxNode) {
    const tree = this.tree = argument?.tree ?? semantics.tree(path);
    const selected = tree.text.slice(range.start, range.end);
    const start = Math.min(range.start + (selected.trim() ? selected.search(/\S/) : 0), tree.text.length);
    this.range = { start, end: start + selected.trim().length };
    this.tokens = tree.tokensAt(start).reverse().filter((token) => token.end >= this.range.end)
      .sort((a, b) => interest(b) - interest(a));
  }

  /** The cursor, or the start of the selection. */
  get offset(): number {
    return this.range.start;
  }

  get hasSelection(): boolean {
    return this.range.start < this.range.end;
  }

  get edition(): Edition {
    return this.tree.edition;
  }

  get isLibrary(): boolean {
    return this.semantics.database.file(this.path).isLibrary;
  }

  /** The text of any file of the project. */
  textOf(path: string): string {
    return path === this.path && !this.argument ? this.tree.text : this.semantics.database.file(path).text() ?? "";
  }

  /** A token of one of `kinds` that touches the cursor. */
  tokenAtCursor(...kinds: Kind[]): SyntaxToken | undefined {
    return this.#found(this.tokens.find((token) => kinds.includes(token.kind)));
  }

  /** The smallest node of a type that touches the cursor, or holds the selection. */
  nodeAtCursor<T extends SyntaxNode>(type: AstType<T>): T | undefined {
    const starts: readonly SyntaxElement[] = this.hasSelection ? [this.tree.covering(this.range)] : this.tokens;
    const [first, second] = starts.map((element) => element.closest(type));
    return this.#found(!first || (second && first.contains(second)) ? second : first);
  }

  /** The node of a type on one of whose own tokens the cursor is, such as an `if` on its keyword. */
  parentOfToken<T extends SyntaxNode>(type: AstType<T>): T | undefined {
    const parents = this.tokens.filter((token) => !token.isTrivia).map((token) => type.cast(token.parent));
    return this.#found(parents.find((parent) => parent !== undefined)) ?? this.selectedNode(type);
  }

  /** The node of a type that is exactly the selection. */
  selectedNode<T extends SyntaxNode>(type: AstType<T>): T | undefined {
    const node = this.hasSelection ? this.tree.covering(this.range).closest(type) : undefined;
    return this.#found(node?.start === this.range.start && node.end === this.range.end ? node : undefined);
  }

  /** Whether the cursor is in the part of a node that ends at `headEnd`, or the whole node is selected. */
  isAtHead(node: TextRange, headEnd: number): boolean {
    return this.range.end <= headEnd || (this.range.start === node.start && this.range.end === node.end);
  }

  /** Whether a syntax error touches a range of this file. */
  hasErrors({ start, end }: TextRange): boolean {
    return this.tree.errors.some(({ range }) => range.start <= end && range.end > start);
  }

  /** A range of this file, moved to the margin, for use in a `code` template. */
  excerpt(range: TextRange): string {
    return excerpt(this.tree, range);
  }

  /** Notes why an action is withheld. Unlike the function `refuse`, it lets the assist go on. */
  refuse(reason: string): undefined {
    this.refusals.push(reason);
  }

  /** The result of `work`, or nothing if that refuses. */
  attempt<T>(work: () => T): T | undefined {
    try {
      return work();
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      return this.refuse(error.message);
    }
  }

  /**
   * Offers an action. `build` runs only if the user takes it. It may still `refuse`, but only for what would take a
   * search of other files to find out sooner.
   */
  add(title: string, build: (edit: EditBuilder) => void, options: ActionOptions = {}): void {
    if (!this.#assist) throw new Error("actions are added from an assist's `offer`");
    const { start, end } = options.target ?? this.#lastFound ?? this.range;
    if (this.argument && !rangeContains(this.argument, { start, end })) return;
    this.#actions.push({
      id: this.#assist.id,
      title,
      kind: options.kind ?? this.#assist.kind ?? "refactor.rewrite",
      ...options.group !== undefined && { group: options.group },
      target: { start, end },
      resolve: () => this.#confined(buildChange((path) => this.#editableText(path), this.path, build)),
    });
  }

  /** The actions that an assist offers here. */
  actionsOf(assist: Assist): Action[] {
    this.#assist = assist;
    this.#actions = [];
    this.#lastFound = undefined;
    this.attempt(() => assist.offer(this));
    const inner = assist.worksInMacros ? this.#inMacro() : undefined;
    if (!inner) return this.#actions;
    const actions = [...inner.actionsOf(assist), ...this.#actions];
    this.refusals.push(...inner.refusals.splice(0));
    return actions;
  }

  #inMacro(): AssistContext | undefined {
    if (this.#inner === undefined) {
      const isAmongTokens = !this.argument && this.tree.tokenAt(this.offset)?.parent.kind === Kind.TOKEN_TREE;
      const found = isAmongTokens ? macroArgumentAt(this.semantics, this.path, this.range) : undefined;
      this.#inner = found ? new AssistContext(found.semantics, this.path, this.range, found.node) : null;
    }
    return this.#inner ?? undefined;
  }

  #confined(change: SourceChange): SourceChange {
    const { argument } = this;
    const strays = argument &&
      change.edited.some(({ path, edits }) =>
        path !== this.path || edits.some((edit) => !rangeContains(argument, edit))
      );
    return strays ? refuse("the edit would reach out of the macro's argument") : change;
  }

  #editableText(path: string): string {
    if (this.semantics.database.file(path).isLibrary) refuse(`it would change ${path}, which belongs to a library`);
    return this.textOf(path);
  }

  #found<T extends SyntaxElement>(element: T | undefined): T | undefined {
    this.#lastFound = element ?? this.#lastFound;
    return element;
  }
}

/** Between two tokens, a word or literal is likelier to be meant than punctuation, and that than a space. */
function interest(token: SyntaxToken): number {
  return token.isTrivia ? 0 : /^[\p{XID_Continue}'"]/u.test(token.text) ? 2 : 1;
}
