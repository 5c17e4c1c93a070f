import { type Expr, Flag, isVisibleFrom, type Item, members, types } from "@ochre/hir/internal";
import { ast, isBlockLike, Kind } from "@ochre/syntax";
import { type Flow, flowAt, hasConditionalCode } from "../../analysis/mod.ts";
import type { Assist } from "../../assist.ts";
import type { AssistContext } from "../../context.ts";
import { braced, extentOf, lines } from "../../edit/blocks.ts";
import type { EditBuilder } from "../../edit/builder.ts";
import { code, type CodePart, cursor, joined } from "../../edit/code.ts";
import { knownPath, pathTo } from "../../imports/mod.ts";
import { refuse } from "../../refusal.ts";
import { isRepeatable } from "./arms.ts";

/** Beyond this many, the search for missing cases stops short. */
const MAX_ARMS = 999;
const MAX_COMBINATIONS = 256;

export const addMissingMatchArms: Assist = {
  id: "add_missing_match_arms",
  summary:
    "Adds an arm for each case that a `match` does not cover; a guarded arm covers none. A last `_` is spelled " +
    "out instead, and its cases keep its body.",
  kind: "quickfix",
  worksInMacros: true,
  example: {
    before:
      "enum Light { Red, Green(u8) }\n\nfn f(light: Light) {\n    match $0light {\n        Light::Red => {}\n    }\n}",
    after: "enum Light { Red, Green(u8) }\n\nfn f(light: Light) {\n    match light {\n        Light::Red => {}\n" +
      "        Light::Green(_) => ${0:todo!()},\n    }\n}",
  },
  offer(cx) {
    const node = cx.nodeAtCursor(ast.MatchExpr);
    const [scrutinee, list] = [node?.expr(), node?.matchArmList()];
    if (!node || !scrutinee || !list?.rCurlyToken() || cx.hasErrors(list)) return;
    const written = list.arms();
    const last = written.at(-1);
    const catchAll = last?.pat()?.kind === Kind.WILDCARD_PAT && !last.guard() ? last : undefined;
    const isInArm = written.some((arm) => arm.start <= cx.offset && cx.offset < arm.end && !arm.equals(catchAll));
    if (isInArm || (catchAll && cx.offset > (catchAll.expr()?.start ?? 0) && cx.offset < catchAll.end)) return;
    const flow = flowAt(cx.semantics, node);
    const match = flow.expr(node);
    if (match.kind !== "match") return;
    if (catchAll && written.some((arm) => arm.attrs().length > 0)) refuse("an arm has attributes");
    const pats = match.arms.slice(0, catchAll ? -1 : undefined).flatMap(({ pat, guard }) => guard ? [] : pat);
    const type = flow.typeOf(match.value);
    const isDirect = !["field", "unary", "index"].includes(match.value.kind);
    const missing = types.missingPatterns(flow.inference, type, pats, match.scope, isDirect) ??
      refuse("the cases of the matched value are not all known");
    if (missing.length > MAX_ARMS) refuse("too many cases are missing");
    const speller = new Speller(flow, match, catchAll !== undefined);
    const patterns = speller.spell(missing.flatMap(expanded));
    const added = patterns.filter((text) => !catchAll || text !== "_");
    if (added.length === 0) return;
    const title = added.length === 1
      ? `Add missing match arm \`${added[0]}\``
      : `Add ${added.length} missing match arms`;
    const todo = knownPath("core::todo", { site: match.scope }, "macro") ?? "todo";
    cx.add(
      title,
      (edit) => catchAll ? spellOut(edit, catchAll, patterns) : append(cx, edit, list, patterns, `${todo}!()`),
    );
  },
};

/** A tuple that no arm looks into is split into the cases of its elements. */
function expanded(witness: types.Witness): types.Witness[] {
  if (witness.kind === "ref") return expanded(witness.inner);
  if (witness.kind !== "tuple" || witness.fields.some(({ kind }) => kind !== "wildcard")) return [witness];
  let rows: types.Witness[][] = [[]];
  for (const field of witness.fields) {
    const cases = field.kind === "wildcard" && casesOf(types.stripReferences(field.type)) || [field];
    rows = rows.flatMap((row) => cases.map((each) => [...row, each]));
    if (rows.length > MAX_COMBINATIONS) return [witness];
  }
  return rows.map((fields) => ({ kind: "tuple", fields }));
}

function casesOf(type: types.Ty): types.Witness[] | undefined {
  if (type === types.BOOL) return ["true", "false"].map((text) => ({ kind: "literal", text }));
  if (type.kind !== "adt" || type.item.kind !== "enum" || type.item.attribute("non_exhaustive")) return;
  const blank = { kind: "wildcard", type: types.UNKNOWN } as const;
  return members(type.item).map((item) => ({ kind: "constructor", item, fields: members(item).map(() => blank) }));
}

function includes(outer: types.Witness, inner: types.Witness): boolean {
  if (outer.kind === "wildcard") return true;
  if (outer.kind === "literal") return inner.kind === "literal" && inner.text === outer.text;
  if (!("fields" in outer) || !("fields" in inner)) return false;
  const isSame = outer.kind !== "constructor" || (inner.kind === "constructor" && inner.item === outer.item);
  return isSame && outer.fields.every((field, index) => includes(field, inner.fields[index]));
}

/** Writes cases as patterns that bind nothing, and so move nothing. What cannot be named from here is `_`. */
class Speller {
  readonly #paths = new Map<Item, string | undefined>();

  constructor(readonly flow: Flow, readonly match: Expr, readonly replacesCatchAll: boolean) {}

  /** A case that another has come to cover is left out, but a plain `_` is last and hides none. */
  spell(witnesses: readonly types.Witness[]): string[] {
    const cases = witnesses.map((witness) => this.#nameable(witness));
    const named = cases.filter(({ kind }) => kind !== "wildcard");
    const texts = named.filter((one) => !named.some((other) => includes(other, one) && !includes(one, other)))
      .map((witness) => types.displayWitness(witness, (item) => this.#paths.get(item)));
    return [...new Set(texts), ...named.length < cases.length ? ["_"] : []];
  }

  #nameable(witness: types.Witness): types.Witness {
    const anything = { kind: "wildcard", type: types.UNKNOWN } as const;
    if (witness.kind === "ref") return this.#nameable(witness.inner);
    if (witness.kind === "literal") return /^(?:true|false)$/.test(witness.text) ? witness : anything;
    if (witness.kind === "wildcard" || witness.kind === "slice") return anything;
    const fields = witness.fields.map((field) => this.#nameable(field));
    const isBlank = fields.every(({ kind }) => kind === "wildcard");
    if (witness.kind === "tuple") return isBlank ? anything : { ...witness, fields };
    const { item } = witness;
    if (!this.#paths.has(item)) this.#paths.set(item, this.#pathOf(item));
    return !this.#paths.get(item) || (isBlank && item.kind === "struct") ? anything : { ...witness, fields };
  }

  #pathOf(item: Item): string | undefined {
    const { scope } = this.match;
    if (item.crate !== scope.crate) {
      const isClosed = item.attribute("non_exhaustive") && !item.has(Flag.Record);
      if (isClosed || item.attribute("unstable") || /doc\(hidden\)/.test(this.#attributesOf(item))) return undefined;
    }
    if (members(item).some((field) => !isVisibleFrom(field, scope))) return undefined;
    const declaration = this.replacesCatchAll && !item.crate.isLibrary && item.parent?.kind === "enum" &&
      this.flow.semantics.nodeOfItem(item.parent);
    if (declaration && declaration.children().some((part) => !ast.Attr.is(part) && hasConditionalCode(part))) {
      refuse(`\`${item.parent?.name}\` has other variants in other builds`);
    }
    return pathTo(item, { site: scope }, { namespace: item.has(Flag.Record) ? "type" : "value" });
  }

  #attributesOf(item: Item): string {
    return this.flow.semantics.nodeOfItem(item)?.attrs().join() ?? "";
  }
}

function append(cx: AssistContext, edit: EditBuilder, list: ast.MatchArmList, patterns: string[], body: string): void {
  const arms = patterns.map((pattern, index) => code`${pattern} => ${index === 0 ? cursor(body) : body},`);
  const last = list.arms().at(-1);
  const value = last?.expr();
  if (!last || !value) return edit.replace(list, braced(list.text.slice(1, -1).trim(), ...arms));
  const comma = !last.commaToken() && (!isBlockLike(value) || value.kind === Kind.MACRO_EXPR) ? "," : "";
  const { end } = extentOf(last);
  // The arm is written again, since its last line may be indented otherwise than its first.
  const kept = code`${last}${comma}${cx.tree.text.slice(last.end, end)}`;
  edit.replace({ start: last.start, end }, joined([kept, ...arms], list.text.includes("\n") ? "\n" : " "));
}

function spellOut(edit: EditBuilder, catchAll: ast.MatchArm, patterns: string[]): void {
  const [pat, body] = [catchAll.pat(), catchAll.expr()];
  if (!pat || !body) return;
  const isTall = catchAll.parent?.text.includes("\n");
  if (!isRepeatable(body) || !isTall) return edit.replace(pat, joined(patterns, isTall ? "\n| " : " | "));
  const comma = body.kind === Kind.BLOCK_EXPR ? "" : ",";
  const arms: CodePart[] = patterns.slice(0, -1).map((pattern) => code`${pattern} => ${body}${comma}`);
  edit.replace(pat, lines([...arms, patterns.at(-1)]));
}
