/** Matches a pattern against one node: first by shape, and only then by what its paths mean. */
import {
  declarationOf,
  Flag,
  Item,
  namespaceIn,
  readSimplePath,
  resolveSegments,
  segmentMeanings,
  type Semantics,
  types,
} from "@ochre/hir/internal";
import { ast, Kind, parseFragment, type SyntaxElement, type SyntaxNode, type SyntaxToken } from "@ochre/syntax";
import type { Named, ResolvedForm } from "./resolve.ts";
import { type Constraint, type PlaceholderKind, placeholderName } from "./rule.ts";

/** What a placeholder stands for: one node, or a run of tokens in a macro's arguments. */
export interface Bound {
  readonly first: SyntaxElement;
  readonly last: SyntaxElement;
  /** Set when it is the receiver of a method call that was matched as a function's first argument. */
  readonly isReceiver?: boolean;
}

/** A pattern with this many placeholders side by side in a macro's arguments is given up on. */
const MAX_STEPS = 10_000;

const Bindable = ast.union(ast.Expr, ast.Type, ast.Pat, ast.Path, ast.Name, ast.NameRef);
const CLOSERS = new Set<Kind>([Kind.R_PAREN, Kind.R_BRACK, Kind.R_CURLY, Kind.R_ANGLE]);

/** The children that count: without trivia, and without a trailing comma. */
function parts(node: SyntaxNode): SyntaxElement[] {
  const all = node.childrenWithTokens().filter((child) => !(child.isToken && child.isTrivia));
  const isTrailing = (child: SyntaxElement, index: number) =>
    child.kind === Kind.COMMA &&
    (index === all.length - 1 || (index === all.length - 2 && CLOSERS.has(all[index + 1].kind)));
  return all.filter((child, index) => !isTrailing(child, index));
}

function words({ first, last }: Bound): string {
  const texts: string[] = [];
  let token: SyntaxToken | undefined = first.isToken ? first : first.firstToken();
  for (; token && token.start < last.end; token = token.nextToken()) if (!token.isTrivia) texts.push(token.text);
  return texts.join(" ");
}

const KIND_TESTS: Record<PlaceholderKind, (node: SyntaxNode) => boolean> = {
  expr: (node) => ast.Expr.is(node),
  ty: (node) => ast.Type.is(node),
  type: (node) => ast.Type.is(node),
  pat: (node) => ast.Pat.is(node),
  path: (node) => ast.Path.is(node) || node.child(ast.Path)?.text === node.text,
  ident: (node) => node.firstToken()?.kind === Kind.IDENT && node.firstToken()?.end === node.end,
  literal: (node) => node.kind === Kind.LITERAL || node.kind === Kind.LITERAL_PAT,
  block: (node) => node.kind === Kind.BLOCK_EXPR,
  item: (node) => ast.Item.is(node),
  stmt: (node) => ast.Stmt.is(node),
};

function isOfKind({ first, last }: Bound, kind: PlaceholderKind): boolean {
  if (!first.isToken && first.kind !== Kind.TOKEN_TREE) return KIND_TESTS[kind](first);
  const entry = kind === "ty" || kind === "type"
    ? "type"
    : kind === "pat"
    ? "pat"
    : kind === "item" || kind === "stmt"
    ? "macroStmts"
    : "expr";
  const { root, errors } = parseFragment(first.tree.text.slice(first.start, last.end), entry);
  return errors.length === 0 && KIND_TESTS[kind](entry === "macroStmts" ? root.firstChild() ?? root : root);
}

/** What each placeholder stands for, if `node` matches. */
export function matchNode(
  semantics: Semantics,
  form: ResolvedForm,
  constraints: ReadonlyMap<string, Constraint>,
  node: SyntaxNode,
): ReadonlyMap<string, Bound> | undefined {
  const { root } = form.pattern;
  const isCallOfMethod = root.kind === Kind.CALL_EXPR && node.kind === Kind.METHOD_CALL_EXPR;
  if (
    root.kind !== node.kind && !isCallOfMethod &&
    !(placeholderName(root) && ast.Expr.is(root) === ast.Expr.is(node) && ast.Type.is(root) === ast.Type.is(node))
  ) return undefined;
  const matcher = new Matcher(semantics, form, constraints);
  return matcher.element(root, node) && matcher.meanings.every((holds) => holds()) ? matcher.bindings : undefined;
}

class Matcher {
  bindings = new Map<string, Bound>();
  readonly meanings: (() => boolean)[] = [];
  private steps = 0;

  constructor(
    private readonly semantics: Semantics,
    private readonly form: ResolvedForm,
    private readonly constraints: ReadonlyMap<string, Constraint>,
  ) {}

  private bind(name: string, bound: Bound): boolean {
    const earlier = this.bindings.get(name);
    if (earlier) return words(earlier) === words(bound);
    const constraint = this.constraints.get(name);
    if (constraint && isOfKind(bound, constraint.kind) === constraint.isNegated) return false;
    this.bindings.set(name, bound);
    return true;
  }

  element(pattern: SyntaxElement | undefined, code: SyntaxElement | undefined): boolean {
    if (!pattern || !code) return pattern === code;
    if (pattern.isToken || code.isToken) {
      return code.isToken && pattern.isToken && pattern.text.replace("r#", "") === code.text.replace("r#", "");
    }
    const name = Bindable.is(pattern) ? placeholderName(pattern) : undefined;
    if (name) return Bindable.is(code) && this.bind(name, { first: code, last: code });
    if (ast.CallExpr.is(pattern) && ast.MethodCallExpr.is(code)) return this.methodAsFunction(pattern, code);
    if (pattern.kind !== code.kind) return false;
    const named = this.form.sought.get(pattern.index);
    if (named && ast.Path.is(pattern) && ast.Path.is(code)) return this.path(pattern, code, named);
    if (pattern.kind === Kind.TOKEN_TREE) return this.tokens(parts(pattern).slice(1, -1), parts(code).slice(1, -1));
    if (ast.RecordExprFieldList.is(pattern) && ast.RecordExprFieldList.is(code)) return this.fields(pattern, code);
    return this.all(parts(pattern), parts(code));
  }

  private all(
    patterns: readonly (SyntaxElement | undefined)[],
    codes: readonly (SyntaxElement | undefined)[],
  ): boolean {
    return patterns.length === codes.length && patterns.every((pattern, index) => this.element(pattern, codes[index]));
  }

  /** The fields of a record match in any order. */
  private fields(pattern: ast.RecordExprFieldList, code: ast.RecordExprFieldList): boolean {
    const wanted = pattern.fields();
    if (wanted.some((field) => placeholderName(field.fieldName() ?? field))) {
      return this.all(parts(pattern), parts(code));
    }
    const given = new Map(code.fields().map((field) => [field.fieldName()?.identifier(), field.expr()]));
    return wanted.length === given.size && this.element(pattern.spread(), code.spread()) &&
      wanted.every((field) => this.element(field.expr(), given.get(field.fieldName()?.identifier())));
  }

  /** A placeholder takes the fewest token trees with which the rest matches, and never a comma that it could leave. */
  private tokens(patterns: readonly SyntaxElement[], codes: readonly SyntaxElement[]): boolean {
    let position = 0;
    for (; position < patterns.length && !placeholderName(patterns[position]); position++) {
      if (!this.element(patterns[position], codes[position])) return false;
    }
    if (position === patterns.length) return codes.length === position;
    const name = placeholderName(patterns[position])!;
    const rest = patterns.slice(position + 1);
    const before = this.bindings;
    for (let end = rest.length === 0 ? codes.length : position + 1; end <= codes.length && end > position; end++) {
      if (++this.steps > MAX_STEPS) return false;
      const taken = codes.slice(position, end);
      this.bindings = new Map(before);
      if (
        isOnePiece(taken) && this.bind(name, { first: taken[0], last: taken[taken.length - 1] }) &&
        this.tokens(rest, codes.slice(end))
      ) return true;
    }
    return false;
  }

  private path(pattern: ast.Path, code: ast.Path, named: Named): boolean {
    const lists = (path: ast.Path) =>
      path.segments().flatMap((segment) => segment.genericArgList() ?? segment.parenthesizedArgList() ?? []);
    const inside = (list: SyntaxNode) => parts(list).filter((part) => part.kind !== Kind.COLON2);
    const [wanted, given] = [lists(pattern), lists(code)];
    if (
      wanted.length !== given.length || !wanted.every((list, index) => this.all(inside(list), inside(given[index])))
    ) return false;
    this.meanings.push(() => this.means(code, named));
    return true;
  }

  private means(code: ast.Path, { definition, target }: Named): boolean {
    const { semantics } = this;
    const segment = code.segment();
    if (!segment || code.ancestor(ast.Use)) return false;
    if (definition === target && definition.kind !== "variant" && definition.kind !== "local" && code.qualifier()) {
      // No type has to be inferred to tell that a path does not name the item of a module.
      const place = semantics.placeOf(code);
      const path = place && readSimplePath(place.source, code);
      const trail = path && resolveSegments(place.site, path, namespaceIn(code.parent), false);
      return trail?.length === path?.segments.length && trail?.at(-1) === definition;
    }
    if (definition !== target && segment.nameRef()?.identifier() !== definition.name) return false;
    if (!segmentMeanings(semantics, segment).some((meant) => declarationOf(meant) === declarationOf(definition))) {
      return false;
    }
    const qualifier = code.qualifier()?.segment();
    if (definition === target || target.kind === "trait" || !qualifier) return true;
    const [owner] = segmentMeanings(semantics, qualifier);
    const self = owner?.kind === "selfType" ? types.typeOfItem(owner.owner) : undefined;
    return owner === target || (self?.kind === "adt" && self.item === target);
  }

  /** `Type::method($a, $b)` also matches `a.method(b)`. */
  private methodAsFunction(pattern: ast.CallExpr, code: ast.MethodCallExpr): boolean {
    const path = ast.PathExpr.cast(pattern.expr())?.path();
    const named = path && this.form.sought.get(path.index);
    const method = named?.definition;
    const [first, ...rest] = pattern.argList()?.args() ?? [];
    const name = first && placeholderName(first);
    const receiver = code.receiver();
    if (
      !named || !(method instanceof Item) || !method.has(Flag.HasSelf) || method.name !== code.nameRef()?.identifier()
    ) return false;
    if (
      !name || !receiver || code.genericArgList() ||
      !this.bind(name, { first: receiver, last: receiver, isReceiver: true })
    ) return false;
    this.meanings.push(() => {
      const expr = this.semantics.exprOf(code);
      const found = expr && this.semantics.inferenceAt(code)?.resolution(expr);
      if (!found || found.declaration !== declarationOf(method)) return false;
      const self = found.declaration.parent?.kind === "trait" && named.target.kind !== "trait"
        ? found.args[0]
        : undefined;
      return !self ||
        (self.kind === "adt"
          ? self.item === named.target
          : self.kind === "primitive" && self.name === named.target.name);
    });
    return this.all(rest, code.argList()?.args() ?? []);
  }
}

/** Tokens with a comma among them are one argument only if they parse as one, as `HashMap<K, V>` does. */
function isOnePiece(tokens: readonly SyntaxElement[]): boolean {
  if (!tokens.some(({ kind }) => kind === Kind.COMMA)) return true;
  const bound = { first: tokens[0], last: tokens[tokens.length - 1] };
  return isOfKind(bound, "expr") || isOfKind(bound, "ty");
}
