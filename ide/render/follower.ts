/** Follows every token of a file into macros, at a bounded cost for each call. */
import { outermostGroup, type Semantics } from "@ochre/hir/internal";
import { Kind, type SyntaxNode, type SyntaxToken } from "@ochre/syntax";

/**
 * A macro that eats one token at a time hands each on once for every token before it. These bound the levels beyond the
 * usual few that the tokens of one call may go down in all: names and strings last longer than the rest.
 */
const MAX_LEVELS = { names: 60_000, others: 10_000 };
const USUAL_DEPTH = 8;

export class Follower {
  private group: SyntaxNode | undefined = undefined;
  private levels = 0;

  constructor(private readonly semantics: Semantics) {}

  /** What `descend` gives, or `undefined` once the token's call has cost too much. Tokens must come in order. */
  follow(token: SyntaxToken): SyntaxToken[] | undefined {
    if (!this.group?.contains(token)) {
      this.group = outermostGroup(token);
      this.levels = 0;
    }
    const isName = token.kind === Kind.IDENT || token.kind === Kind.STRING;
    if (this.levels > MAX_LEVELS[isName ? "names" : "others"]) return undefined;
    const copies = this.semantics.descend(token);
    const file = this.group && copies.length > 0 ? this.semantics.fileOf(copies[0]) : undefined;
    if (file?.kind === "macro") this.levels += Math.max(0, file.depth - USUAL_DEPTH);
    return copies;
  }
}
