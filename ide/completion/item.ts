/** What completion gives, and what it can be told. */
import type { TextEdit, TextRange } from "@ochre/syntax";

/** What sort of thing a completion is. */
export type CompletionKind =
  | "module"
  | "function"
  | "method"
  | "macro"
  | "struct"
  | "enum"
  | "variant"
  | "field"
  | "const"
  | "static"
  | "trait"
  | "typeAlias"
  | "builtinType"
  | "typeParameter"
  | "lifetime"
  | "local"
  | "attribute"
  | "keyword"
  | "snippet";

/** One thing that could be written at the cursor. */
export interface Completion {
  /** Tells it from the others of its list, and stays the same when the list is asked for again. */
  readonly id: string;
  /** Its name in the list. */
  readonly label: string;
  /** What follows the label at once, such as `(…)` or ` (use std::fmt)`. */
  readonly suffix: string;
  /** Its type or signature. */
  readonly description: string | undefined;
  /** What sort of thing it is. */
  readonly kind: CompletionKind;
  /** What the typed word is matched against. */
  readonly filterText: string;
  /** What replaces the list's range. */
  readonly text: string;
  /** Whether `text` is in LSP's snippet syntax. */
  readonly isSnippet: boolean;
  /** Edits elsewhere. Those of an import are among them only with `details`. */
  readonly edits: readonly TextEdit[];
  /** The path that it imports. */
  readonly import: string | undefined;
  /** A higher one is likelier to be wanted. From 10 up, it fits the expected type or name. */
  readonly score: number;
  /** Whether it is marked `#[deprecated]`. */
  readonly isDeprecated: boolean;
  /** Whether it leaves the cursor among a call's arguments. */
  readonly opensCall: boolean;
  /** Its docs as Markdown. They are set only with `details`. */
  readonly documentation: string | undefined;
}

/** All that could be written at one place. */
export interface CompletionList {
  /** The word that each completion replaces. */
  readonly range: TextRange;
  /** The best come first. They are not filtered by the word, apart from those that import. */
  readonly items: readonly Completion[];
}

/** A snippet of the user's own. */
export interface CustomSnippet {
  /** The word that offers it. */
  readonly trigger: string;
  /** Where it is offered. After an expression's `.`, `${receiver}` in the body stands for that expression. */
  readonly place: "postfix" | "expr" | "item" | "type";
  /** In LSP's snippet syntax. */
  readonly body: string;
  /** What the list says of it. */
  readonly description?: string;
  /** The path of an item to import with it. It is not offered where there is no such item. */
  readonly requires?: string;
}

/** How to complete. */
export interface CompletionOptions {
  /** Whether the editor takes snippets. Without them, every text is plain. */
  readonly snippets?: boolean;
  /** What a function's name is followed by, given snippets. The default is its `arguments`. */
  readonly calls?: "arguments" | "parentheses" | "none";
  /** Whether a call that returns `()` and ends a statement gets its `;`. The default is true. */
  readonly semicolons?: boolean;
  /** Whether to offer what needs an import. The default is true. */
  readonly imports?: boolean;
  /** Whether to offer `self.member` for a bare name in a method. The default is true. */
  readonly selfMembers?: boolean;
  /** Whether to offer `await.member` after a future. The default is true. */
  readonly awaitedMembers?: boolean;
  /** Whether to offer `iter().method` after a collection. The default is true. */
  readonly iteratorMethods?: boolean;
  /** Whether to offer `.if`, `.match` and their like. The default is true. */
  readonly postfix?: boolean;
  /** Leaves out what is deprecated. */
  readonly hideDeprecated?: boolean;
  /** These take the place of the built-in `.ok`, `.some`, `.err`, `.pinbox`, `.arc` and `.rc`. */
  readonly customSnippets?: readonly CustomSnippet[];
  /** The costly parts to fill in for every completion. */
  readonly details?: { readonly documentation?: boolean; readonly imports?: boolean };
  /** Keeps only the completion with this `id`. */
  readonly only?: string;
}
