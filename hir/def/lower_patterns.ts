/** Lowers patterns, and brings the names that they bind into scope. */
import { ast, Kind, type SyntaxNode } from "@ochre/syntax";
import { type BindPat, type Local, MAX_BODY_DEPTH, type Pat, type PatData } from "./body.ts";
import type { BodyBuilder } from "./body_builder.ts";
import { Flag } from "./item.ts";
import { lowerExpr } from "./lower_expressions.ts";
import { pathTo } from "./lower_types.ts";
import { probePath } from "./resolve.ts";
import type { PathTarget } from "./type_ref.ts";

/** Lowers a whole pattern. `near` stands in for it if it is missing. */
export function lowerPattern(b: BodyBuilder, node: ast.Pat | undefined, near: SyntaxNode): Pat {
  return new PatternLowering(b).pattern(node, near);
}

export function lowerSelf(b: BodyBuilder, node: ast.SelfParam): Pat {
  const local = b.declare("self", b.contextOf(node.name() ?? node));
  return bind(b, node, local, false, !node.ampToken() && !!node.mutToken(), undefined);
}

function bind(b: BodyBuilder, node: SyntaxNode, local: Local, byRef: boolean, mutable: boolean, inner?: Pat): Pat {
  const pat = b.pat(node, { kind: "bind", local, byRef, mutable, inner });
  (local.bindings as Pat[] as BindPat[]).push(pat as BindPat);
  return pat;
}

/** Whether a bare name that means `target` matches it, rather than binding a new local. */
export function isMatchable(target: PathTarget | undefined): boolean {
  if (target?.kind === "struct" || target?.kind === "variant") return !target.has(Flag.Tuple | Flag.Record);
  return target?.kind === "const" || target?.kind === "constParam";
}

class PatternLowering {
  /** The alternatives of an or-pattern bind the same locals. */
  private readonly bound: Local[] = [];
  private alternatives = 0;

  constructor(private readonly b: BodyBuilder) {}

  pattern(node: ast.Pat | undefined, near: SyntaxNode): Pat {
    const { b } = this;
    if (!node || b.depth >= MAX_BODY_DEPTH) return this.missing(near);
    b.depth++;
    const pat = this.within(node);
    b.depth--;
    return pat;
  }

  private missing(near: SyntaxNode): Pat {
    this.b.types.isPartial = true;
    return this.b.unlistedPat(near, { kind: "missing" });
  }

  private within(node: ast.Pat): Pat {
    const { b } = this;
    switch (node.kind) {
      case Kind.IDENT_PAT:
        return this.name(node);
      case Kind.PAREN_PAT:
        return b.aliasPat(node, this.pattern(node.pat(), node));
      case Kind.MACRO_PAT: {
        const pat = b.types.inExpansion(node.macroCall(), (root) => this.pattern(ast.Pat.cast(root), root));
        return b.aliasPat(node, pat ?? this.missing(node));
      }
      default:
        return b.pat(node, this.data(node));
    }
  }

  private list(nodes: readonly ast.Pat[]): Pat[] {
    return nodes.filter((node) => this.b.isActive(node)).map((node) => this.pattern(node, node));
  }

  private data(node: Exclude<ast.Pat, ast.IdentPat | ast.ParenPat | ast.MacroPat>): PatData {
    const { b } = this;
    switch (node.kind) {
      case Kind.WILDCARD_PAT:
        return { kind: "wildcard" };
      case Kind.REST_PAT:
        return { kind: "rest" };
      case Kind.PATH_PAT:
        return { kind: "path", path: b.types.path(node.path(), "value") };
      case Kind.LITERAL_PAT: {
        const operand = lowerExpr(b, node.literal(), node);
        const isNegative = node.minusToken() !== undefined;
        return {
          kind: "literal",
          value: isNegative ? b.unlistedExpr(node, { kind: "unary", operator: "-", operand }) : operand,
        };
      }
      case Kind.CONST_BLOCK_PAT:
        return { kind: "literal", value: lowerExpr(b, node.blockExpr(), node) };
      case Kind.RANGE_PAT:
        return {
          kind: "range",
          start: this.limit(node.lhs()),
          end: this.limit(node.rhs()),
          inclusive: node.operator() !== "..",
        };
      case Kind.TUPLE_PAT:
        return { kind: "tuple", elements: this.list(node.pats()) };
      case Kind.TUPLE_STRUCT_PAT:
        return { kind: "tupleStruct", path: b.types.path(node.path(), "value"), elements: this.list(node.pats()) };
      case Kind.RECORD_PAT: {
        const list = node.fieldList();
        const fields = (list?.fields() ?? []).filter((field) => b.isActive(field)).map((field) => ({
          name: field.fieldName()?.identifier() ?? "",
          pat: this.pattern(field.pat(), field),
        }));
        return { kind: "record", path: b.types.path(node.path(), "type"), fields, hasRest: !!list?.restPat() };
      }
      case Kind.SLICE_PAT:
        return { kind: "slice", elements: this.list(node.pats()) };
      case Kind.REF_PAT:
        return { kind: "ref", inner: this.pattern(node.pat(), node), mutable: !!node.mutToken() };
      case Kind.BOX_PAT:
        return { kind: "box", inner: this.pattern(node.pat(), node) };
      case Kind.OR_PAT: {
        this.alternatives++;
        const alternatives = this.list(node.pats());
        this.alternatives--;
        return { kind: "or", alternatives };
      }
    }
  }

  /** A name at the end of a range is always a constant. */
  private limit(node: ast.Pat | undefined): Pat | undefined {
    if (node?.kind !== Kind.IDENT_PAT) return node && this.pattern(node, node);
    const name = node.name()?.identifier() ?? "";
    return this.b.pat(node, { kind: "path", path: pathTo(name, this.valueNamed(name, node)) });
  }

  private valueNamed(name: string, node: SyntaxNode): PathTarget | undefined {
    const { b } = this;
    return probePath(b.place.site, { segments: [name], isGlobal: false, context: b.contextOf(node) }, "value")?.target;
  }

  private name(node: ast.IdentPat): Pat {
    const { b } = this;
    const written = node.name();
    if (!written) return b.aliasPat(node, this.missing(node));
    const name = written.identifier();
    const target = written.start === node.start && written.end === node.end ? this.valueNamed(name, node) : undefined;
    if (isMatchable(target)) return b.pat(node, { kind: "path", path: pathTo(name, target) });
    const context = b.contextOf(written);
    let local = this.alternatives > 0
      ? this.bound.find((local) => local.name === name && local.context === context)
      : undefined;
    if (!local) this.bound.push(local = b.declare(name, context));
    const inner = node.pat();
    return bind(b, node, local, !!node.refToken(), !!node.mutToken(), inner && this.pattern(inner, node));
  }
}
