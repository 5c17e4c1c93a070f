import { ast, Kind } from "@ochre/syntax";
import { derivesOf, knownItem, traitImpls, type Ty, types } from "@ochre/hir/internal";
import { cfgAttributesOf } from "../../analysis/mod.ts";
import type { Assist } from "../../assist.ts";
import { type Code, code, joined } from "../../edit/code.ts";
import { typeOfSyntax } from "../../imports/type_text.ts";
import { refuse } from "../../refusal.ts";
import { implFor, selfTypeText } from "../items/impl_header.ts";
import { implsOf } from "./takeover.ts";
import { type Field, TargetType } from "./target_type.ts";
import { requireSettledConversions } from "./conversions.ts";

export const generateFromImplForEnum: Assist = {
  id: "generate_from_impl_for_enum",
  summary: "Implements `From` for the one field of a variant, unless that would overlap another impl.",
  kind: "refactor",
  example: {
    before: "enum Id {\n    $0Number(u32),\n}",
    after: "enum Id {\n    Number(u32),\n}\n\n" +
      "impl From<u32> for Id {\n    fn from(value: u32) -> Self {\n        Self::Number(value)\n    }\n}",
  },
  offer(cx) {
    const node = cx.nodeAtCursor(ast.Enum);
    const variants =
      node?.variantList()?.variants().filter(({ start, end }) =>
        cx.hasSelection ? start < cx.range.end && end > cx.range.start : start <= cx.offset && cx.offset <= end
      ).filter((variant) => variant.fieldList()?.fields().length === 1) ?? [];
    const target = variants.length > 0 ? TargetType.of(cx, node) : undefined;
    if (!target) return;
    const sources: Ty[] = [];
    const impls = variants.flatMap((variant) => cx.attempt(() => implOf(target, variant, sources)) ?? []);
    if (impls.length === 0) return;
    cx.add("Generate `From` impl for this enum variant(s)", (edit) => {
      edit.insertItemAfter(target.node, joined(impls, "\n\n"));
    }, { target: variants[0] });
  },
};

/** `sources` has the types of the impls that the same action adds. */
function implOf(target: TargetType, variant: ast.Variant, sources: Ty[]): Code {
  const field: Field = variant.fieldList()!.fields()[0];
  const type = target.typeOf(field);
  if (types.hasUnknown(type)) refuse("the type of the field is not known");
  if (field.attrs().some((attr) => /^(cfg|from)/.test(attr.simpleName() ?? ""))) {
    refuse("an attribute of the field may remove it or implement `From`");
  }
  const open = types.substitute(type, []);
  const rivals = [...sources, ...existingSources(target)];
  // A projection may turn out to be any type, the enum itself too.
  const isOpen = types.containsType(type, ({ kind }) => kind === "projection");
  if (type.kind === "projection" || rivals.some((other) => isOpen || types.couldUnify(other, open))) {
    refuse("the impl would overlap another");
  }
  requireSettledConversions(target, type, rivals);
  sources.push(open);

  const written = field.type()!;
  const source = [...written.tokens()].map((token) =>
    token.kind === Kind.SELF_TYPE_KW ? selfTypeText(target.node) : token.text
  ).join("");
  const name = field.kind === Kind.RECORD_FIELD ? field.name() : undefined;
  const value = target.bindingName(name?.identifier() ?? "value");
  const fields = !name ? `(${value})` : name.text === value ? ` { ${value} }` : ` { ${name}: ${value} }`;
  const method = code`fn from(${value}: ${source}) -> Self {\n    Self::${variant.name()}${fields}\n}`;
  const attributes = cfgAttributesOf(variant).map((attr) => attr.text);
  return implFor(target.node, method, `${target.known("core::convert::From")}<${source}>`, { attributes });
}

/** The types that the enum is converted from already, with their parameters unknown. */
function existingSources({ item, node, cx, type }: TargetType): Ty[] {
  const [from, into, tryFrom] = ["From", "Into", "TryFrom"].map((name) =>
    knownItem(item.crate, `core::convert::${name}`)
  );
  if (derivesOf(item).some(({ meta, call }) => /From$/.test(meta.path) && !call)) {
    refuse("a derive may implement `From`");
  }
  const own = implsOf(item).flatMap((impl) => types.implTrait(impl) ?? [])
    .filter((trait) => trait.item === from || trait.item === tryFrom).map((trait) => trait.args[1]);
  // `From` implies `Into`, and that `TryFrom` and `TryInto`.
  const reverse = [into, knownItem(item.crate, "core::convert::TryInto")]
    .flatMap((trait) => trait ? traitImpls(item.crate, trait, undefined) : [])
    .flatMap((impl) => types.implTrait(impl) ?? []).filter(({ args }) => args[1].head === type.head).map(({ args }) =>
      args[0]
    );
  const marked = [...node.descendants(ast.union(ast.RecordField, ast.TupleField))]
    .filter((field) => field.attrs().some((attr) => attr.simpleName() === "from"))
    .flatMap((field) => field.type() ? typeOfSyntax(cx.semantics, field.type()!) : []);
  const inactive = node.parent!.children(ast.Impl).filter((impl) =>
    cfgAttributesOf(impl).length > 0 && /\bFrom\s*</.test(impl.traitType()?.text ?? "") &&
    impl.selfType()?.firstToken()?.text === item.name
  ).flatMap((impl) => impl.traitType()?.descendants(ast.TypeArg).next().value?.type() ?? [])
    .map((written) => typeOfSyntax(cx.semantics, written));
  return [...own, ...reverse, ...marked, ...inactive].map((each) => types.substitute(each, []));
}
