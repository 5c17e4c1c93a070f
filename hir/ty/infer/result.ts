/** The finished tables of inference, with no variable left in them. */
import {
  type BindPat,
  type Body,
  type Expr,
  Flag,
  type HirFile,
  type Item,
  type Local,
  member,
  type Pat,
} from "../../def/mod.ts";
import { closureInfo } from "../check/captures.ts";
import type { Adjustment, BindingMode, ClosureInfo, Inference, Resolution, TypeDiagnostic } from "../inference.ts";
import { isStandard } from "../known.ts";
import { generics } from "../lower/generics.ts";
import type { Environment } from "../solve/environment.ts";
import { Outcome } from "../solve/outcome.ts";
import { Solver } from "../solve/solver.ts";
import { resolve, Sort, sortOf } from "../solve/variables.ts";
import { containsType, F64, I32, isVague, traitRef, type Ty, UNKNOWN } from "../ty.ts";
import type { Context } from "./context.ts";

const NONE: readonly Adjustment[] = [];

function lastResort(variable: Ty): Ty {
  return sortOf(variable) === Sort.Integer ? I32 : sortOf(variable) === Sort.Float ? F64 : UNKNOWN;
}

export function settle(ty: Ty): Ty {
  return resolve(ty, lastResort);
}

/** Which impl applies is worked out when asked, since most are never asked for. */
export class ResolvedUse implements Resolution {
  constructor(readonly declaration: Item, readonly args: readonly Ty[], private readonly environment: Environment) {}

  get impl(): Item | undefined {
    const trait = this.declaration.parent;
    if (trait?.kind !== "trait") return undefined;
    return new Solver(this.environment).ask(traitRef(trait, this.args.slice(0, generics(trait).args.length))).impl;
  }

  get item(): Item {
    const { declaration, impl } = this;
    return (impl && member(impl, declaration.name).find(({ kind }) => kind === declaration.kind)) ?? declaration;
  }
}

export class InferredBody implements Inference {
  readonly body: Body;
  readonly isCertain: boolean;
  readonly diagnostics: readonly TypeDiagnostic[];
  private readonly exprTypes: readonly Ty[];
  private readonly patTypes: readonly Ty[];
  private readonly localTypes: readonly Ty[];
  private readonly expectations: readonly (Ty | undefined)[];
  private readonly steps: readonly (readonly Adjustment[] | undefined)[];
  private readonly resolutions = new Map<Expr | Pat, Resolution>();
  private readonly fields: ReadonlyMap<Expr, Item>;
  private readonly bindingModes: ReadonlyMap<Pat, BindingMode>;
  private readonly guessed: ReadonlySet<Expr> | undefined;
  private readonly skipped: ReadonlyMap<Pat, number>;

  constructor(cx: Context, readonly returnType: Ty) {
    const settleAll = (types: readonly (Ty | undefined)[]) => types.map((ty) => ty ? settle(ty) : UNKNOWN);
    this.body = cx.body;
    this.exprTypes = settleAll(cx.exprTypes);
    this.patTypes = settleAll(cx.patTypes);
    this.localTypes = settleAll(cx.localTypes);
    this.expectations = cx.expectations.map((ty) => ty && settle(ty));
    this.steps = cx.adjustments.map((steps) =>
      steps?.map(({ kind, mutable, type }) => ({ kind, mutable, type: settle(type) }))
    );
    for (const [node, { declaration, args }] of cx.uses) {
      this.resolutions.set(node, new ResolvedUse(declaration, args.map(settle), cx.solver.environment));
    }
    this.fields = cx.fields;
    this.bindingModes = cx.bindingModes;
    this.skipped = cx.skippedReferences;
    const hasGaps = cx.body.isPartial || cx.sawUnknown;
    const hasDoubts = hasGaps || cx.isDoubtful || cx.solver.worst > Outcome.Maybe || this.exprTypes.some(isVague);
    this.isCertain = !hasDoubts && cx.diagnostics.length === 0;
    this.guessed = hasDoubts ? new Set(cx.defaulted) : undefined;
    this.diagnostics = cx.diagnostics.flatMap((diagnostic) => settleDiagnostic(diagnostic, cx.owner, hasGaps) ?? []);
  }

  typeOf(expr: Expr): Ty {
    return this.exprTypes[expr.id] ?? UNKNOWN;
  }

  isGuessed(literal: Expr): boolean {
    return this.guessed?.has(literal) ?? false;
  }

  adjustedTypeOf(expr: Expr): Ty {
    return this.adjustments(expr).at(-1)?.type ?? this.typeOf(expr);
  }

  adjustments(expr: Expr): readonly Adjustment[] {
    return this.steps[expr.id] ?? NONE;
  }

  expectedType(expr: Expr): Ty | undefined {
    const ty = this.expectations[expr.id];
    return ty === UNKNOWN ? undefined : ty;
  }

  typeOfPat(pat: Pat): Ty {
    return this.patTypes[pat.id] ?? UNKNOWN;
  }

  skippedReferences(pat: Pat): number {
    return this.skipped.get(pat) ?? 0;
  }

  typeOfLocal(local: Local): Ty {
    return this.localTypes[local.id] ?? UNKNOWN;
  }

  bindingMode(pat: BindPat): BindingMode {
    return this.bindingModes.get(pat) ?? "move";
  }

  resolution(node: Expr | Pat): Resolution | undefined {
    return this.resolutions.get(node);
  }

  field(expr: Expr): Item | undefined {
    return this.fields.get(expr);
  }

  closure(expr: Expr): ClosureInfo | undefined {
    return closureInfo(this, expr);
  }
}

function settleDiagnostic(diagnostic: TypeDiagnostic, owner: Item, hasGaps: boolean): TypeDiagnostic | undefined {
  switch (diagnostic.kind) {
    case "unresolvedField":
    case "unresolvedMethod":
      return { ...diagnostic, receiver: settle(diagnostic.receiver) };
    case "unresolvedAssociatedItem":
    case "notCallable":
      return { ...diagnostic, type: settle(diagnostic.type) };
    case "private":
      return isFromHygienicMacro(diagnostic.node.file) ? undefined : diagnostic;
    case "mismatch": {
      const types = [resolve(diagnostic.expected), resolve(diagnostic.found)];
      if (types.some((ty) => isVague(ty) || containsType(ty, (part) => mayBeRevealed(part, owner)))) return undefined;
      // Unseen code could have settled a variable before a coercion did, and so have chosen another kind of pointer.
      if (hasGaps && types.every((ty) => containsType(ty, isCoercible))) return undefined;
      return { ...diagnostic, expected: settle(types[0]), found: settle(types[1]) };
    }
    default:
      return diagnostic;
  }
}

/** A `macro` item, unlike a `macro_rules!`, sees what is private where it is defined. */
function isFromHygienicMacro(file: HirFile | undefined): boolean {
  for (; file?.kind === "macro"; file = file.site.file) {
    if (file.macro.kind === "macro" && !file.macro.has(Flag.MacroRules) && !isStandard(file.macro.crate)) return true;
  }
  return false;
}

/** Whether the body may know more of an opaque type than we give it credit for. */
function mayBeRevealed(ty: Ty, owner: Item): boolean {
  return ty.kind === "opaque" &&
    (ty.item === owner || ty.item.kind === "typeAlias" || ty.item.parent?.kind === "trait");
}

function isCoercible({ kind }: Ty): boolean {
  return kind === "ref" || kind === "pointer" || kind === "fnItem" || kind === "fnPointer" || kind === "closure" ||
    kind === "dyn" || kind === "slice";
}
