/**
 * A struct or enum that is to get methods or impls.
 *
 * @module
 */
import { ast, Kind, type SyntaxNode } from "@ochre/syntax";
import {
  declaredItems,
  Flag,
  isAdt,
  isEnabled,
  Item,
  knownItem,
  member,
  members,
  type Ty,
  types,
} from "@ochre/hir/internal";
import { cfgAttributesOf } from "../../analysis/mod.ts";
import type { AssistContext } from "../../context.ts";
import type { EditBuilder } from "../../edit/builder.ts";
import { code, type CodePart, joined } from "../../edit/code.ts";
import { isConstantName } from "../../imports/destination.ts";
import { unusedName } from "../../imports/members.ts";
import { type Destination, escapeName, knownPath } from "../../imports/mod.ts";
import { typeOfSyntax } from "../../imports/type_text.ts";
import { refuse } from "../../refusal.ts";
import { appendMembers } from "../items/append.ts";
import { denies } from "../items/lints.ts";
import { implFor, selfTypeText } from "../items/impl_header.ts";
import { implsOf, type NewMember, Takeovers } from "./takeover.ts";

export type Field = ast.RecordField | ast.TupleField;

/** An inherent function, to be added. */
export interface Method extends NewMember {
  /** From `fn` or its qualifiers on. */
  readonly text: CodePart;
  /** One sentence, which is written only where the crate demands documentation. */
  readonly summary: string;
  /** The field or variant whose `cfg` it needs. */
  readonly subject?: SyntaxNode;
  /** The default is the type's. */
  readonly visibility?: string;
}

export class TargetType {
  readonly to: Destination;
  readonly type: Ty;
  readonly takeovers: Takeovers;

  /** Refuses a type that no `impl` can name in every configuration. */
  static of(cx: AssistContext, node: ast.Adt | undefined): TargetType | undefined {
    const name = node?.name()?.firstToken();
    if (!node || !name || cx.hasErrors(node)) return undefined;
    if (node.genericParamList()?.genericParams().some((param) => param.attrs().length > 0)) {
      refuse("a generic parameter of the type has an attribute");
    }
    // An attribute macro puts another item in the place of the written one.
    const item = cx.semantics.mentionsAt(name)[0]?.definition;
    if (!(item instanceof Item) || !isAdt(item) || !isEnabled(item)) refuse("the type is not part of this build");
    return new TargetType(cx, node, item);
  }

  private constructor(readonly cx: AssistContext, readonly node: ast.Adt, readonly item: Item) {
    this.to = { site: item };
    this.type = types.typeOfItem(item);
    this.takeovers = new Takeovers(cx.semantics, item);
  }

  /** A reference to a field of it may be unaligned, which is an error. */
  get isPacked(): boolean {
    return this.node.attrs().some((attr) => /\brepr\s*\([^\]]*\bpacked\b/.test(attr.text));
  }

  typeOf(field: Field): Ty {
    const node = field.type();
    const type = node ? typeOfSyntax(this.cx.semantics, node) : types.UNKNOWN;
    const own = field.kind === Kind.RECORD_FIELD ? field.name()?.identifier() : String(indexOf(field));
    const [item] = this.item.kind === "enum" ? [] : member(this.item, own ?? "");
    return item ? types.normalize(types.typeOfItem(item), this.item) : type;
  }

  implements(path: string, type: Ty = this.type): types.Verdict {
    const trait = knownItem(this.item.crate, path);
    return trait ? types.implementsTrait(type, trait, [], this.item) : "unknown";
  }

  /** A field cannot be moved out of a value that has a destructor. */
  get hasDestructor(): boolean {
    const drop = knownItem(this.item.crate, "core::ops::Drop");
    return implsOf(this.item).some((impl) => types.implTrait(impl)?.item === drop);
  }

  /** The path to an item of the standard library. */
  known(path: string, namespace?: "value" | "macro"): string {
    return knownPath(path, this.to, namespace) ?? refuse(`\`${path}\` cannot be named here`);
  }

  /** `base`, or a name like it that is a binding rather than a constant in a pattern. */
  bindingName(base: string, taken: ReadonlySet<string> = new Set()): string {
    return escapeName(unusedName(base, (name) => taken.has(name) || isConstantName(name, this.item)), this.cx.edition);
  }

  private names: Set<string> | undefined = undefined;

  /** Whether it has a variant or an inherent member of this name, in any configuration. */
  has(name: string): boolean {
    if (!this.names) {
      const inactive = declaredItems(this.item.holder!)
        .filter((item) => item.kind === "impl" && item.has(Flag.Inactive) && item.name === this.item.name);
      const impls = [...implsOf(this.item), ...inactive].filter((impl) => !impl.entry.path);
      const holders = this.item.kind === "enum" ? [this.item, ...impls] : impls;
      this.names = new Set(
        holders.flatMap((holder) => [...declaredItems(holder), ...members(holder)]).map((it) => it.name),
      );
      // An impl in the body of a function is in no index.
      for (const impl of this.cx.tree.root.descendants(ast.Impl)) {
        if (impl.parent?.kind !== Kind.STMT_LIST || impl.forToken()) continue;
        const item = this.cx.semantics.itemOf(impl);
        if (item && types.implSelfType(item).head === this.type.head) {
          for (const it of members(item)) this.names.add(it.name);
        }
      }
    }
    return this.names.has(name);
  }

  /** Refuses unless the type can have a new inherent member of this name. */
  requireFree(added: NewMember): void {
    if (this.has(added.name)) refuse(`\`${this.item.name}\` already has a member \`${added.name}\``);
    this.takeovers.check(added);
  }

  /** Puts methods at the end of a fitting impl, or in a new one. */
  addMethods(edit: EditBuilder, methods: readonly Method[]): void {
    for (const method of methods) this.takeovers.checkThoroughly(method);
    const own = this.node.visibility();
    const text = joined(
      methods.map(({ text, summary, subject, visibility = own ? `${own} ` : "" }) => {
        const lines = [
          ...visibility === "pub " && denies(this.cx, this.item, "missing_docs") ? [`/// ${summary}`] : [],
          ...subject ? cfgAttributesOf(subject) : [],
          ...denies(this.cx, this.item, "dead_code", "unused") ? ["#[allow(dead_code)]"] : [],
        ];
        return code`${joined(lines.map((line) => code`${line}\n`), "")}${visibility}${text}`;
      }),
      "\n\n",
    );
    const list = this.fittingImpl()?.assocItemList();
    if (list) appendMembers(edit, list, text);
    else edit.insertItemAfter(this.node, implFor(this.node, text));
  }

  /** One beside the type that is as general as the type, and spells its parameters alike. */
  private fittingImpl(): ast.Impl | undefined {
    const { node } = this;
    const squeezed = (text = "") => text.replace(/\s+/g, "");
    const generics = (owner: ast.Impl | ast.Adt) =>
      squeezed(`${owner.genericParamList()?.text.replace(/\s*=[^,<>]*/g, "")} ${owner.whereClause()?.text}`).replace(
        /,$/,
        "",
      );
    const conditions = cfgAttributesOf(node).join();
    return node.parent?.children(ast.Impl).find((impl) =>
      !impl.forToken() && squeezed(impl.selfType()?.text) === squeezed(selfTypeText(node)) &&
      generics(impl) === generics(node) && impl.attrs().join() === conditions && !this.cx.hasErrors(impl)
    );
  }
}

export function indexOf(field: ast.TupleField): number {
  return field.parent!.children(ast.TupleField).findIndex((each) => each.equals(field));
}
