/** What the name at a cursor means, where it is worth more work to find out than it is for every name of a file. */
import { Kind, type SyntaxToken } from "@ochre/syntax";
import { mentionsIfEnabled } from "./inactive.ts";
import type { Mention } from "./mentions.ts";
import type { Semantics } from "./semantics.ts";
import { macroAround, occurrencesOf } from "./usages.ts";

/** Like `mentionsAt`, but it also answers in code that `cfg` turns off, and in the rules of a macro that is called. */
export function mentionsAtCursor(semantics: Semantics, token: SyntaxToken, offset: number): Mention[] {
  const mentions = semantics.mentionsAt(token, offset);
  if (mentions.length > 0 || token.kind !== Kind.IDENT) return mentions;
  const file = semantics.fileOf(token);
  if (!macroAround(token) || file?.kind !== "file") return mentionsIfEnabled(semantics, token, offset) ?? [];
  if (file.source.isLibrary || token.previousToken()?.kind === Kind.DOLLAR) return [];
  return [...occurrencesOf(semantics, token.text.replace("r#", ""), [{ file, range: token }])[0]?.mentions ?? []];
}
