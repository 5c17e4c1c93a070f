import { ast, Kind } from "@ochre/syntax";
import {
  allDerivedImpls,
  Flag,
  isConcealed,
  type Item,
  mayHaveHiddenImpls,
  member,
  members,
  narrower,
  traitImpls,
  traitOfImpl,
  type Ty,
  types,
  visibilityOf,
} from "@ochre/hir/internal";
import { cfgAttributesOf } from "../../analysis/mod.ts";
import type { Assist } from "../../assist.ts";
import { code, type CodePart, joined } from "../../edit/code.ts";
import { falseClauses, verdictOf } from "../../imports/bounds.ts";
import { argumentsFor, declaredParams, MemberWriter } from "../../imports/members.ts";
import { escapeName, pathTo, respell, type Substitution } from "../../imports/mod.ts";
import { refuse } from "../../refusal.ts";
import { implFor } from "../items/impl_header.ts";
import { Delegation, forwardingCall, type Instance } from "./delegation.ts";
import { implsOf } from "./takeover.ts";

export const generateDelegateTrait: Assist = {
  id: "generate_delegate_trait",
  summary: "Implements a trait for a struct by way of a field that has it. It is not offered for a trait that would " +
    "have to build a `Self`.",
  kind: "refactor",
  example: {
    before: "trait Hum {\n    fn pitch(&self) -> u32;\n}\nstruct Motor;\nimpl Hum for Motor {\n" +
      "    fn pitch(&self) -> u32 { 50 }\n}\n\nstruct Fridge($0Motor);",
    after: "trait Hum {\n    fn pitch(&self) -> u32;\n}\nstruct Motor;\nimpl Hum for Motor {\n" +
      "    fn pitch(&self) -> u32 { 50 }\n}\n\nstruct Fridge(Motor);\n\nimpl Hum for Fridge {\n" +
      "    fn pitch(&self) -> u32 {\n        <Motor as Hum>::pitch(&self.0)\n    }\n}",
  },
  offer(cx) {
    const delegation = Delegation.atCursor(cx);
    if (!delegation) return;
    const { type, target, field, name } = delegation;
    // The standard library has hundreds of impls for each number, of which none is of use here.
    const impls = type.kind === "adt"
      ? [...delegation.implsFor(type), ...allDerivedImpls(type.item)]
      : delegation.implsFor(type).filter((impl) => !impl.crate.isLibrary || traitOfImpl(impl)?.name === "Display");
    const titles = new Set<string>();
    for (const impl of impls) {
      const trait = traitOfImpl(impl);
      const instance = trait && isCandidate(trait, target.item) ? delegation.instantiate(impl, type) : undefined;
      const made = instance && cx.attempt(() => new DelegateImpl(delegation, impl, trait!, instance).write());
      const title = made && `Generate delegate trait impl \`${made.trait}\` for \`${name}\``;
      if (!title || titles.has(title)) continue;
      titles.add(title);
      cx.add(title, (edit) => {
        for (const added of made.added) target.takeovers.checkThoroughly(added);
        edit.insertItemAfter(target.node, made.text);
      }, { group: `Generate delegate trait impls for field \`${name}\``, target: field });
    }
  },
};

function isCandidate(trait: Item, site: Item): boolean {
  if (trait.has(Flag.Unsafe | Flag.Auto) || (trait.crate !== site.crate && isConcealed(trait))) return false;
  if (trait.crate.data.origin === "sysroot" && (trait.name === "Drop" || members(trait).length === 0)) return false;
  const buildsSelf = (item: Item) =>
    item.kind === "function" && !item.has(Flag.HasBody) && holds(types.signatureOf(item).result, [0]);
  return !members(trait).some(buildsSelf);
}

/** Whether a type has one of these parameters, other than as the subject of an associated type. */
function holds(type: Ty, indexes: readonly number[]): boolean {
  if (type.kind === "param") return indexes.includes(type.index);
  if (type.kind !== "opaque") return type.kind !== "projection" && type.args.some((arg) => holds(arg, indexes));
  const clauses = types.statedBounds(type);
  return clauses.some(({ args }) => args.slice(1).some((arg) => arg !== type && holds(arg, indexes)));
}

class DelegateImpl {
  /** The trait's arguments for the field, and for the struct. */
  private readonly old: readonly Ty[];
  private readonly fresh: readonly Ty[];
  /** The indexes of those that differ: `Self`, and parameters that default to it. */
  private readonly changed: number[];
  private readonly text: string;
  private readonly substitution: Substitution;

  constructor(
    private readonly delegation: Delegation,
    private readonly impl: Item,
    private readonly trait: Item,
    private readonly instance: Instance,
  ) {
    const { target: { cx: { semantics }, type } } = delegation;
    const unwritable = () => refuse(`\`${trait.name}\` cannot be named here`);
    const written = ast.PathType.cast(instance.node.traitType())?.path()?.segment()?.genericArgList()?.genericArgs() ??
      [];
    const args = written.map((arg) => respell(semantics, arg, instance.to, instance.substitution) ?? unwritable());
    const count = written.filter((arg) => arg.kind !== Kind.LIFETIME_ARG).length;
    this.old = (types.implTrait(impl) ?? unwritable()).args.map((arg) => types.substitute(arg, instance.args));
    const defaults = declaredParams(semantics, trait).filter(([param]) => param.kind !== "lifetimeParam")
      .map(([, node]) => node.child(ast.Type)?.text ?? "");
    if (defaults.slice(count).some((text) => text !== "Self" && /\bSelf\b/.test(text))) unwritable();
    this.changed = [0, ...defaults.flatMap((text, index) => index >= count && text === "Self" ? [index + 1] : [])];
    this.fresh = this.old.map((arg, index) => this.changed.includes(index) ? type : arg);
    this.text = (pathTo(trait, instance.to) ?? unwritable()) + (args.length === 0 ? "" : `<${args.join(", ")}>`);
    this.substitution = argumentsFor(semantics, trait, args, instance.to, { selfType: "Self", selfTrait: this.text }) ??
      unwritable();
  }

  write() {
    const { delegation: { target, field }, trait, instance } = this;
    this.requireCoherence();
    this.requireSupertraits();
    const parts = members(trait).flatMap((item) => {
      const isRequired = !item.has(Flag.HasBody);
      if (!isRequired && member(this.impl, item.name).length === 0) return [];
      const text = trait.crate === target.item.crate || !isConcealed(item) ? this.member(item) : undefined;
      if (text === undefined && isRequired) refuse(`\`${trait.name}::${item.name}\` cannot be handed on to the field`);
      const node = trait.crate === target.item.crate ? target.cx.semantics.nodeOfItem(item) : undefined;
      const conditions = (node ? cfgAttributesOf(node) : []).map((attr) => `${attr}\n`).join("");
      return text === undefined ? [] : [code`${conditions}${text}`];
    });
    const added = members(trait).filter(({ kind }) => kind !== "typeAlias")
      .map((item) => ({ name: item.name, hasSelf: item.has(Flag.HasSelf), trait }));
    for (const each of added) target.takeovers.check(each);
    const conditions = this.impl.crate === target.item.crate ? cfgAttributesOf(instance.node) : [];
    const attributes = [...cfgAttributesOf(field), ...conditions].map((attr) => attr.text);
    const extras = { params: instance.params, predicates: instance.predicates, attributes };
    const text = implFor(target.node, parts.length === 0 ? undefined : joined(parts, "\n\n"), this.text, extras);
    return { trait: this.text, text, added };
  }

  private requireCoherence(): void {
    const { delegation: { target: { item, type } }, trait } = this;
    const open = this.fresh.map((arg) => types.substitute(arg, []));
    const overlaps = (impl: Item) => {
      const other = types.implTrait(impl);
      return other?.item === trait &&
        // A second impl of an operator or conversion can leave types uninferred anywhere.
        (trait.crate.isLibrary ||
          other.args.every((arg, index) => types.couldUnify(types.substitute(arg, []), open[index])));
    };
    const impls = implsOf(item);
    if (impls.some(overlaps) || types.implementsTrait(open[0], trait, open.slice(1), item) !== "no") {
      refuse(`\`${item.name}\` already implements \`${trait.name}\``);
    }
    const blankets = (other: Item) => [other.crate, item.crate].flatMap((crate) => traitImpls(crate, other, "_"));
    // Another crate may come to meet the bounds of its own blanket impl, and so may a parameter.
    if (
      type.args.length > 0 && blankets(trait).length > 0 && !trait.crate.isLibrary && this.instance.params.length > 0
    ) {
      refuse(`a blanket impl of \`${trait.name}\` may overlap`);
    }
    const needsTrait = (impl: Item) =>
      types.ownClauses(impl).some((clause) =>
        clause.kind === "trait" && clause.item === trait && clause.args[0].kind === "param"
      );
    for (const impl of impls) {
      const other = traitOfImpl(impl);
      if (other && (blankets(other).some(needsTrait) || (other.name === "From" && needsTrait(impl)))) {
        refuse(`with \`${trait.name}\`, \`${item.name}\` would have two impls of \`${other.name}\``);
      }
    }
    const derived = item.entry.attributes.flatMap(({ list }) => list ?? []).map(({ path }) => path.split("::").at(-1));
    if (
      mayHaveHiddenImpls(item) &&
      derived.some((name) => name === trait.name || (name === "Error" && trait.name === "Display"))
    ) {
      refuse(`a derive may implement \`${trait.name}\``);
    }
    const header = new RegExp(`\\b${trait.name}\\b`);
    const isInactive = (impl: ast.Impl) =>
      cfgAttributesOf(impl).length > 0 && header.test(impl.traitType()?.text ?? "") &&
      impl.selfType()?.firstToken()?.text === item.name;
    const { node } = this.delegation.target;
    if (
      node.parent!.children(ast.Impl).some(isInactive) ||
      node.attrs().some((it) => it.simpleName() === "cfg_attr" && header.test(it.text))
    ) {
      refuse(`\`${item.name}\` implements \`${trait.name}\` in some builds`);
    }
  }

  private requireSupertraits(): void {
    const { delegation: { target: { item }, type }, trait, fresh, changed } = this;
    for (const clause of types.ownClauses(trait)) {
      if (!clause.args.some((arg) => holds(arg, changed)) || verdictOf(clause, fresh, item) === "yes") continue;
      refuse(`\`${item.name}\` lacks \`${clause.head.item?.name ?? "a bound"}\`, which \`${trait.name}\` needs`);
    }
    for (const alias of types.supertraits(trait).slice(1).flatMap(members).filter(({ kind }) => kind === "typeAlias")) {
      const own = types.associatedType(fresh[0], alias, [], item);
      if (types.hasUnknown(own) || own !== types.associatedType(type, alias, [], item)) {
        refuse(`the \`${alias.name}\` of \`${item.name}\` is not that of the field`);
      }
    }
  }

  private member(item: Item): CodePart {
    const { delegation, instance } = this;
    const { semantics, edition } = delegation.target.cx;
    const writer = MemberWriter.of(semantics, item, instance.to, this.substitution, instance.taken);
    const source = writer?.header({ keepsPatterns: false });
    if (!writer || !source || /\[const\]|~const/.test(source.header) || this.hasBoundOnSelf(item)) return undefined;
    const { header, suffix } = source;
    const callee = `<${delegation.field.type()} as ${this.text}>::${escapeName(item.name, edition)}`;
    if (item.kind === "const") {
      return holds(types.typeOfItem(item), this.changed) ? undefined : `${header} = ${callee};`;
    }
    if (item.kind === "typeAlias") {
      const value = this.valueOf(item, writer, callee);
      return value && `${header} = ${value}${suffix};`;
    }
    const args = this.argumentsOf(item, writer);
    const call = args && forwardingCall(writer, callee, args);
    return call && code`${header}${header.includes("\nwhere") ? "\n" : " "}{\n    ${call}\n}`;
  }

  /** What holds of the struct need not hold of the field. */
  private hasBoundOnSelf(item: Item): boolean {
    const { target } = this.delegation;
    const projection = item.kind === "typeAlias"
      ? types.associatedType(types.ownArguments(this.trait)[0], item, types.ownArguments(item).slice(1), item)
      : undefined;
    const clauses = [...types.ownClauses(item), ...projection ? types.statedBounds(projection) : []];
    const isSized = (clause: types.Clause) => clause.kind === "trait" && clause.item.name === "Sized";
    return falseClauses(item, this.fresh, target.item).length > 0 ||
      clauses.some((clause) => !isSized(clause) && clause.args.some((arg) => holds(arg, this.changed)));
  }

  /** The impl's own type is plainer than a projection, and does not expose the type of a private field. */
  private valueOf(alias: Item, writer: MemberWriter, projection: string): string | undefined {
    const { delegation: { target, type }, instance, trait } = this;
    const [own] = member(this.impl, alias.name);
    const written = own && ast.TypeAlias.cast(target.cx.semantics.nodeOfItem(own))?.type();
    const direct = written && writer.generics.length === 0
      ? respell(target.cx.semantics, written, instance.to, { ...instance.substitution, selfTrait: this.text })
      : undefined;
    const reach = narrower(visibilityOf(target.item), visibilityOf(trait));
    const isPrivate = (part: Ty) => part.kind === "adt" && narrower(reach, visibilityOf(part.item)) !== reach;
    const exposed = direct ? types.substitute(types.typeOfItem(own), instance.args) : type;
    if (types.containsType(exposed, isPrivate)) return undefined;
    const generics = writer.generics.map(({ name }) => name).join(", ");
    return direct ?? projection + (generics && `<${generics}>`);
  }

  private argumentsOf(item: Item, writer: MemberWriter): string[] | undefined {
    const { delegation: { target, name, type }, changed } = this;
    const { params, result } = types.signatureOf(item);
    const names = writer.params(false)?.map(({ pattern }) => pattern);
    if (!names || holds(result, changed)) return undefined;
    if (item.has(Flag.HasSelf)) names.unshift("self");
    const args: string[] = [];
    for (const [index, param] of params.entries()) {
      const inner = param.kind === "ref" ? param.inner : param;
      if (!holds(param, changed)) args.push(names[index]);
      else if (inner.kind !== "param") return undefined;
      else if (param.kind === "ref") args.push(`&${param.mutable ? "mut " : ""}${names[index]}.${name}`);
      else if (target.hasDestructor && types.isCopy(type, target.item) !== "yes") return undefined;
      else args.push(`${names[index]}.${name}`);
    }
    return args;
  }
}
