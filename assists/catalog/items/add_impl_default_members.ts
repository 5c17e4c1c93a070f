import { ast, type SyntaxNode, type TextEdit } from "@ochre/syntax";
import {
  type Expr,
  Flag,
  type Inference,
  isConcealed,
  isVisibleFrom,
  type Item,
  members,
  type Semantics,
  traitsWithMember,
  types,
} from "@ochre/hir/internal";
import { hasConditionalCode } from "../../analysis/mod.ts";
import type { Assist } from "../../assist.ts";
import { code, type CodePart, cursor, joined } from "../../edit/code.ts";
import { falseClauses } from "../../imports/bounds.ts";
import { missingTraits, pathTo } from "../../imports/mod.ts";
import { appendMembers } from "./append.ts";
import { explicitCallEdits } from "../imports/explicit_call.ts";
import { gapAfter, type IncompleteImpl, incompleteImpl } from "./impl_members.ts";

export const addImplDefaultMembers: Assist = {
  id: "add_impl_default_members",
  summary: "Copies a trait's default members into an impl. One whose code cannot do the same there is left out.",
  kind: "quickfix",
  example: {
    before: "trait Shape {\n    fn sides(&self) -> u8 { 4 }\n}\n\nimpl Shape for () {$0}",
    after:
      "trait Shape {\n    fn sides(&self) -> u8 { 4 }\n}\n\nimpl Shape for () {\n    $0fn sides(&self) -> u8 { 4 }\n}",
  },
  offer(cx) {
    const impl = incompleteImpl(cx);
    if (!impl) return;
    const copies = () =>
      impl.missing.provided.values().flatMap((item) => {
        const text = copyOf(cx.semantics, impl, item);
        return text ? [text] : [];
      });
    if (copies().next().done) {
      return impl.missing.provided.length > 0
        ? cx.refuse("no default member would do the same in the impl")
        : undefined;
    }
    cx.add("Implement default members", (edit) => {
      appendMembers(edit, impl.list, joined([...copies()], "\n\n"));
    }, { target: impl.node });
  },
};

function copyOf(semantics: Semantics, impl: IncompleteImpl, item: Item): CodePart {
  const isForeign = item.crate !== impl.item.crate;
  if (item.attribute("deprecated") || (isForeign && isConcealed(item))) return undefined;
  if (falseClauses(item, impl.args, impl.item).length > 0) return undefined;
  const writer = impl.writerFor(item);
  const source = writer?.header({ keepsPatterns: true });
  const node = source && writer?.defaultNode();
  if (!writer || !source || !node || /\[const\]|~const/.test(source.header)) return undefined;
  if (!isPortable(node, item, impl.item)) return undefined;
  const edits = item.kind === "typeAlias" ? [] : callEdits(semantics, impl, item, node);
  const body = edits && writer.body(edits);
  if (body === undefined) return undefined;
  const { header, suffix } = source;
  const rest = item.kind === "function" ? code`${gapAfter(header)}${body}` : code` = ${body}${suffix};`;
  return code`${impl.conditionsOf(item)}${cursor()}${header}${rest}`;
}

/** A `static` would become a second one, and some things mean what they do by the place or the crate that has them. */
function isPortable(node: SyntaxNode, item: Item, site: Item): boolean {
  if (/\b(static\s+(mut\s+)?\w+\s*:|(thread_local|lazy_static|module_path|include\w*)!)/.test(node.text)) return false;
  if (item.crate === site.crate) return item.module === site.module || !hasConditionalCode(node);
  if (/#\s*\[|\b(cfg|env|option_env)!|\b(try|const|gen)\s*\{/.test(node.text)) return false;
  // The editions differ in when temporaries are dropped, in what closures take, and in `if let` chains.
  return item.crate.data.edition === site.crate.data.edition || !/\|.*\||\blet\b[^;]*\{/.test(node.text);
}

/** With `Self` known, a call may find an inherent method first, or lack its trait. Such a call then names the trait. */
function callEdits(semantics: Semantics, impl: IncompleteImpl, item: Item, node: SyntaxNode): TextEdit[] | undefined {
  const inference = types.infer(item);
  if (inference.body.isPartial) return undefined;
  const site = impl.item;
  const to = { site };
  const isUsable = (used: Item) =>
    isVisibleFrom(used, site) && (used.crate === site.crate || !used.attribute("unstable"));
  const missing = missingTraits(semantics, node, to);
  const edits: TextEdit[] = [];
  for (const part of [...inference.body.exprs, ...inference.body.pats]) {
    const isWritten = part.file === item.file || semantics.writtenRange(semantics.nodeOf(item, part)) !== undefined;
    const resolution = inference.resolution(part);
    const declaration = resolution?.declaration;
    const isOwn = (used: Item) => used.scope.kind === "block";
    const field = part.kind === "field" ? inference.field(part) : undefined;
    const isBuilt = declaration?.kind === "struct" && part.kind !== "path" || declaration?.has(Flag.Tuple);
    const used = [...field ? [field] : [], ...declaration ? [declaration, ...isBuilt ? members(declaration) : []] : []];
    if (isWritten && used.some((each) => !isOwn(each) && !isUsable(each))) return undefined;
    if (
      part.kind === "path" && declaration && missing.includes(declaration.parent!) &&
      resolution.args[0].kind !== "param"
    ) {
      return undefined;
    }
    if (part.kind !== "methodCall") continue;
    if (!declaration) return undefined;
    if (findsSame(impl, item, inference, part, declaration, missing)) continue;
    const call = ast.MethodCallExpr.cast(semantics.nodeOf(item, part));
    const trait = declaration.parent?.kind === "trait" ? pathTo(declaration.parent, to) : undefined;
    const explicit = call && trait && item.file?.kind === "file" &&
      explicitCallEdits(semantics, call, trait, prefixOf(inference.adjustments(part.receiver)));
    if (!explicit) return undefined;
    // In a chain, the outer call starts first.
    edits.unshift(
      ...explicit.filter((edit) =>
        !edits.some((old) => old.start === edit.start && old.end === edit.end && old.text === edit.text)
      ),
    );
  }
  return edits;
}

function findsSame(
  impl: IncompleteImpl,
  item: Item,
  inference: Inference,
  call: Expr & { kind: "methodCall" },
  declaration: Item,
  missing: readonly Item[],
): boolean {
  const receiver = inference.typeOf(call.receiver);
  const isReplaced = types.containsType(receiver, (part) => part.kind === "param" && part.index < impl.args.length);
  const self = inference.resolution(call)?.args[0];
  const isBound = self?.kind === "param" && self.item === item;
  if (!isReplaced) return isBound || !missing.includes(declaration.parent!);
  const actual = (type: types.Ty) => types.normalize(types.substitute(type, impl.args), impl.item);
  const found = types.lookupMethod(actual(receiver), call.name, impl.item, impl.item);
  const chosen = found?.adjustments.at(-1)?.type ?? actual(receiver);
  if (found?.resolution.declaration !== declaration) return false;
  if (declaration.parent?.kind !== "trait") return true;
  // Two traits in scope with the same method make a call ambiguous, where a bound made it plain.
  const rivals = traitsWithMember(impl.item, call.name).filter((trait) => trait !== declaration.parent);
  return types.couldUnify(chosen, actual(inference.adjustedTypeOf(call.receiver))) &&
    rivals.every((trait) => types.implementsTrait(actual(self!), trait, [], impl.item) === "no");
}

function prefixOf(adjustments: readonly types.Adjustment[]): string {
  const signs = adjustments.map(({ kind, mutable }) =>
    kind === "borrow" ? (mutable ? "&mut " : "&") : /eref$/.test(kind) ? "*" : ""
  );
  return signs.reverse().join("");
}
