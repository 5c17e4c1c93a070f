import { ast } from "@ochre/syntax";
import { Flag, isConcealed, isVisibleFrom, type Item, members, type Ty, types } from "@ochre/hir/internal";
import type { Assist } from "../../assist.ts";
import { code, cursor } from "../../edit/code.ts";
import { falseClauses } from "../../imports/bounds.ts";
import { MemberWriter } from "../../imports/members.ts";
import { escapeName } from "../../imports/mod.ts";
import { refuse } from "../../refusal.ts";
import { Delegation, forwardingCall, type Instance } from "./delegation.ts";
import type { Method } from "./target_type.ts";

export const generateDelegateMethods: Assist = {
  id: "generate_delegate_methods",
  summary: "Adds a method that calls the method of the same name on a field.",
  kind: "refactor",
  example: {
    before:
      "struct Age(u8);\nimpl Age {\n    fn years(&self) -> u8 { self.0 }\n}\n\nstruct Person {\n    $0age: Age,\n}",
    after:
      "struct Age(u8);\nimpl Age {\n    fn years(&self) -> u8 { self.0 }\n}\n\nstruct Person {\n    age: Age,\n}\n\n" +
      "impl Person {\n    $0fn years(&self) -> u8 {\n        self.age.years()\n    }\n}",
  },
  offer(cx) {
    const delegation = Delegation.atCursor(cx);
    if (!delegation) return;
    const { target, field } = delegation;
    const methods = new Map<string, Method>();
    const steps = types.autoderef(delegation.type, target.item);
    for (const [depth, step] of steps.entries()) {
      for (const impl of delegation.implsFor(step).filter((each) => !each.entry.path)) {
        const candidates = members(impl).filter((item) => isCandidate(item, target.item) && !target.has(item.name));
        const instance = candidates.length > 0 ? delegation.instantiate(impl, step) : undefined;
        for (const item of instance?.params.length === 0 ? candidates : []) {
          if (methods.has(item.name)) continue;
          const method = cx.attempt(() => delegate(delegation, instance!, item, steps.slice(0, depth)));
          if (method) methods.set(item.name, method);
        }
      }
    }
    for (const name of [...methods.keys()].sort()) {
      cx.add(`Generate delegate for \`${delegation.name}.${name}()\``, (edit) => {
        target.addMethods(edit, [methods.get(name)!]);
      }, { group: "Generate delegate methods…", target: field });
    }
  },
};

function isCandidate(item: Item, site: Item): boolean {
  return item.has(Flag.HasSelf) && isVisibleFrom(item, site) && !item.attribute("deprecated") &&
    (item.crate === site.crate || !isConcealed(item));
}

/** `pointers` are the types that are dereferenced on the way to the method. */
function delegate(delegation: Delegation, instance: Instance, item: Item, pointers: readonly Ty[]): Method | undefined {
  const { target, field } = delegation;
  const { semantics, edition } = target.cx;
  const writer = MemberWriter.of(semantics, item, instance.to, instance.substitution, instance.taken);
  const node = ast.Fn.cast(writer?.node);
  const self = node?.paramList()?.selfParam();
  if (!writer || !node || !self || self.type() || !canPass(delegation, self, pointers)) return undefined;
  if (falseClauses(item, instance.args, target.item).length > 0) return undefined;
  // Which lifetimes an `impl Trait` may hold on to depends on the edition, and on how they are spelled.
  const isOpaque = node.retType()?.descendants(ast.ImplTraitType).next().value !== undefined;
  if (isOpaque && (/\buse\s*</.test(node.retType()!.text) || (edition < 2024 && mayHoldMore(delegation, item, node)))) {
    return undefined;
  }
  const header = writer.header({ keepsPatterns: false, predicates: instance.predicates })?.header;
  const params = writer.params(false);
  if (!header || !params || /\[const\]|~const/.test(header)) return undefined;
  const found = types.lookupMethod(delegation.type, item.name, target.item, target.item)?.resolution.declaration;
  if (found !== item && (found || instance.predicates.length === 0)) {
    refuse(`\`${delegation.name}.${item.name}()\` calls another method`);
  }
  const added = { name: item.name, hasSelf: true };
  target.requireFree(added);
  const callee = `self.${delegation.name}.${escapeName(item.name, edition)}`;
  const call = forwardingCall(writer, callee, params.map(({ pattern }) => pattern));
  const own = target.node.visibility();
  const visibility = !own || !node.visibility() ? "" : item.entry.visibility === "pub" ? `${own} ` : "pub(crate) ";
  return {
    ...added,
    visibility,
    subject: field,
    summary: `Calls \`${item.name}\` on the field \`${delegation.name}\`.`,
    text: code`${cursor()}${header}${header.includes("\nwhere") ? "\n" : " "}{\n    ${call}\n}`,
  };
}

function mayHoldMore({ field }: Delegation, item: Item, node: ast.Fn): boolean {
  const namesBorrow = /'\w/.test(node.retType()!.text);
  return /'(?!static)/.test(field.text) || (item.crate.data.edition >= 2024 && !namesBorrow);
}

function canPass({ target, type }: Delegation, self: ast.SelfParam, pointers: readonly Ty[]): boolean {
  const isOwning = (pointer: Ty) => types.isKnownType(pointer, "alloc::boxed::Box");
  if (self.ampToken()) {
    return !self.mutToken() ||
      pointers.every((pointer) =>
        pointer.kind === "ref"
          ? pointer.mutable
          : isOwning(pointer) || target.implements("core::ops::DerefMut", pointer) === "yes"
      );
  }
  if (types.isSized(target.type, target.item) !== "yes" || !pointers.every(isOwning)) return false;
  return !target.hasDestructor || types.isCopy(type, target.item) === "yes";
}
