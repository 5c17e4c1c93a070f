/**
 * What an assist is: a cheap test of whether it applies at the cursor, and an edit that is built only when chosen.
 *
 * @module
 */
import type { TextRange } from "@ochre/syntax";
import type { AssistContext } from "./context.ts";
import type { SourceChange } from "./edit/source_change.ts";

/** What an action is for, in the words of the language server protocol. */
export type ActionKind = "quickfix" | "refactor" | "refactor.extract" | "refactor.inline" | "refactor.rewrite";

/** One entry of the catalog. */
export interface Assist {
  /** The same as rust-analyzer's, where it has the assist. */
  readonly id: string;
  /** One or two sentences for the manual. */
  readonly summary: string;
  /** The default is `refactor.rewrite`. */
  readonly kind?: ActionKind;
  /** Set if it edits nothing but the expression at the cursor. It is then also asked in the arguments of macros. */
  readonly worksInMacros?: boolean;
  /**
   * The assist's first test and its entry in the manual. `$0` marks the cursor, and two of them a selection. In
   * `after`, `$0` or `${0:text}` shows where the assist puts the cursor. Of several actions, the first is taken.
   */
  readonly example: { readonly before: string; readonly after: string };
  /** Calls `cx.add` for each action that applies. It runs on every cursor move, so syntax is tested before meaning. */
  offer(cx: AssistContext): void;
}

/** A titled part of the catalog, with a folder of its own. */
export interface Family {
  readonly title: string;
  readonly assists: readonly Assist[];
}

/** Something that an assist offers to do. */
export interface Action {
  /** The assist's id. One assist may offer several actions. */
  readonly id: string;
  /** What the user sees. It contains `by hand` when the edit knowingly leaves compile errors to mend. */
  readonly title: string;
  /** What it is for. */
  readonly kind: ActionKind;
  /** The title of a menu that holds this action and its alternatives. */
  readonly group?: string;
  /** The code that it is about. */
  readonly target: TextRange;
  /**
   * Builds the edit. It is good only until a file changes.
   *
   * @throws {Refusal} When code in other files turns out to make the edit unsafe.
   */
  resolve(): SourceChange;
}
