import { ast, Kind, type SyntaxToken } from "@ochre/syntax";
import {
  builtinName,
  derivesOf,
  Item,
  knownItem,
  members,
  searchRegions,
  type Ty,
  types,
  usagesOf,
} from "@ochre/hir/internal";
import type { Assist } from "../../assist.ts";
import type { EditBuilder } from "../../edit/builder.ts";
import { typeOfSyntax } from "../../imports/type_text.ts";
import { refuse } from "../../refusal.ts";
import { implFor } from "../items/impl_header.ts";
import { DerivedMembers } from "./derived_members.ts";
import { TargetType } from "./target_type.ts";

const TRAITS: ReadonlyMap<string, string> = new Map([
  ["Clone", "clone"],
  ["Copy", "marker"],
  ["Debug", "fmt"],
  ["Default", "default"],
  ["Eq", "cmp"],
  ["Hash", "hash"],
  ["Ord", "cmp"],
  ["PartialEq", "cmp"],
  ["PartialOrd", "cmp"],
]);

export const replaceDeriveWithManualImpl: Assist = {
  id: "replace_derive_with_manual_impl",
  summary: "Replaces one of the standard derives by an impl that does the same.",
  kind: "refactor",
  example: {
    before: "#[derive(Clone, $0Default)]\nstruct Count(u8);",
    after: "#[derive(Clone)]\nstruct Count(u8);\n\n" +
      "impl Default for Count {\n    $0fn default() -> Self {\n        Self(Default::default())\n    }\n}",
  },
  offer(cx) {
    const token = cx.tokenAtCursor(Kind.IDENT);
    const attr = token?.parent.kind === Kind.TOKEN_TREE ? ast.Attr.cast(token.parent.parent?.parent) : undefined;
    const target = attr?.simpleName() === "derive" ? TargetType.of(cx, ast.Adt.cast(attr.parent)) : undefined;
    if (!token || !attr || !target) return;
    const entry = entryAround(token);
    const macro = cx.semantics.mentionsAt(entry[entry.length - 1])[0]?.definition;
    const name = macro instanceof Item ? builtinName(macro) : undefined;
    if (!name || !TRAITS.has(name)) refuse("only the standard derives can be written out so that they do the same");
    const trait = target.known(`core::${TRAITS.get(name)}::${name}`);
    const isCopy = derivesOf(target.item).some(({ call }) => call && builtinName(call.macro) === "Copy");
    const body = new DerivedMembers(target, trait, isCopy).of(name);
    if (name === "Copy") requirePlainClones(target);
    if (name === "PartialEq") requireNoConstantPatterns(target);
    if (name === "Default" && target.node.text.match(/cfg_attr\s*\([^\]]*\bdefault\b/)) {
      refuse("`#[default]` depends on `cfg`");
    }

    cx.add(`Convert to manual \`impl ${entry.join("")} for ${target.node.name()}\``, (edit) => {
      removeEntry(edit, attr, entry);
      const isEnumDefault = name === "Default" && target.node.kind === Kind.ENUM;
      for (const variant of isEnumDefault ? target.node.descendants(ast.Variant) : []) {
        for (const mark of variant.attrs()) if (mark.simpleName() === "default") edit.deleteLines(mark);
      }
      const needsCopy = name !== "Copy" && name !== "Default" &&
        (target.isPacked || target.node.kind === Kind.UNION && name === "Clone");
      const bound = isEnumDefault ? undefined : needsCopy ? `${trait} + ${target.known("core::marker::Copy")}` : trait;
      const predicates = bound ? projectionsIn(target.node).map((text) => `${text}: ${bound}`) : [];
      edit.insertItemAfter(target.node, implFor(target.node, body, trait, { bound, predicates }));
    }, { target: token });
  },
};

/** The tokens of one path in the list of a derive. */
function entryAround(token: SyntaxToken): SyntaxToken[] {
  const tokens = [...token.parent.tokens()].slice(1, -1).filter((each) => !each.isTrivia);
  const commas = tokens.filter(({ kind }) => kind === Kind.COMMA);
  const start = commas.findLast((comma) => comma.end <= token.start)?.end ?? 0;
  const end = commas.find((comma) => comma.start >= token.end)?.start ?? Infinity;
  return tokens.filter((each) => each.start >= start && each.end <= end);
}

function removeEntry(edit: EditBuilder, attr: ast.Attr, entry: readonly SyntaxToken[]): void {
  const [first, last] = [entry[0], entry[entry.length - 1]];
  const [before, after] = [first.previousSignificantToken()!, last.nextSignificantToken()!];
  const isOnly = before.kind !== Kind.COMMA &&
    (after.kind !== Kind.COMMA || after.nextSignificantToken()?.kind === Kind.R_PAREN);
  const isPlain = (start: number, end: number) => !attr.tree.text.slice(start, end).includes("/");
  if (isOnly && isPlain(attr.start, attr.end)) edit.deleteLines(attr);
  else if (after.kind === Kind.COMMA && isPlain(last.end, after.start)) {
    edit.deleteLines({ start: first.start, end: after.end });
  } else if (after.kind !== Kind.COMMA && !isOnly && isPlain(before.start, first.start)) {
    edit.delete({ start: before.start, end: last.end });
  } else {
    edit.delete({ start: first.start, end: last.end });
    if (after.kind === Kind.COMMA) edit.delete(after);
  }
}

/** A derive also bounds each `T::Name` that a field mentions. */
function projectionsIn(adt: ast.Adt): string[] {
  const params = adt.genericParamList()?.children(ast.TypeParam).map((param) => param.name()?.text) ?? [];
  const found = [...adt.descendants(ast.FieldList)].flatMap((list) => [...list.descendants(ast.PathType)])
    .filter((type) => type.path()?.qualifier() && params.includes(type.firstToken()?.text));
  return [...new Set(found.map((type) => type.text))];
}

/** A constant can be a pattern only if all the types in it derive `PartialEq`. */
function requireNoConstantPatterns({ cx: { semantics }, item }: TargetType): void {
  const holds = (type: Ty, seen: Set<Item>): boolean =>
    types.containsType(type, (part) => {
      if (part.kind !== "adt" || seen.has(part.item)) return false;
      seen.add(part.item);
      if (part.item === item) return true;
      const parts = part.item.crate.isLibrary ? [] : members(part.item);
      return parts.flatMap((each) => each.kind === "variant" ? members(each) : each).some((field) =>
        holds(types.typeOfItem(field), seen)
      );
    });
  for (const { file } of searchRegions(semantics, item)) {
    if (!/\bconst\s+\w+\s*:/.test(file.source.text() ?? "")) continue;
    for (const node of semantics.treeOf(file).root.descendants(ast.Const)) {
      const written = node.type();
      const constant = written && holds(typeOfSyntax(semantics, written), new Set())
        ? semantics.itemOf(node)
        : undefined;
      const isPattern = (token: SyntaxToken) =>
        token.parent.parent?.kind === Kind.IDENT_PAT ||
        token.closest(ast.Path)?.topPath().parent?.kind === Kind.PATH_PAT;
      if (constant && usagesOf(semantics, constant).some(({ mention }) => isPattern(mention.token))) {
        refuse(`\`${constant.name}\` is used as a pattern, which needs a derived \`PartialEq\``);
      }
    }
  }
}

/** Beside a derived `Copy`, a derived `Clone` copies the value. Without it, it clones each field. */
function requirePlainClones({ item, node }: TargetType): void {
  const clone = knownItem(item.crate, "core::clone::Clone");
  const isDerived = derivesOf(item).some(({ call }) => call && builtinName(call.macro) === "Clone");
  if (!clone || !isDerived || node.genericParamList()?.child(ast.TypeParam)) return;
  const isOwn = (type: Ty) => {
    const impl = type.kind === "adt" ? types.findImpl(type, clone, [], item) : undefined;
    return impl?.file?.kind === "file" && !impl.crate.isLibrary;
  };
  for (const field of members(item).flatMap((each) => each.kind === "variant" ? members(each) : each)) {
    if (types.containsType(types.typeOfItem(field), isOwn)) {
      refuse("the derived `Clone` would begin to call that of a field");
    }
  }
}
