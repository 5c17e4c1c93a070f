/** One body, with what lowering and inference leave out: what holds what, and in which order it is evaluated. */
import {
  type BindPat,
  type Body,
  childExprs,
  childPats,
  type Expr,
  type ExprOf,
  type FileRange,
  type Inference,
  type Item,
  type Local,
  type Located,
  type Pat,
  type Semantics,
  type Statement,
  type Ty,
  types,
} from "@ochre/hir/internal";
import type { Edition, SyntaxElement, SyntaxNode } from "@ochre/syntax";
import { refuse } from "../refusal.ts";

/** An expression, or several that follow one another. */
export type Code = Expr | readonly Expr[];

export type LetStatement = Extract<Statement, { kind: "let" }>;

/** Where a whole pattern stands. */
export interface PatternSite {
  /** A `condition` is the `let` of an `if` or `while`. */
  readonly kind: "param" | "let" | "condition" | "arm" | "for" | "closure";
  readonly root: Pat;
  /** The block, `let`, `match`, `for` or closure. */
  readonly holder?: Expr;
  /** What is matched, or for a `for` what is iterated. */
  readonly value?: Expr;
  readonly statement?: LetStatement;
}

/** Deeper bodies get no analysis, and so all of it may use recursion. */
const MAX_DEPTH = 500;

export class Flow {
  readonly body: Body;
  readonly owner: Item;
  readonly isTooDeep: boolean = false;
  /** Each expression comes before its parts, and those in the order of evaluation. */
  readonly #order: Expr[] = [];
  readonly #starts: Int32Array;
  readonly #ends: Int32Array;
  readonly #parents: (Expr | undefined)[] = [];
  readonly #patParents = new Map<Pat, Pat>();
  readonly #sites = new Map<Pat, PatternSite>();
  readonly #sitesByValue = new Map<Expr, PatternSite[]>();
  readonly #uses = new Map<Local, ExprOf<"local">[]>();

  constructor(readonly semantics: Semantics, readonly inference: Inference) {
    const body = this.body = inference.body;
    this.owner = body.owner;
    this.#starts = new Int32Array(body.exprs.length).fill(-1);
    this.#ends = new Int32Array(body.exprs.length);
    for (const root of body.params) this.#addSite({ kind: "param", root });
    this.isTooDeep = body.root !== undefined && !this.#visit(body.root, 0);
  }

  #visit(expr: Expr, depth: number): boolean {
    this.#starts[expr.id] = this.#order.push(expr) - 1;
    if (expr.kind === "local") append(this.#uses, expr.local, expr);
    for (const site of sitesOf(expr)) this.#addSite(site);
    for (const child of childExprs(expr)) {
      this.#parents[child.id] = expr;
      if (depth >= MAX_DEPTH || !this.#visit(child, depth + 1)) return false;
    }
    this.#ends[expr.id] = this.#order.length;
    return true;
  }

  #addSite(site: PatternSite): void {
    this.#sites.set(site.root, site);
    if (site.value) append(this.#sitesByValue, site.value, site);
    for (const pat of patsWithin(site.root)) for (const child of childPats(pat)) this.#patParents.set(child, pat);
  }

  get edition(): Edition {
    return this.owner.crate.data.edition;
  }

  expr(node: SyntaxNode): Expr {
    const expr = this.semantics.exprOf(node);
    return expr && this.body.exprs[expr.id] === expr && this.#starts[expr.id] >= 0 ? expr : refuse(NOT_ANALYSED);
  }

  pat(node: SyntaxNode): Pat {
    const pat = this.semantics.patOf(node);
    return pat && this.body.pats[pat.id] === pat ? pat : refuse(NOT_ANALYSED);
  }

  /** The syntax of an expression or pattern, which may be in an expansion. */
  node(part: Located): SyntaxNode {
    return this.semantics.nodeOf(this.owner, part);
  }

  /** Where an expression or pattern is written verbatim, in the arguments of macros too. */
  written(part: Located): FileRange | undefined {
    return this.semantics.writtenRange(this.node(part));
  }

  parent(expr: Expr): Expr | undefined {
    return this.#parents[expr.id];
  }

  /** Innermost first. */
  ancestors(expr: Expr): Expr[] {
    const found: Expr[] = [];
    for (let outer = this.parent(expr); outer; outer = this.parent(outer)) found.push(outer);
    return found;
  }

  /** Whether `inner` is `outer` or a part of it. */
  contains(outer: Code, inner: Expr): boolean {
    const at = this.#starts[inner.id];
    return partsOf(outer).some(({ id }) => this.#starts[id] <= at && at < this.#ends[id]);
  }

  /** The code and all of its parts, each before its own parts. */
  within(code: Code): Expr[] {
    return partsOf(code).flatMap(({ id }) => this.#order.slice(this.#starts[id], this.#ends[id]));
  }

  /** Whether `first` is done before `second` begins, loops aside. */
  isBefore(first: Expr, second: Expr): boolean {
    return this.#ends[first.id] <= this.#starts[second.id];
  }

  parentPat(pat: Pat): Pat | undefined {
    return this.#patParents.get(pat);
  }

  /** Where the whole pattern stands that `pat` is a part of. */
  siteOf(pat: Pat): PatternSite {
    for (let outer = this.parentPat(pat); outer; outer = this.parentPat(outer)) pat = outer;
    return this.#sites.get(pat) ?? refuse(NOT_ANALYSED);
  }

  /** The patterns that a value is matched against. */
  sitesMatching(value: Expr): readonly PatternSite[] {
    return this.#sitesByValue.get(value) ?? [];
  }

  bindingsIn(pat: Pat): BindPat[] {
    return patsWithin(pat).filter((each) => each.kind === "bind");
  }

  /** In order, with those in macro calls and format strings. */
  usesOf(local: Local): readonly ExprOf<"local">[] {
    return this.#uses.get(local) ?? [];
  }

  typeOf(expr: Expr): Ty {
    return this.inference.typeOf(expr);
  }

  isCopy(type: Ty): boolean {
    return type.kind === "primitive" ? type.name !== "str" : types.isCopy(type, this.owner) === "yes";
  }

  needsDrop(type: Ty): boolean {
    return types.needsDrop(type, this.owner) !== "no";
  }

  /** Whether dropping a value may do more than free memory. */
  hasSignificantDrop(type: Ty): boolean {
    return types.hasSignificantDrop(type, this.owner) !== "no";
  }

  /** Refuses unless all of the code is understood. */
  requireKnown(...exprs: Expr[]): void {
    for (const expr of this.within(exprs)) {
      if (expr.kind === "missing") refuse("some of the code is broken, or a macro in it could not be expanded");
      if (!types.hasUnknown(this.typeOf(expr)) || expr.kind === "underscore") continue;
      refuse(`the type of \`${shortText(this.node(expr))}\` is not known`);
    }
  }
}

const NOT_ANALYSED = "this code is not compiled as it is written, so its meaning is not known";

const flows = new WeakMap<Semantics, WeakMap<Inference, Flow>>();

/** The flow of the body of a function or constant. */
export function flowOf(semantics: Semantics, owner: Item): Flow | undefined {
  const inference = types.infer(owner);
  let known = flows.get(semantics);
  if (!known) flows.set(semantics, known = new WeakMap());
  let flow = known.get(inference);
  if (!flow) known.set(inference, flow = new Flow(semantics, inference));
  return flow.isTooDeep ? undefined : flow;
}

export function tryFlowAt(semantics: Semantics, element: SyntaxElement): Flow | undefined {
  const owner = semantics.ownerOf(element);
  return owner && flowOf(semantics, owner);
}

/** The flow of the body that an element is in. Refuses where there is none. */
export function flowAt(semantics: Semantics, element: SyntaxElement): Flow {
  return tryFlowAt(semantics, element) ?? refuse(NOT_ANALYSED);
}

export function partsOf(code: Code): readonly Expr[] {
  return "kind" in code ? [code] : code;
}

/** The patterns that an expression has directly. */
export function sitesOf(holder: Expr): PatternSite[] {
  switch (holder.kind) {
    case "block":
      return holder.statements.flatMap((statement) =>
        statement.kind === "let" ? { kind: "let", root: statement.pat, holder, value: statement.value, statement } : []
      );
    case "let":
      return [{ kind: "condition", root: holder.pat, holder, value: holder.value }];
    case "for":
      return [{ kind: "for", root: holder.pat, holder, value: holder.value }];
    case "match":
      return holder.arms.map((arm) => ({ kind: "arm", root: arm.pat, holder, value: holder.value }));
    case "closure":
      return holder.params.map((param) => ({ kind: "closure", root: param.pat, holder }));
    default:
      return [];
  }
}

/** A pattern and all of its parts, as they are written. */
export function patsWithin(pat: Pat): Pat[] {
  return [pat, ...childPats(pat).flatMap(patsWithin)];
}

/** The expressions that a statement has directly. */
export function exprsOfStatement(statement: Statement): Expr[] {
  if (statement.kind === "expr") return [statement.expr];
  return [statement.value, statement.otherwise].filter((expr) => expr !== undefined);
}

/** Whether an expression's body runs at another time than it is written. */
export function isDeferring(expr: Expr): boolean {
  return expr.kind === "closure" || (expr.kind === "block" && (expr.modifier === "async" || expr.modifier === "gen"));
}

/** The start of some code, for a message. */
export function shortText(node: SyntaxNode): string {
  const text = node.text.replace(/\s+/g, " ");
  return text.length > 40 ? `${text.slice(0, 39)}…` : text;
}

export function append<Key, Value>(lists: Map<Key, Value[]>, key: Key, value: Value): void {
  const list = lists.get(key);
  if (list) list.push(value);
  else lists.set(key, [value]);
}

/** The code in which the locals of a pattern are seen, in order. */
export function scopeOfPattern(flow: Flow, pat: Pat): Expr[] {
  const { holder, root, statement } = flow.siteOf(pat);
  if (!holder) return flow.body.root ? [flow.body.root] : [];
  switch (holder.kind) {
    case "block": {
      const later = holder.statements.slice(holder.statements.findIndex((each) => each === statement) + 1);
      return [...later.flatMap(exprsOfStatement), ...holder.tail ? [holder.tail] : []];
    }
    case "match":
      return holder.arms.filter((arm) => arm.pat === root).flatMap(({ guard, body }) => guard ? [guard, body] : [body]);
    case "for":
    case "closure":
      return [holder.body];
    default: {
      const outer = flow.ancestors(holder).find(({ kind }) => kind !== "binary");
      return outer?.kind === "if" ? [outer.then] : outer?.kind === "while" ? [outer.body] : outer ? [outer] : [];
    }
  }
}
