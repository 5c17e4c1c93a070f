/** An item's generic parameters and their bounds, with the bounds gathered into one where-clause. */
import { ast, Kind, type SyntaxNode } from "@ochre/syntax";
import { boundsText, oneLine } from "./one_line.ts";

function paramsOf(node: SyntaxNode): ast.GenericParam[] {
  return node.child(ast.GenericParamList)?.genericParams() ?? [];
}

function nameOf(param: ast.GenericParam): string {
  return (param.kind === Kind.LIFETIME_PARAM ? param.lifetime() : param.name())?.text ?? "";
}

/** Each parameter with its default, and with `withBounds` the bounds that are written on it. */
export function paramTexts(node: SyntaxNode, withBounds = false): string[] {
  return paramsOf(node).map((param) => {
    if (param.kind === Kind.CONST_PARAM) return oneLine(param);
    const bounds = withBounds ? boundsText(param.typeBoundList()) : "";
    const otherwise = param.kind === Kind.TYPE_PARAM ? oneLine(param.defaultType()) : "";
    return `${nameOf(param)}${bounds && `: ${bounds}`}${otherwise && ` = ${otherwise}`}`;
  });
}

/** `<T, const N: usize>`, or nothing. */
export function paramListText(node: SyntaxNode, withBounds = false): string {
  const params = paramTexts(node, withBounds);
  return params.length === 0 ? "" : `<${params.join(", ")}>`;
}

/** The bounds that an item states, by what they are bounds of. */
export function boundsBySubject(node: SyntaxNode): Map<string, string> {
  const found = new Map<string, string>();
  const add = (subject: string, list: ast.TypeBoundList | undefined) => {
    const bounds = boundsText(list);
    if (bounds) found.set(subject, found.has(subject) ? `${found.get(subject)} + ${bounds}` : bounds);
  };
  if (ast.Trait.is(node)) add("Self", node.typeBoundList());
  for (const param of paramsOf(node)) add(nameOf(param), param.child(ast.TypeBoundList));
  for (const predicate of node.children(ast.WhereClause).flatMap((clause) => clause.predicates())) {
    const subject = `${oneLine(predicate.forBinder())} ${oneLine(predicate.type() ?? predicate.lifetime())}`;
    add(subject.trim(), predicate.typeBoundList());
  }
  return found;
}

/** The lines of a where-clause, each after a line break. `outer` is the impl or trait whose bounds follow. */
export function whereText(node: SyntaxNode, outer?: SyntaxNode): string {
  const linesOf = (each: SyntaxNode) => [...boundsBySubject(each)].map(([subject, bounds]) => `${subject}: ${bounds},`);
  const lines = linesOf(node);
  const inherited = outer ? linesOf(outer) : [];
  if (inherited.length > 0) lines.push(`// Bounds from ${outer?.kind === Kind.IMPL ? "impl" : "trait"}:`, ...inherited);
  return lines.length === 0 ? "" : `\nwhere${lines.map((line) => `\n    ${line}`).join("")}`;
}
