/** The place being completed, and the offers made for it so far. */
import { escapeName, ownerAt } from "@ochre/assists/internal";
import type { Definition, Item, Semantics } from "@ochre/hir/internal";
import type { SyntaxToken, TextEdit, TextRange } from "@ochre/syntax";
import type { Expectation } from "./ranking.ts";
import type { CompletionKind, CompletionOptions } from "./item.ts";

/** A completion while it is still tied to the analysis that it came from. */
export interface Offer {
  readonly label: string;
  readonly kind: CompletionKind;
  readonly suffix?: string;
  readonly description?: string;
  readonly filterText?: string;
  /** In snippet syntax. Without it, `plain` is inserted. */
  readonly snippet?: string;
  /** The text for an editor without snippets. It defaults to the snippet without its stops, or else the label. */
  readonly plain?: string;
  readonly edits?: readonly TextEdit[];
  readonly import?: string;
  readonly score?: number;
  readonly opensCall?: boolean;
  /** Where its docs and deprecation come from. */
  readonly definition?: Definition;
}

/** The word at the cursor, in the text as the user has it. */
export interface Word {
  readonly path: string;
  readonly text: string;
  readonly range: TextRange;
  /** The part before the cursor. */
  readonly prefix: string;
}

export class Context {
  readonly offers: Offer[] = [];
  expected: Expectation = {};
  /** Whether a call written here would be a whole statement that lacks its `;`. */
  endsStatement = false;
  /** The start of what follows the word on its line, without leading blanks. */
  readonly following: string;

  /**
   * `written` is the token of the word, or the `.` before an empty one. `token` is the copy of it that has meaning,
   * which may be in an expansion. Offsets up to the cursor are the same in `written`'s tree as in the user's text.
   */
  constructor(
    readonly semantics: Semantics,
    readonly options: CompletionOptions,
    readonly word: Word,
    readonly written: SyntaxToken,
    readonly token: SyntaxToken,
    readonly site: Item,
  ) {
    this.following = /^[ \t]*([^\r\n]*)/.exec(word.text.slice(word.range.end, word.range.end + 200))![1];
  }

  /** The item whose generic parameters and bounds hold here. */
  get owner(): Item {
    return ownerAt(this.site);
  }

  /** A name as it must be written here. */
  escape(name: string): string {
    return escapeName(name, this.site.crate.data.edition);
  }

  add(offer: Offer): void {
    this.offers.push(offer);
  }

  keyword(label: string, snippet?: string): void {
    this.add({ label, kind: "keyword", snippet, plain: label, score: -1 });
  }
}
