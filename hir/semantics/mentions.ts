/** Says what each name means, whether it declares something or refers to it. */
import { ast, Kind, type SyntaxNode, type SyntaxToken, type TextRange } from "@ochre/syntax";
import { externCrateOf, genericParams, type Item, member, rootModule, TypeLowering } from "../def/mod.ts";
import { withWrittenLineEnds } from "../expand/mod.ts";
import { fieldsOf, lowerType, memberAt, resolveConstraint } from "../ty/mod.ts";
import { type Definition, sameDefinition } from "./definition.ts";
import { lifetimeMeaning } from "./lifetimes.ts";
import type { FileRange } from "./macro_map.ts";
import { importTargets, segmentMeanings } from "./paths.ts";
import type { Semantics } from "./semantics.ts";
import { tokenMeanings } from "./token_paths.ts";

/** One meaning of one name. A name has several where it is a shorthand, is imported, or is copied by a macro. */
export interface Mention {
  /** What it means. */
  readonly definition: Definition;
  /** The token where it has that meaning, which may be in an expansion. */
  readonly token: SyntaxToken;
  /**
   * - `declaration`: the name that introduces it.
   * - `alias`: the name after `as` in a `use` or `extern crate`.
   * - `import`: any other name in a `use`.
   * - `capture`: a name inside a format string.
   */
  readonly role: "declaration" | "alias" | "import" | "capture" | "use";
  /** Set where one name stands for a field and its value or binding, as in `Point { x }`. */
  readonly isShorthand?: boolean;
  /** For a capture, the part of the token that is the name, from the token's start. */
  readonly part?: TextRange;
}

const NONE: Mention[] = [];

/** Whether a token may be a name of something. */
export function isNameToken({ kind }: SyntaxToken): boolean {
  return kind === Kind.IDENT || kind === Kind.LIFETIME_IDENT || kind === Kind.SELF_KW || kind === Kind.SELF_TYPE_KW ||
    kind === Kind.SUPER_KW || kind === Kind.CRATE_KW || kind === Kind.INT_NUMBER;
}

export function mentionsAt(semantics: Semantics, token: SyntaxToken, offset: number): Mention[] {
  if (token.kind === Kind.STRING) {
    const within = offset - token.start;
    return capturesIn(semantics, token).filter(({ part }) => part!.start <= within && within <= part!.end);
  }
  if (!isNameToken(token) && token.parent.kind !== Kind.TOKEN_TREE) return NONE;
  const copies = token.kind === Kind.FLOAT_NUMBER ? splitFloat(semantics, token, offset) : semantics.descend(token);
  if (copies.length === 1) return mentionsOf(semantics, copies[0]);
  // What a token means where it is parsed counts for more than what it looks like where it was dropped.
  const parsed = copies.filter((copy) => copy.parent.kind !== Kind.TOKEN_TREE);
  const mentions: Mention[] = [];
  for (const copy of parsed.length > 0 ? parsed : copies) {
    for (const mention of mentionsOf(semantics, copy)) {
      const isKnown = mentions.some((other) =>
        other.role === mention.role && sameDefinition(other.definition, mention.definition)
      );
      if (!isKnown) mentions.push(mention);
    }
  }
  return mentions;
}

/** In the arguments of a macro, the `0.1` of `pair.0.1` is one token. */
function splitFloat(semantics: Semantics, token: SyntaxToken, offset: number): SyntaxToken[] {
  return semantics.descend(token).flatMap((copy) => copy.tree.tokenAt(copy.start + offset - token.start) ?? []);
}

/** The names that a string takes from its scope, if it reaches `format_args!`. */
export function capturesIn(semantics: Semantics, string: SyntaxToken): Mention[] {
  if (!string.text.includes("{")) return NONE;
  return semantics.descend(string).flatMap((token) => capturesOf(semantics, token)).map((capture) =>
    capture.token.equals(string) ? capture : { ...capture, part: withWrittenLineEnds(string.text, capture.part!) }
  );
}

/** Like `capturesIn`, for a token that has been followed down already, and so has no CRLF. */
export function capturesOf(semantics: Semantics, token: SyntaxToken): Mention[] {
  const format = ast.FormatArgsExpr.cast(token.parent.parent);
  const expr = format?.template()?.equals(token.parent) ? semantics.exprOf(format) : undefined;
  if (expr?.kind !== "formatArgs") return NONE;
  return expr.captures.flatMap(({ start, end, value }) => {
    const definition = value.kind === "local" ? value.local : value.kind === "path" ? value.path.target : undefined;
    return definition ? [{ definition, token, role: "capture" as const, part: { start, end } }] : [];
  });
}

/** Where a part of a string, counted from the string's start, is written. */
export function writtenPart(
  semantics: Semantics,
  string: SyntaxToken,
  part: TextRange,
  inBodies = false,
): FileRange | undefined {
  const whole = semantics.writtenRange(string, string, inBodies);
  if (!whole) return undefined;
  const hasOtherLineEnds = whole.end - whole.start !== string.text.length;
  const written = hasOtherLineEnds ? semantics.database.file(whole.path).text()?.slice(whole.start, whole.end) : "";
  const { start, end } = withWrittenLineEnds(written ?? "", part);
  return { path: whole.path, start: whole.start + start, end: whole.start + end };
}

/** What a token means where it stands, without following it into macros. */
export function mentionsOf(semantics: Semantics, token: SyntaxToken): Mention[] {
  const name = token.parent;
  const holder = name.parent;
  const as = (role: Mention["role"], definitions: readonly (Definition | undefined)[]) =>
    definitions.filter((definition) => definition !== undefined).map((definition): Mention => ({
      definition,
      token,
      role,
    }));
  if (name.kind === Kind.TOKEN_TREE) return as("use", tokenMeanings(semantics, token));
  if (!holder) return NONE;
  if (ast.Lifetime.is(name)) {
    const isDeclaration = holder.kind === Kind.LIFETIME_PARAM || holder.kind === Kind.LABEL;
    return as(isDeclaration ? "declaration" : "use", [lifetimeMeaning(semantics, name)]);
  }
  if (ast.Name.is(name)) {
    if (holder.kind === Kind.RENAME) return as("alias", aliasTargets(semantics, holder.parent));
    const pat = holder.kind === Kind.IDENT_PAT || holder.kind === Kind.SELF_PARAM ? semantics.patOf(holder) : undefined;
    const own = pat?.kind === "path"
      ? as("use", [pat.path.target])
      : as("declaration", [pat?.kind === "bind" ? pat.local : declaredBy(semantics, holder, name)]);
    const field = ast.RecordPatField.cast(holder.kind === Kind.IDENT_PAT ? holder.parent : undefined);
    return field && !field.nameRef() ? shorthand(own, as("use", [recordField(semantics, field)])) : own;
  }
  if (!ast.NameRef.is(name)) return NONE;
  if (!ast.PathSegment.is(holder)) return as("use", [referredBy(semantics, holder, name)]);
  const user = ast.Path.cast(holder.parent)?.topPath().parent;
  const own = as(user?.kind === Kind.USE_TREE ? "import" : "use", segmentMeanings(semantics, holder));
  const field = ast.RecordExprField.cast(user?.kind === Kind.PATH_EXPR ? user.parent : undefined);
  return field && !field.nameRef() ? shorthand(own, as("use", [recordField(semantics, field)])) : own;
}

function shorthand(own: Mention[], field: Mention[]): Mention[] {
  return [...own, ...field].map((mention) => ({ ...mention, isShorthand: true }));
}

function aliasTargets(semantics: Semantics, renamed: SyntaxNode | undefined): readonly (Definition | undefined)[] {
  if (ast.UseTree.is(renamed)) return importTargets(semantics, renamed);
  return [renamed && crateOf(semantics, renamed)];
}

function crateOf(semantics: Semantics, declaration: SyntaxNode): Item | undefined {
  const item = semantics.itemOf(declaration);
  const crate = item && externCrateOf(item);
  return crate && rootModule(crate);
}

function declaredBy(semantics: Semantics, node: SyntaxNode, name: ast.Name): Definition | undefined {
  if (!ast.GenericParam.is(node)) return semantics.itemOf(node);
  const owner = semantics.siteOf(node);
  return owner && genericParams(owner).find((param) => param.name === name.identifier());
}

function referredBy(semantics: Semantics, node: SyntaxNode, name: ast.NameRef): Definition | undefined {
  switch (node.kind) {
    case Kind.METHOD_CALL_EXPR:
    case Kind.FIELD_EXPR: {
      const expr = semantics.exprOf(node), owner = semantics.ownerOf(node);
      return expr && owner && memberAt(owner, expr);
    }
    case Kind.RECORD_EXPR_FIELD:
    case Kind.RECORD_PAT_FIELD:
      return recordField(semantics, node as ast.RecordExprField | ast.RecordPatField);
    case Kind.ASSOC_TYPE_ARG: {
      const segment = ast.PathSegment.cast(node.parent?.parent);
      const [trait] = segment ? segmentMeanings(semantics, segment) : [];
      return trait?.kind === "trait" ? resolveConstraint(trait, name.identifier()) : undefined;
    }
    case Kind.EXTERN_CRATE:
      return crateOf(semantics, node);
    case Kind.USE_BOUND_GENERIC_ARGS: {
      const site = semantics.siteOf(node);
      const params = site ? [...genericParams(site), ...site.parent ? genericParams(site.parent) : []] : [];
      return params.find((param) => param.name === name.identifier());
    }
    case Kind.OFFSET_OF_EXPR:
      return offsetField(semantics, node as ast.OffsetOfExpr, name);
    default:
      return undefined;
  }
}

/** The struct, union or variant that a record expression or pattern names. */
export function recordTarget(semantics: Semantics, record: ast.RecordExpr | ast.RecordPat): Item | undefined {
  const segment = record.path()?.segment();
  const [named] = segment ? segmentMeanings(semantics, segment) : [];
  if (named?.kind === "struct" || named?.kind === "union" || named?.kind === "variant") return named;
  const lowered = record.kind === Kind.RECORD_EXPR ? semantics.exprOf(record) : semantics.patOf(record);
  return lowered && semantics.inferenceAt(record)?.resolution(lowered)?.item;
}

function recordField(semantics: Semantics, field: ast.RecordExprField | ast.RecordPatField): Item | undefined {
  const record = field.parent?.parent;
  const target = ast.RecordExpr.is(record) || ast.RecordPat.is(record) ? recordTarget(semantics, record) : undefined;
  return target && member(target, field.fieldName()?.identifier() ?? "")[0];
}

function offsetField(semantics: Semantics, node: ast.OffsetOfExpr, wanted: ast.NameRef): Item | undefined {
  const place = semantics.placeOf(node);
  const owner = semantics.ownerOf(node);
  if (!place || !owner) return undefined;
  let type = lowerType(new TypeLowering(place).type(node.type()), owner);
  for (const name of node.nameRefs()) {
    const field = fieldsOf(type, owner).find((field) => field.name === name.identifier());
    if (!field || name.equals(wanted)) return field?.item;
    type = field.type;
  }
}
