/** The edit that gives one place the new name. */
import type { Definition, Occurrence, Semantics } from "@ochre/hir/internal";
import { ast, Kind, type SyntaxNode, type SyntaxToken, type TextEdit } from "@ochre/syntax";
import { placeName } from "../place_name.ts";
import { Refusal } from "../refusal.ts";
import { spelled } from "./subject.ts";

const NameParts = ast.union(ast.Name, ast.NameRef, ast.PathSegment, ast.Path, ast.PathExpr, ast.IdentPat);
const RecordField = ast.union(ast.RecordExprField, ast.RecordPatField);

export function editAt(
  semantics: Semantics,
  occurrence: Occurrence,
  name: string,
  isMeant: (definition: Definition) => boolean,
): TextEdit {
  const { start, end, token, mentions, file } = occurrence;
  // A format string takes a keyword as it is.
  if (token.kind === Kind.STRING) return { start, end, text: name };
  const text = spelled(name, file.site.crate.data.edition);
  const meant = mentions.find(({ definition }) => isMeant(definition));
  const plain = { start, end, text };
  if (!meant) return plain;
  const use = meant.role === "import" ? meant.token.closest(ast.UseTree) : undefined;
  if (use && !mentions.every(({ definition }) => isMeant(definition))) {
    // The import goes on bringing in whatever else has the old name.
    if (use.rename()) {
      throw new Refusal(`the import at ${placeName(semantics, occurrence)} also brings in another \`${token.text}\``);
    }
    const isListed = use.parentUseTree() && !use.path()?.qualifier();
    return { start, end, text: isListed ? `${token.text}, ${text}` : `{${token.text}, ${text}}` };
  }
  const field = fieldAround(meant.token);
  const list = field?.parent;
  // Where a macro puts the name into a record of its own, the name alone is all that can be changed.
  const written = (node: SyntaxNode | undefined) =>
    node && list && isWrittenTogether(semantics, list, node) ? semantics.writtenRange(node, node, true) : undefined;
  const whole = written(field);
  if (!field || !whole) return plain;
  const source = file.source.text() ?? "";
  const isField = meant.definition.kind === "field";
  if (meant.isShorthand) {
    if (mentions.every(({ definition }) => isMeant(definition))) return plain;
    const value = written(field.child(ast.Pat)) ?? occurrence;
    const modifiers = source.slice(value.start, start);
    return {
      start: value.start,
      end,
      text: isField ? `${text}: ${modifiers}${token.text}` : `${token.text}: ${modifiers}${text}`,
    };
  }
  const parts = /^(?:r#)?(\w+): ?((?:ref |mut )*)(?:r#)?(\w+)$/.exec(source.slice(whole.start, whole.end));
  const becomesShorthand = parts &&
    (isField ? start === whole.start && parts[3] === name : end === whole.end && parts[1] === name);
  return becomesShorthand && field.tree === token.tree
    ? { start: whole.start, end: whole.end, text: parts[2] + text }
    : plain;
}

/** The field of a record whose name, or whose whole value or pattern, a token is. */
function fieldAround(token: SyntaxToken): ast.RecordExprField | ast.RecordPatField | undefined {
  let node: SyntaxNode | undefined = token.parent;
  while (NameParts.is(node)) node = node.parent;
  return RecordField.cast(node);
}

/** Whether the brace that opens a record stands in the same token tree, or the same code, as one of its fields. */
function isWrittenTogether(semantics: Semantics, list: SyntaxNode, field: SyntaxNode): boolean {
  const brace = semantics.writtenRange(list.firstToken()!, undefined, true);
  const own = semantics.writtenRange(field, field, true);
  if (!brace || !own || brace.path !== own.path) return false;
  const group = semantics.tree(brace.path).tokenAt(brace.start)?.parent;
  return group !== undefined && group.start <= own.start && own.end <= group.end;
}
