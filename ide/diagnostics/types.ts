/** Puts what type checking found into words, at the part of the syntax that is at fault. */
import { body, type Expr, type Item, type Pat, type Ty, types } from "@ochre/hir/internal";
import { ast, Kind, type SyntaxNode } from "@ochre/syntax";
import { counted, type Report } from "./diagnostic.ts";
import { hasFeature, isRelaxed } from "./lints.ts";

const MAX_LISTED = 4;

const UNSAFE_REASONS: Record<types.UnsafeReason, string> = {
  call: "a call of an unsafe function",
  rawDeref: "dereferencing a raw pointer",
  mutableStatic: "the use of a mutable static",
  externStatic: "the use of an extern static",
  unionField: "reading a field of a union",
  asm: "inline assembly",
};

function quoted(type: Ty): string {
  return `\`${types.displayType(type)}\``;
}

function listed(names: readonly string[]): string {
  const shown = names.slice(0, MAX_LISTED).map((name) => `\`${name}\``);
  const last = names.length > MAX_LISTED ? `${names.length - MAX_LISTED} more` : shown.pop();
  return shown.length === 0 ? last ?? "" : `${shown.join(", ")} and ${last}`;
}

/** The name that a field access, method call or path ends in. */
function lastName(node: SyntaxNode): SyntaxNode {
  return node.child(ast.NameRef) ?? node.child(ast.Path)?.segment()?.nameRef() ?? node;
}

function entryOf(report: Report, record: SyntaxNode, index: number): SyntaxNode {
  const list = record.child(ast.RecordExprFieldList) ?? record.child(ast.RecordPatFieldList);
  const isLowered = (field: ast.RecordExprField | ast.RecordPatField) => {
    const value = field.kind === Kind.RECORD_EXPR_FIELD ? field.expr() : field.pat();
    return value && (report.semantics.exprOf(value) ?? report.semantics.patOf(value));
  };
  return list?.fields().filter(isLowered)[index]?.fieldName() ?? record;
}

/** A long expression is pointed at by its head, so that the whole of it is not underlined. */
function headOf(node: SyntaxNode): SyntaxNode | ReturnType<SyntaxNode["lastToken"]> {
  if (node.kind === Kind.BLOCK_EXPR) return node.lastToken();
  return node.childToken(Kind.IF_KW) ?? node.childToken(Kind.MATCH_KW) ?? node.childToken(Kind.FOR_KW) ??
    node.childToken(Kind.WHILE_KW) ?? node;
}

/** Whether a node's statement, or its function's header, has a syntax error, which then is the one mistake. */
function mayBeMisread(node: SyntaxNode): boolean {
  const { parseErrors } = node.tree;
  if (parseErrors.length === 0) return false;
  const hasError = (start: number, end: number) =>
    parseErrors.some(({ range }) => range.start <= end && range.end >= start);
  const item = node.closest(ast.Fn);
  if (item && hasError(item.start + 1, item.child(ast.Expr)?.start ?? item.end)) return true;
  let statement = node;
  while (statement.parent && statement.parent.kind !== Kind.STMT_LIST && !ast.Item.is(statement)) {
    statement = statement.parent;
  }
  // What follows a statement that broke off may have been meant as a part of it.
  const before = statement.previousSignificantToken();
  return hasError(before && before.kind !== Kind.SEMICOLON ? before.end : statement.start, statement.end);
}

export function checkBody(report: Report, owner: Item): void {
  const syntax = (part: Expr | Pat) => report.semantics.nodeOf(owner, part);
  for (const found of types.bodyDiagnostics(owner)) {
    // Under this feature, a pattern may match through any smart pointer.
    if (found.kind === "mismatch" && types.isPat(found.node) && hasFeature(owner, "deref_patterns")) continue;
    const node = syntax("expr" in found ? found.expr : "pat" in found ? found.pat : found.node);
    if (!mayBeMisread(node)) describe(report, found, node);
  }
  const { exprs, isPartial } = body(owner);
  for (const expr of isPartial ? [] : exprs) {
    if ((expr.kind !== "break" && expr.kind !== "continue") || expr.target) continue;
    const node = syntax(expr);
    if (!node.child(ast.Lifetime)) report.shown(node, "break-outside-of-loop", `\`${expr.kind}\` outside of a loop`);
  }
}

function describe(report: Report, found: types.TypeDiagnostic, node: SyntaxNode): void {
  switch (found.kind) {
    case "unresolvedField":
      return report.shown(
        lastName(node),
        "unresolved-field",
        `no field \`${found.name}\` on type ${quoted(found.receiver)}`,
      );
    case "unresolvedMethod": {
      const message = `no method \`${found.name}\` on type ${quoted(found.receiver)}`;
      return report.shown(lastName(node), "unresolved-method", message, {
        assists: ["auto_import", "generate_function"],
      });
    }
    case "unresolvedAssociatedItem": {
      const message = `no associated item \`${found.name}\` on type ${quoted(found.type)}`;
      return report.shown(lastName(node), "unresolved-assoc-item", message, {
        assists: ["auto_import", "generate_function"],
      });
    }
    case "noSuchField":
      return report.shown(
        entryOf(report, node, found.index),
        "no-such-field",
        `\`${found.variant.name}\` has no field \`${found.name}\``,
      );
    case "argumentCount": {
      const message = `expected ${counted(found.expected, "argument")}, found ${found.found}`;
      return report.shown(node.child(ast.ArgList) ?? node, "mismatched-arg-count", message);
    }
    case "patternFieldCount": {
      const message = `this pattern has ${counted(found.found, "field")}, but what it matches has ${found.expected}`;
      return report.shown(node, "mismatched-tuple-struct-pat-arg-count", message);
    }
    case "notCallable":
      return report.shown(node, "expected-function", `expected a function, found ${quoted(found.type)}`);
    case "missingFields": {
      const message = `missing ${found.fields.length === 1 ? "field" : "fields"} ${
        listed(found.fields.map(({ name }) => name))
      } of \`${found.variant.name}\``;
      return report.shown(node.child(ast.Path) ?? node, "missing-fields", message, {
        assists: ["fill_missing_fields"],
      });
    }
    case "missingArms": {
      const message = `missing match arm: ${
        listed(found.missing.map((witness) => types.displayWitness(witness)))
      } not covered`;
      return report.shown(node.child(ast.Expr) ?? node, "missing-match-arm", message, {
        assists: ["add_missing_match_arms"],
        at: node,
      });
    }
    case "mismatch":
      return report.shown(
        headOf(node) ?? node,
        "type-mismatch",
        `expected ${types.displayType(found.expected)}, found ${types.displayType(found.found)}`,
      );
    case "private": {
      const isField = found.item.kind === "field";
      const name = found.index === undefined ? lastName(node) : entryOf(report, node, found.index);
      const message = `${isField ? "field " : ""}\`${found.item.name}\` of \`${found.item.parent?.name}\` is private`;
      return report.shown(name, isField ? "private-field" : "private-assoc-item", message, {
        assists: ["fix_visibility"],
      });
    }
    case "missingUnsafe":
      return report.shown(node, "missing-unsafe", `${UNSAFE_REASONS[found.reason]} needs an unsafe function or block`);
    case "limit": {
      const message = found.budget === "traits"
        ? "the trait bounds here go past the solver's budget, so some types in this body are unknown"
        : "this `match` has too many cases to be checked for missing arms";
      return report.shown(headOf(node) ?? node, "analysis-limit", message, { severity: "warning" });
    }
    case "literalOutOfRange":
      if (isRelaxed(report.semantics, node, "overflowing_literals")) return;
      return report.written(node, "literal-out-of-range", `literal out of range for ${quoted(found.type)}`);
  }
}

export function checkImpl(report: Report, node: ast.Impl, impl: Item): void {
  const trait = node.traitType();
  const hasErrors = node.tree.parseErrors.some(({ range }) => range.start <= node.end && range.end >= node.start);
  const missing = trait && !hasErrors ? types.missingTraitItems(impl)?.required ?? [] : [];
  if (missing.length === 0) return;
  const message = `not all trait items are implemented: missing ${listed(missing.map(({ name }) => name))}`;
  report.written(trait!, "trait-impl-missing-assoc_item", message, { assists: ["add_impl_missing_members"] });
}
