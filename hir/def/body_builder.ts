/** The state of lowering one body: its tables, and the locals and labels in scope. */
import type { SyntaxNode } from "@ochre/syntax";
import { checkCancelled } from "../db/mod.ts";
import type { Context } from "../expand/mod.ts";
import { isActive } from "./attributes.ts";
import type { Body, Expr, ExprData, JumpTarget, Local, Pat, PatData } from "./body.ts";
import type { HirFile, Item } from "./item.ts";
import { EXPANDED } from "./level.ts";
import { TypeLowering } from "./lower_types.ts";
import type { Place } from "./place.ts";
import { declaresNothing, lookup } from "./scope.ts";
import { contextAt, macroOf } from "./simple_path.ts";

/** A loop or labelled block that is open. */
export interface Jump {
  readonly target: JumpTarget;
  readonly context: Context;
  readonly isLoop: boolean;
  readonly outer: Jump | undefined;
}

type Writable<T> = { -readonly [Field in keyof T]: T[Field] };

export class BodyBuilder {
  readonly types: TypeLowering;
  /** The innermost local in scope. Leaving a scope puts back what it was before. */
  locals: Local | undefined = undefined;
  jumps: Jump | undefined = undefined;
  depth = 0;
  private readonly exprs: Expr[] = [];
  private readonly pats: Pat[] = [];
  private readonly allLocals: Local[] = [];
  private readonly boundNames = new Set<string>();
  private readonly exprsByNode = new Map<HirFile, Map<number, Expr>>();
  private readonly patsByNode = new Map<HirFile, Map<number, Pat>>();
  private readonly localsByNode = new Map<HirFile, Map<number, Local | undefined>>();
  /** What was in scope where each of the body's own macros was defined. */
  private readonly macroScopes = new Map<Item, { locals: Local | undefined; jumps: Jump | undefined }>();

  constructor(readonly owner: Item, place: Place, private readonly ownerIndex: number) {
    this.types = new TypeLowering(place);
  }

  get place(): Place {
    return this.types.place;
  }

  isActive(node: SyntaxNode): boolean {
    return isActive(this.place.source, node, this.owner.crate);
  }

  contextOf(node: SyntaxNode): Context {
    return contextAt(this.place.source, node.start);
  }

  /** The number by which a node of the current file is `Located`. */
  indexOf(node: SyntaxNode): number {
    return this.place.file === this.owner.file ? node.index - this.ownerIndex : node.index;
  }

  /** An expression that `node` stands for. */
  expr(node: SyntaxNode, data: ExprData, locals: Local | undefined = this.locals): Expr {
    return this.alias(node, this.unlistedExpr(node, data, locals));
  }

  /** An expression that has no node of its own, and is shown at `node`. */
  unlistedExpr(node: SyntaxNode, data: ExprData, locals: Local | undefined = this.locals): Expr {
    const expr = data as Writable<Expr>;
    expr.id = this.exprs.length;
    expr.file = this.place.file;
    expr.node = this.indexOf(node);
    expr.locals = locals;
    expr.scope = this.place.site;
    if ((this.exprs.push(expr) & 1023) === 0) checkCancelled();
    return expr;
  }

  missingExpr(near: SyntaxNode): Expr {
    this.types.isPartial = true;
    return this.unlistedExpr(near, { kind: "missing" });
  }

  /** Lets `node`, such as a pair of parentheses, lead to `expr`. */
  alias(node: SyntaxNode, expr: Expr): Expr {
    tableOf(this.exprsByNode, this.place.file).set(this.indexOf(node), expr);
    return expr;
  }

  pat(node: SyntaxNode, data: PatData): Pat {
    return this.aliasPat(node, this.unlistedPat(node, data));
  }

  unlistedPat(node: SyntaxNode, data: PatData): Pat {
    const pat = data as Writable<Pat>;
    pat.id = this.pats.length;
    pat.file = this.place.file;
    pat.node = this.indexOf(node);
    this.pats.push(pat);
    return pat;
  }

  aliasPat(node: SyntaxNode, pat: Pat): Pat {
    tableOf(this.patsByNode, this.place.file).set(this.indexOf(node), pat);
    return pat;
  }

  /** Brings a new local into scope. */
  declare(name: string, context: Context): Local {
    const { owner, allLocals, locals: previous, place } = this;
    const local: Local = {
      kind: "local",
      id: allLocals.length,
      name,
      owner,
      context,
      bindings: [],
      previous,
      scope: place.site,
    };
    allLocals.push(local);
    this.boundNames.add(name);
    return this.locals = local;
  }

  noteLocals(node: SyntaxNode): void {
    tableOf(this.localsByNode, this.place.file).set(this.indexOf(node), this.locals);
  }

  defineMacro(macro: Item): void {
    this.macroScopes.set(macro, { locals: this.locals, jumps: this.jumps });
  }

  /** A name from a macro's body sees the locals of that same expansion, and then those at the macro's definition. */
  findLocal(name: string, context: Context): Local | undefined {
    if (!this.boundNames.has(name)) return undefined;
    for (let innermost = this.locals;; context = context.parent) {
      for (let local = innermost; local; local = local.previous) {
        if (local.name === name && local.context === context) {
          return isHidden(local, this.place.site) ? undefined : local;
        }
      }
      const definition = this.scopeOfDefinition(context);
      if (!context || !definition) return undefined;
      innermost = definition.locals;
    }
  }

  findLabel(name: string, context: Context): JumpTarget | undefined {
    for (let innermost = this.jumps;; context = context.parent) {
      for (let jump = innermost; jump; jump = jump.outer) {
        if (jump.target.label?.name === name && jump.context === context) return jump.target;
      }
      const definition = this.scopeOfDefinition(context);
      if (!context || !definition) return undefined;
      innermost = definition.jumps;
    }
  }

  private scopeOfDefinition(context: Context): { locals: Local | undefined; jumps: Jump | undefined } | undefined {
    const macro = macroOf(context);
    return macro && this.macroScopes.get(macro);
  }

  finish(params: readonly Pat[], root: Expr | undefined, hasErrors: boolean): Body {
    const { owner, exprs, pats, allLocals: locals, exprsByNode, patsByNode, localsByNode } = this;
    return {
      owner,
      params,
      root,
      exprs,
      pats,
      locals,
      exprsByNode,
      patsByNode,
      localsByNode,
      isPartial: hasErrors || this.types.isPartial,
    };
  }
}

/** Whether an item of a block between a local's binding and `site` takes its name. */
export function isHidden(local: Local, site: Item): boolean {
  for (let block: Item | undefined = site; block?.kind === "block" && block !== local.scope; block = block.parent) {
    if (!declaresNothing(block) && lookup(block, local.name, "value", EXPANDED)) return true;
  }
  return false;
}

function tableOf<T>(tables: Map<HirFile, Map<number, T>>, file: HirFile): Map<number, T> {
  let table = tables.get(file);
  if (!table) tables.set(file, table = new Map());
  return table;
}
