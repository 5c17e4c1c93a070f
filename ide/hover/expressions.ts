/** The hovers of code that names nothing: literals, closures, patterns and selected expressions. */
import { ast, Kind, type LiteralValue, type SyntaxNode } from "@ochre/syntax";
import { recordTarget, type Semantics, types } from "@ochre/hir/internal";
import { codeSpan } from "../render/markdown.ts";
import { inferredType } from "../render/placeholders.ts";
import type { Section } from "./sections.ts";

const CAPTURE_MODES = { move: "move", ref: "immutable borrow", refMut: "mutable borrow" };
const MAX_SHOWN_LENGTH = 500;

export function describeTyped(semantics: Semantics, node: SyntaxNode): Section[] {
  const type = ast.InferType.is(node) ? inferredType(semantics, node) : semantics.typeOf(node);
  if (!type || type.kind === "unknown") return [];
  const expr = ast.Expr.has(node.kind) ? semantics.exprOf(node) : undefined;
  const adjusted = (expr && semantics.inferenceAt(node)?.adjustedTypeOf(expr)) ?? type;
  const shown = types.displayType(type);
  return [{ code: [adjusted === type ? shown : `Type:       ${shown}\nCoerced to: ${types.displayType(adjusted)}`] }];
}

export function describeLiteral(semantics: Semantics, literal: ast.Literal): Section[] {
  const type = semantics.typeOf(literal);
  const value = literal.value();
  const text = value && valueText(value);
  const sections: Section[] = type && type.kind !== "unknown" ? [{ code: [types.displayType(type)] }] : [];
  if (text === undefined) return sections;
  const line = /^[^\r\n]*/.exec(text)![0].slice(0, MAX_SHOWN_LENGTH).toWellFormed();
  return [...sections, { markdown: `value of literal${line === text ? "" : " (truncated)"}: ${codeSpan(line)}` }];
}

function valueText(literal: LiteralValue): string | undefined {
  switch (literal.kind) {
    case "int":
    case "byte": {
      const { value } = literal;
      return `${value} (0x${value.toString(16).toUpperCase()}|0b${value.toString(2)})`;
    }
    case "float":
    case "char":
    case "string":
      return String(literal.value);
    default:
      return undefined;
  }
}

export function describeClosure(semantics: Semantics, node: ast.ClosureExpr): Section[] {
  const expr = semantics.exprOf(node);
  const inference = semantics.inferenceAt(node);
  const captures = expr && inference?.closure(expr)?.captures;
  if (!expr || !inference || !captures) return [];
  const lines = captures.map(({ local, path, mode }) => {
    const place = path.reduce(
      (base, step) => step === "*" ? `*${base}` : `${base.replace(/^\*+/, "")}.${step}`,
      local.name,
    );
    return `* ${codeSpan(place)} by ${CAPTURE_MODES[mode]}`;
  });
  return [
    { code: [types.displayType(inference.typeOf(expr))] },
    { markdown: `## Captures\n${lines.join("\n") || "This closure captures nothing"}` },
  ];
}

/** The fields that the `..` of a record pattern stands for. */
export function describeRest(semantics: Semantics, rest: ast.RestPat): Section[] {
  const record = rest.parent?.kind === Kind.RECORD_PAT_FIELD_LIST ? ast.RecordPat.cast(rest.parent.parent) : undefined;
  const variant = record && recordTarget(semantics, record);
  const type = record && semantics.typeOf(record);
  const owner = semantics.ownerOf(rest);
  if (!variant || !type || !owner) return [];
  const written = new Set(record.fieldList()?.fields().map((field) => field.fieldName()?.identifier()));
  const fields = types.fieldsOf(types.stripReferences(type), owner, variant).filter(({ name }) => !written.has(name));
  const text = fields.map(({ name, type }) => `${name}: ${types.displayType(type)}`).join(", ");
  return text ? [{ code: [text] }] : [];
}
