import { ast } from "@ochre/syntax";
import { Flag, type Item, member, type Ty, types } from "@ochre/hir/internal";
import type { Assist } from "../../assist.ts";
import type { AssistContext } from "../../context.ts";
import { code, type CodePart, cursor, joined } from "../../edit/code.ts";
import { falseClauses, traitOfBound } from "../../imports/bounds.ts";
import { knownPath } from "../../imports/mod.ts";
import { elidedLifetimes, zipTypes } from "../../imports/type_text.ts";
import { refuse } from "../../refusal.ts";
import { appendMembers } from "./append.ts";
import { gapAfter, type IncompleteImpl, incompleteImpl } from "./impl_members.ts";
import { standInFor } from "./stand_in.ts";

export const addImplMissingMembers: Assist = {
  id: "add_impl_missing_members",
  summary: "Adds the members that an impl must have. Functions get `todo!()`, and types and constants a stand-in.",
  kind: "quickfix",
  example: {
    before: "trait Shape<T> {\n    fn area(&self) -> T;\n}\n\nimpl Shape<f64> for () {$0}",
    after: "trait Shape<T> {\n    fn area(&self) -> T;\n}\n\n" +
      "impl Shape<f64> for () {\n    fn area(&self) -> f64 {\n        ${0:todo!()}\n    }\n}",
  },
  offer(cx) {
    const plain = incompleteImpl(cx);
    if (!plain || plain.missing.required.length === 0) return;
    const isWritable = plain.missing.required.every((item) => plain.writerFor(item)?.header({ keepsPatterns: false }));
    const impl = isWritable ? plain : incompleteImpl(cx, true)!;
    const written = impl.missing.required.map((item) => write(cx, impl, item));
    const holes = written.filter(({ isComplete }) => !isComplete).length;
    const remark = holes === 0 ? "" : ` (${holes} to finish by hand)`;
    cx.add(`Implement missing members${remark}`, (edit) => {
      for (const each of impl.headerEdits) edit.replace(each, each.text);
      appendMembers(edit, impl.list, joined(written.map(({ text }) => text), "\n\n"));
    }, { target: impl.node });
  },
};

function write(cx: AssistContext, impl: IncompleteImpl, item: Item): { text: CodePart; isComplete: boolean } {
  const to = { site: impl.item };
  // An impl may ask for less than its trait, and may not ask for what is plainly false.
  const unmet = falseClauses(item, impl.args, impl.item).map((clause) => clause.head.item);
  const keeps = (predicate: ast.WherePred) =>
    !predicate.typeBoundList()?.bounds().some((bound) => unmet.includes(traitOfBound(cx.semantics, bound))) ||
    types.genericParams(item).slice(impl.args.length).some(({ name }) => predicate.type()?.text === name);
  const { header, suffix } = impl.writerFor(item)?.header({ keepsPatterns: false, keeps }) ??
    refuse(`the signature of \`${item.name}\` mentions something that cannot be named here`);
  const start = impl.conditionsOf(item) + header;
  const todo = `${knownPath("core::todo", to, "macro") ?? "todo"}!()`;
  if (item.kind === "const") {
    const value = zeroOf(types.normalize(types.substitute(types.typeOfItem(item), impl.args), impl.item));
    return { text: code`${start} = ${cursor(value ?? todo)};`, isComplete: true };
  }
  if (item.kind === "typeAlias") {
    const value = typeFor(cx, impl, item);
    return { text: code`${start} = ${cursor(value ?? "_")}${suffix};`, isComplete: value !== undefined };
  }
  const body = bodyFor(impl, item, todo);
  return { text: code`${start}${gapAfter(header)}{\n    ${cursor(body ?? todo)}\n}`, isComplete: body !== undefined };
}

/** A constant is evaluated wherever it is used, and a `todo!()` would then be an error. */
function zeroOf(type: Ty): string | undefined {
  if (types.isInteger(type)) return "0";
  if (types.isFloat(type)) return "0.0";
  if (type === types.BOOL) return "false";
  if (type === types.primitiveType("char")) return "' '";
  if (type.kind === "ref" && !type.mutable) {
    return type.inner === types.primitiveType("str") ? '""' : type.inner.kind === "slice" ? "&[]" : undefined;
  }
  return types.isKnownType(type, "core::option::Option") ? "None" : undefined;
}

/** What the members that the impl has already show the type to be, or else a stand-in. */
function typeFor(cx: AssistContext, impl: IncompleteImpl, alias: Item): string | undefined {
  const { semantics } = cx;
  const mention = `Self::${alias.name}`;
  const typesOf = (node: ast.Fn) => [...node.paramList()?.params() ?? [], node.retType()].map((it) => it?.type());
  let shown: string | undefined;
  let isRelied = false;
  for (const own of impl.list.children(ast.Fn)) {
    const [declared] = member(alias.parent!, own.name()?.identifier() ?? "");
    const declaration = ast.Fn.cast(declared && semantics.nodeOfItem(declared));
    const theirs = typesOf(own);
    for (const [index, general] of declaration ? typesOf(declaration).entries() : []) {
      const special = theirs[index];
      if (!general?.text.includes(mention) || !special) continue;
      isRelied ||= !/^\{\s*(todo|unimplemented)!\(\)\s*\}$/.test(own.body()?.text ?? "");
      zipTypes(general, special, (one, other) => {
        const isTelling = one.text === mention && ast.Type.is(other) && !other.text.includes(mention);
        if (isTelling && elidedLifetimes(semantics, other).length === 0) shown ??= other.text;
        return true;
      });
    }
  }
  if (shown !== undefined || isRelied) return shown;
  const [self, ...rest] = types.ownArguments(alias);
  return standInFor(types.associatedType(self, alias, rest, alias), impl.args, { site: impl.item }, false);
}

/** An `impl Trait` result needs some type that has the trait, which `todo!()` does not supply. */
function bodyFor(impl: IncompleteImpl, item: Item, todo: string): string | undefined {
  let { result } = types.signatureOf(item);
  if (item.has(Flag.Async)) result = types.awaitedType(result, item);
  const opaques: Ty[] = [];
  types.containsType(result, (part) => part.kind === "opaque" && opaques.push(part) < 0);
  const standIns = opaques.map((opaque) => standInFor(opaque, impl.args, { site: impl.item }, true));
  if (standIns.every((text) => text === "()") && (opaques.length === 0 || opaques[0] === result)) return todo;
  if (opaques[0] !== result) return undefined;
  if (standIns[0] !== undefined) return `${todo} as ${standIns[0]}`;
  const params = types.callableSignature(result, item)?.params;
  return params && `|${params.map(() => "_").join(", ")}| ${todo}`;
}
