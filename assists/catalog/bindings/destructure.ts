/** What destructuring a tuple and a struct have in common: the new bindings, and the uses that now name them. */
import type { BindPat, Expr, ExprOf, Local, Ty } from "@ochre/hir/internal";
import { ast, Kind, type TextEdit } from "@ochre/syntax";
import {
  callsAround,
  capturingClosures,
  commentsIn,
  evaluatedBefore,
  type Flow,
  freshNames,
  hasOneRule,
  isCertainMove,
  isTypeDemanded,
  replaceUses,
  type Rewrite,
  rulesOf,
  scopeOfPattern,
  throughReference,
  tryFlowAt,
  useOf,
  writtenTree,
  type WrittenUse,
  writtenUses,
} from "../../analysis/mod.ts";
import type { AssistContext } from "../../context.ts";
import { code, type CodePart, cursor } from "../../edit/code.ts";
import { refuse, unlessRefused } from "../../refusal.ts";

/** A local whose pattern is a plain name. */
export interface Subject {
  readonly flow: Flow;
  readonly local: Local;
  readonly name: ast.Name;
  /** The local's type without its references. */
  readonly type: Ty;
  /** How the new bindings refer to the parts. */
  readonly reference: "shared" | "unique" | undefined;
}

export interface Part {
  /** A field's name, or an index. */
  readonly field: string;
  readonly type: Ty;
  readonly binding: string;
}

/** The pattern that binds the parts. It is given each binding with its `ref` and `mut`. */
export type Spelling = (bindings: readonly CodePart[], modifiers: string) => CodePart;

export interface Plan {
  readonly parts: readonly Part[];
  readonly spell: Spelling;
  /** Refuses if the local cannot be replaced by its parts. */
  readonly requireSeparable: () => void;
  readonly titles: { readonly subPattern: string; readonly inPlace: string };
}

export function subjectAt(cx: AssistContext): Subject | undefined {
  const node = cx.nodeAtCursor(ast.IdentPat);
  const name = node?.name();
  if (!node || !name || node.atToken() || cx.hasErrors(node.closest(ast.Item) ?? node)) return;
  const flow = tryFlowAt(cx.semantics, node);
  const pat = flow?.body.root && cx.semantics.patOf(node);
  if (!flow || pat?.kind !== "bind") return;
  let type = flow.inference.typeOfLocal(pat.local);
  let reference: Subject["reference"];
  for (; type.kind === "ref"; type = type.inner) {
    reference = type.mutable && reference !== "shared" ? "unique" : "shared";
  }
  return { flow, local: pat.local, name, type, reference };
}

/** Gives names for the parts that are free wherever the local is seen. */
export function namesFor({ flow, name }: Subject): (base: string) => string {
  return freshNames(flow.semantics, name);
}

export function offerDestructuring(cx: AssistContext, subject: Subject, plan: Plan): void {
  const { flow, local } = subject;
  const nodes = local.bindings.map((binding) => {
    const node = ast.IdentPat.cast(flow.node(binding));
    if (node?.tree !== cx.tree || binding.inner) {
      refuse(`\`${local.name}\` is also bound by a pattern that cannot be changed`);
    }
    return node;
  });
  const modifiers = local.bindings.map((binding) => modifiersOf(flow, binding));
  const uses = writtenUses(flow, local);
  const partUses = new Map(uses.map((use) => [use, partUseOf(subject, plan.parts, use)]));
  const whole = uses.filter((use) => !partUses.get(use));

  const add = (title: string, keepsName: boolean, edits: readonly TextEdit[]) =>
    cx.add(title, (edit) => {
      for (const [index, node] of nodes.entries()) {
        const names = plan.parts.map(({ binding }, at) =>
          at === 0 && node.contains(subject.name) ? code`${cursor()}${binding}` : binding
        );
        const pattern = plan.spell(names, modifiers[index]);
        const field = ast.RecordPatField.cast(node.parent);
        const label = field && !field.nameRef() ? `${subject.name.text}: ` : "";
        const comments = commentsIn(node).map(({ text }) => text.startsWith("//") ? `${text}\n` : `${text} `).join("");
        edit.replaceSpaced(node, keepsName ? code`${label}${node} @ ${pattern}` : code`${label}${comments}${pattern}`);
      }
      for (const each of edits) edit.replace(each, each.text);
    }, { target: nodes[0] });

  cx.attempt(() => {
    requireCopies(subject);
    const stale = staleFields(subject, uses, partUses);
    const kept = [...partUses.values()].filter((use) => use !== undefined && !stale(use.part));
    add(plan.titles.subPattern, true, kept.map((use) => use!.edit));
  });
  cx.attempt(() => {
    plan.requireSeparable();
    requireSameCaptures(subject, uses);
    const note = whole.length === 0 ? "" : ` (${whole.length} ${whole.length === 1 ? "use" : "uses"} to fix by hand)`;
    add(plan.titles.inPlace + note, false, uses.map((use) => partUses.get(use)?.edit ?? commentOut(flow, use)));
  });
}

/** Under a reference, the parts are bound by reference anyway, and a `mut` would make copies of them. */
function modifiersOf(flow: Flow, binding: BindPat): string {
  const matched = flow.inference.typeOfPat(binding);
  if (matched.kind !== "ref") return `${binding.byRef ? "ref " : ""}${binding.mutable ? "mut " : ""}`;
  if (!binding.byRef || binding.mutable) return "";
  if (flow.edition < 2024) return "ref ";
  return matched.mutable ? refuse("this edition allows no `ref` behind a reference") : "";
}

/** `name @ pattern` binds everything twice. */
function requireCopies({ flow, local }: Subject): void {
  const site = flow.siteOf(local.bindings[0]);
  if (site.kind === "let" && !site.value) refuse(`\`${local.name}\` gets its value later`);
  if (!flow.isCopy(flow.inference.typeOfLocal(local))) {
    refuse(`\`${local.name}\` is not \`Copy\`, so it cannot be bound twice`);
  }
}

interface PartUse {
  readonly part: Part;
  readonly edit: TextEdit;
}

function partUseOf(
  { flow, local, type, reference }: Subject,
  parts: readonly Part[],
  use: WrittenUse,
): PartUse | undefined {
  const accesses = use.exprs.map((expr) => accessAround(flow, expr, type));
  const [access] = accesses;
  const part = access && accesses.every((other) => other?.name === access.name) &&
    parts.find(({ field }) => field === access.name);
  if (!access || !part || use.isQuoted) return undefined;
  const isOnlyUse =
    flow.usesOf(local).filter((other) => accessAround(flow, other, type)?.name === part.field).length === 1;
  const scope = scopeOfPattern(flow, local.bindings[0]).find((expr) => flow.contains(expr, access));
  const isLastUse = isOnlyUse && scope !== undefined && !evaluatedBefore(flow, access, scope).isRepeated;
  const rewrites = accesses.map((each): Rewrite =>
    reference
      ? throughReference(flow, each!, { name: part.binding, mutable: reference === "unique", isLastUse })
      : { outer: each!, text: part.binding }
  );
  const isAgreed = rewrites.every(({ text }) => text === rewrites[0].text);
  const rewrite = isAgreed ? rewrites[0] : { outer: access, text: `*${part.binding}` };
  // A macro that takes the name alone and adds the field itself needs the whole value.
  return unlessRefused(() => ({ part, edit: replaceUses(flow, [{ use, ...rewrite }])[0] }));
}

/** The `t.0` or `(*t).0` around a use of `t`. */
function accessAround(flow: Flow, use: Expr, type: Ty): ExprOf<"field"> | undefined {
  for (let inner = use, outer = flow.parent(use); outer; inner = outer, outer = flow.parent(outer)) {
    if (outer.kind === "field") return flow.inference.adjustedTypeOf(inner) === type ? outer : undefined;
    if (outer.kind !== "unary" || outer.operator !== "*" || flow.typeOf(inner).kind !== "ref") return undefined;
  }
}

/** With `name @ pattern` the parts are copies, so what is changed has to stay in one place. */
function staleFields(
  { flow }: Subject,
  uses: readonly WrittenUse[],
  partUses: ReadonlyMap<WrittenUse, PartUse | undefined>,
): (part: Part) => boolean {
  const changes = uses.filter(({ exprs }) => exprs.some((expr) => useOf(flow, expr).needsMut));
  const isWholeUsed = uses.some((use) => !partUses.get(use));
  return (part) => isWholeUsed && changes.some((use) => (partUses.get(use)?.part ?? part) === part);
}

/** Before edition 2021, a closure that uses one part takes all of them along. */
function requireSameCaptures({ flow, local, type, reference }: Subject, uses: readonly WrittenUse[]): void {
  if (flow.edition >= 2021 || reference || !flow.hasSignificantDrop(type)) return;
  if (uses.some(({ exprs }) => exprs.some((expr) => capturingClosures(flow, expr).length > 0))) {
    refuse(`a closure takes all of \`${local.name}\`, and decides when it is dropped`);
  }
}

/** The parts whose drop shows and which the local may still hold when it goes out of scope. */
export function droppedParts({ flow, local, type, reference }: Subject, parts: readonly Part[]): Part[] {
  if (reference) return [];
  const scope = scopeOfPattern(flow, local.bindings[0]);
  const uses = flow.usesOf(local).map((expr) => ({ expr, ...useOf(flow, expr) }));
  const isRefilled = uses.some(({ mode }) => mode === "assign");
  const moved = isRefilled ? [] : uses.filter(({ expr, path }) => path.length <= 1 && isCertainMove(flow, expr, scope));
  return parts.filter((part) =>
    flow.hasSignificantDrop(part.type) &&
    !moved.some(({ expr, path }) => path.length === 0 || accessAround(flow, expr, type)?.name === part.field)
  );
}

/** Where code could do without the name, a comment alone would change the program silently. */
function commentOut(flow: Flow, use: WrittenUse): TextEdit {
  const name = writtenTree(flow).text.slice(use.range.start, use.range.end);
  const isMissed = use.form === "capture" || use.exprs.every((expr) => isRequired(flow, expr));
  const error = isMissed ? "" : ` compile_error!("\`${name}\` was destructured")`;
  return { ...use.range, text: `${use.form === "shorthand" ? `${name}: ` : ""}/*${name}*/${error}` };
}

function isRequired(flow: Flow, expr: Expr): boolean {
  const node = flow.node(expr);
  const parent = flow.parent(expr);
  const calls = callsAround(expr.file).filter(({ macro }) => !/^(?:assert|debug_assert)/.test(macro.name));
  if (parent?.kind === "formatArgs") return true;
  const isPart = node.parent && flow.semantics.writtenRange(node.parent)?.end !== undefined &&
    node.parent.text !== node.text;
  if (!isPart) return calls.every(({ macro }) => hasOneRule(rulesOf(macro)) && !rulesOf(macro).includes("$("));
  const before = node.previousSignificantToken()?.kind;
  switch (node.parent.kind) {
    case Kind.ARG_LIST:
    case Kind.LET_STMT:
    case Kind.RECORD_EXPR_FIELD:
    case Kind.MATCH_ARM:
    case Kind.CLOSURE_EXPR:
      return true;
    case Kind.METHOD_CALL_EXPR:
    case Kind.FIELD_EXPR:
      return before !== Kind.R_CURLY;
    case Kind.REF_EXPR:
    case Kind.PREFIX_EXPR:
    case Kind.BIN_EXPR:
      return before !== Kind.R_CURLY && /^(?:[;,)\]}]|==?|!=)$/.test(node.nextSignificantToken()?.text ?? ";");
    case Kind.STMT_LIST:
    case Kind.RETURN_EXPR:
      return isTypeDemanded(flow, expr);
    default:
      return false;
  }
}
