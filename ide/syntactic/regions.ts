/**
 * The regions that `// region: name` and `// endregion` comments mark out.
 *
 * @module
 */
import { Kind, type TextRange, type Tree } from "@ochre/syntax";

export interface Region {
  readonly name: string;
  readonly opener: TextRange;
  closer?: TextRange;
}

/** The regions in the order of their openers. */
export function regions(tree: Tree): Region[] {
  const found: Region[] = [];
  const open: Region[] = [];
  for (const match of tree.text.matchAll(/\/\/ ?(?:region:(.*)|endregion\b.*)/g)) {
    const comment = tree.tokenAt(match.index);
    if (comment?.kind !== Kind.COMMENT || comment.start !== match.index) continue;
    const range = { start: match.index, end: match.index + match[0].length };
    if (match[1] === undefined) {
      const region = open.pop();
      if (region) region.closer = range;
    } else {
      const region = { name: match[1].trim(), opener: range };
      found.push(region);
      open.push(region);
    }
  }
  return found;
}
