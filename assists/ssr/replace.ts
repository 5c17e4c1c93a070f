/** Writes the replacement of a match: the template, with its placeholders filled and its paths spelled for the place. */
import { Item, localNamed, resolveSegments, type Semantics } from "@ochre/hir/internal";
import {
  applyEdits,
  ast,
  type Entry,
  indentationAt,
  Kind,
  lineEnding,
  needsParens,
  parseFragment,
  Precedence,
  precedence,
  rangeContains,
  type SyntaxNode,
  type SyntaxToken,
  type TextEdit,
  type TextRange,
} from "@ochre/syntax";
import { destinationAt, pathTo } from "../imports/mod.ts";
import { placeName } from "../place_name.ts";
import { Refusal } from "../refusal.ts";
import type { Bound } from "./matcher.ts";
import type { Named } from "./resolve.ts";
import { placeholderName } from "./rule.ts";
import type { Match } from "./search.ts";

/** Matches nested deeper than this are left as they are, for a second run. */
const MAX_NESTING = 500;

const Operand = ast.union(ast.Expr, ast.Pat, ast.Type);

function entryOf(node: SyntaxNode): Entry {
  return ast.Expr.is(node) ? "expr" : ast.Pat.is(node) ? "pat" : "type";
}

/** `text`, in parentheses if it needs them to stand in for `place`. */
function fitted(text: string, place: SyntaxNode): string {
  const root = Operand.is(place) ? Operand.cast(parseFragment(text, entryOf(place)).root) : undefined;
  return root && needsParens(root, place) ? `(${text})` : text;
}

export class Replacer {
  private readonly text: string;

  constructor(private readonly semantics: Semantics, private readonly path: string) {
    this.text = semantics.tree(path).text;
  }

  /** @throws {Refusal} When something that the replacement names cannot be named at the match. */
  edit(match: Match, depth = 0, isWhole = false): TextEdit {
    let text = this.filled(match, depth);
    if (!isWhole) text = fitted(text, match.node);
    const field = ast.RecordExprField.cast(
      match.node.parent?.kind === Kind.PATH_EXPR ? match.node.parent.parent : match.node.parent,
    );
    if (field && !field.nameRef() && !isWhole) text = `${match.node.text}: ${text}`;
    return { start: match.start, end: match.end, text: this.lostComments(match) + text };
  }

  private filled(match: Match, depth: number): string {
    const { root } = match.form.template!;
    const edits: TextEdit[] = [];
    for (const token of root.tokens()) {
      const bound = match.bindings.get(placeholderName(token) ?? "");
      if (bound) edits.push({ start: token.start, end: token.end, text: this.value(match, bound, token, depth) });
    }
    for (const [index, named] of match.form.inserted) {
      const edit = this.respelled(match, root.tree.nodeAt(index) as ast.Path, named);
      if (edit) edits.push(edit);
    }
    const newline = lineEnding(this.text) + indentationAt(this.text, match.start);
    for (const token of root.tokens()) {
      if (token.kind === Kind.WHITESPACE && token.text.includes("\n")) {
        edits.push({ ...token.range, text: token.text.replace(/\r?\n/g, newline) });
      }
    }
    return applyEdits(root.tree.text, edits).trim();
  }

  private value(match: Match, bound: Bound & TextRange, token: SyntaxToken, depth: number): string {
    const inner = depth < MAX_NESTING ? match.inner.filter((each) => rangeContains(bound, each)) : [];
    const edits = inner.map((each) => this.edit(each, depth + 1, each.start === bound.start && each.end === bound.end));
    let text = applyEdits(
      this.text.slice(bound.start, bound.end),
      edits.map((edit) => ({ ...edit, start: edit.start - bound.start, end: edit.end - bound.start })),
    );
    if (token.parent.kind === Kind.TOKEN_TREE) {
      return amongTokens(bound.isReceiver ? this.adjusted(bound, text) : text, token);
    }
    let place: SyntaxNode = token.parent;
    while (!Operand.is(place) && place.parent?.text.trim() === token.text) place = place.parent;
    const isReceiver = (place.parent?.kind === Kind.METHOD_CALL_EXPR || place.parent?.kind === Kind.FIELD_EXPR) &&
      place.start === place.parent.start;
    if (bound.isReceiver && !isReceiver) text = this.adjusted(bound, text);
    if (place.kind === Kind.NAME_REF && token.closest(ast.Path)?.parent?.kind === Kind.PATH && /[^\w:]/.test(text)) {
      return `<${text}>`;
    }
    return fitted(text, place);
  }

  /** A receiver is borrowed and dereferenced without being asked, but an argument is not. */
  private adjusted({ first }: Bound, text: string): string {
    const expr = first.isToken ? undefined : this.semantics.exprOf(first);
    const steps = (expr && this.semantics.inferenceAt(first)?.adjustments(expr)) ?? [];
    const prefix = steps.map(({ kind, mutable }) =>
      kind === "borrow" ? (mutable ? "&mut " : "&") : /deref$/i.test(kind) ? "*" : ""
    )
      .reverse().join("").replace(/^&\*$|^&mut \*$/, (both) => steps[0].kind === "deref" ? "" : both);
    const root = ast.Expr.cast(parseFragment(text, "expr").root);
    return prefix + (prefix && root && precedence(root) < Precedence.Prefix ? `(${text})` : text);
  }

  private respelled(match: Match, path: ast.Path, { target, resolved, namespace }: Named): TextEdit | undefined {
    const destination = destinationAt(this.semantics, match.node);
    const segments = path.segments().slice(0, resolved);
    const names = segments.map((segment) => segment.nameRef()?.identifier() ?? "");
    const local = localNamed(namespace === "value" && resolved === 1 ? destination?.locals : undefined, names[0]);
    const written = { segments: names, isGlobal: path.text.startsWith("::"), context: undefined };
    const meant = local ?? (destination && resolveSegments(destination.site, written, namespace, false)[resolved - 1]);
    const isInScope = meant === target && !(target instanceof Item && resolved > 1);
    if (isInScope) return undefined;
    const text = destination && target instanceof Item ? pathTo(target, destination, { namespace }) : undefined;
    if (text === undefined) {
      const place = placeName(this.semantics, { path: this.path, start: match.start });
      throw new Refusal(`\`${names.join("::")}\` cannot be named at ${place}`);
    }
    // Generic arguments stand on the last of these segments, or else on the enum before a variant.
    const hasInnerArguments = segments.slice(0, -1).some((segment) => segment.genericArgList());
    return hasInnerArguments ? undefined : { start: path.start, end: segments[resolved - 1].nameRef()!.end, text };
  }

  /** The comments of the match that no placeholder carries over. They go in front. */
  private lostComments(match: Match): string {
    const { root } = match.form.template!;
    const kept = [...root.tokens()].flatMap((token) => match.bindings.get(placeholderName(token) ?? "") ?? []);
    let text = "";
    for (
      let token = this.semantics.tree(this.path).tokenAt(match.start);
      token && token.start < match.end;
      token = token.nextToken()
    ) {
      const comment = token;
      if (comment.kind !== Kind.COMMENT || kept.some((bound) => rangeContains(bound, comment))) continue;
      text += comment.text.trimEnd() +
        (comment.text.startsWith("//") ? lineEnding(this.text) + indentationAt(this.text, match.start) : " ");
    }
    return text;
  }
}

/** Among a macro's arguments, only the neighbours tell whether an expression stands alone. */
function amongTokens(text: string, token: SyntaxToken): string {
  const isAlone = /^[([{,;=>:]$/.test(token.previousSignificantToken()?.text ?? "") &&
    /^[)\]},;=]$/.test(token.nextSignificantToken()?.text ?? "");
  const { root, errors } = parseFragment(text, "expr");
  return !isAlone && errors.length === 0 && ast.Expr.is(root) && precedence(root) < Precedence.Postfix
    ? `(${text})`
    : text;
}
