import {
  childExprs,
  Flag,
  type Item,
  macroAround,
  members,
  occurrencesOf,
  searchRegions,
  selfTypeOf,
  type Ty,
  types,
  usagesOf,
} from "@ochre/hir/internal";
import {
  ast,
  indentationAt,
  Kind,
  make,
  needsParens,
  type SyntaxElement,
  type SyntaxNode,
  type SyntaxToken,
  type TextEdit,
  type TextRange,
} from "@ochre/syntax";
import {
  append,
  callsAround,
  flowAt,
  hasConditionalCode,
  isCoerced,
  replaceExpr,
  tryFlowAt,
} from "../../analysis/mod.ts";
import type { Assist } from "../../assist.ts";
import type { AssistContext } from "../../context.ts";
import { refuse } from "../../refusal.ts";

const Declaration = ast.union(ast.Struct, ast.Variant);
/** Derives whose results do not show whether fields have names. `Debug` does, and is judged by its uses. */
const BLIND_DERIVES = /^(?:Clone|Copy|Debug|Default|Eq|Hash|Ord|PartialEq|PartialOrd)$/;

export const convertTupleStructToNamedStruct: Assist = {
  id: "convert_tuple_struct_to_named_struct",
  summary: "Gives names to the fields of a tuple struct or variant, wherever it is built, matched or read. It is not " +
    "offered where a derive would make the names show, as in serialized data or printed `{:?}`.",
  example: {
    before: "struct $0Size(u32, u32);\nfn flip(size: Size) -> Size {\n    Size(size.1, size.0)\n}",
    after:
      "struct Size { field1: u32, field2: u32 }\nfn flip(size: Size) -> Size {\n    Size { field1: size.field2, field2: size.field1 }\n}",
  },
  offer(cx) {
    const node = cx.nodeAtCursor(Declaration);
    const list = ast.TupleFieldList.cast(node?.fieldList());
    const start = node?.childToken(Kind.STRUCT_KW)?.start ?? node?.name()?.start;
    if (!node || !list || start === undefined || cx.offset > list.start || cx.hasErrors(node)) return;
    const item = cx.offset >= (node.visibility()?.start ?? start) ? cx.semantics.itemOf(node) : undefined;
    if (!item || item.has(Flag.Inactive)) return;
    if (hasConditionalCode(list)) refuse("the fields depend on `cfg`");
    const isPublic = (field: ast.TupleField) =>
      (node.kind === Kind.VARIANT ? node.ancestor(ast.Enum) : field)?.visibility()?.text === "pub";
    const wantsDocs = /#!\[(?:deny|forbid)\([^)]*\bmissing_docs\b/.test(cx.textOf(item.crate.data.rootFile));
    if (wantsDocs && list.fields().some((field) => isPublic(field) && !field.text.includes("///"))) {
      refuse("the crate demands documentation for named fields");
    }
    const derives = derivesOf(node.closest(ast.Adt) ?? node);
    const edits = useEdits(cx, item, list.fields().length, derives.includes("Debug"));
    cx.add("Convert to named struct", (edit) => {
      for (const each of declarationEdits(node, list)) edit.replace(each, each.text);
      for (const [path, all] of edits) for (const each of all) edit.inFile(path).replace(each, each.text);
    }, { target: node });
  },
};

function derivesOf(adt: SyntaxNode): string[] {
  const lists = adt.attrs().flatMap(({ text }) =>
    [...text.matchAll(/\bderive\s*\(([^)]*)\)/g)].map((found) => found[1])
  );
  const names = lists.flatMap((list) => list.split(",")).map((path) => path.trim().replace(/.*::/s, "")).filter(
    Boolean,
  );
  const showing = names.find((name) => !BLIND_DERIVES.test(name));
  return showing ? refuse(`the derive \`${showing}\` may treat named fields differently`) : names;
}

function fieldName(index: number): string {
  return `field${index + 1}`;
}

function insertion(offset: number, text: string): TextEdit {
  return { start: offset, end: offset, text };
}

/** Turns the parentheses at the ends of a range into braces. */
function braceEdits(text: string, { start, end }: TextRange, before = "", after = ""): TextEdit[] {
  if (end - start === 2) return [{ start, end, text: `${before} {}${after}` }];
  return [
    {
      start,
      end: start + 1,
      text: `${before}${/\s/.test(text[start - 1]) ? "" : " "}{${/\s/.test(text[start + 1]) ? "" : " "}`,
    },
    { start: end - 1, end, text: `${/\s/.test(text[end - 2]) ? "" : " "}}${after}` },
  ];
}

function declarationEdits(node: ast.Struct | ast.Variant, list: ast.TupleFieldList): TextEdit[] {
  const { text } = node.tree;
  const end = node.childToken(Kind.SEMICOLON);
  const between = end ? text.slice(list.end, end.start).trimEnd() : "";
  const bounds = between.includes("\n") || /\/\/[^\n]*$/.test(between)
    ? `${between}\n${indentationAt(text, node.start)}`
    : between;
  const names = list.fields().map((field, index) => insertion((field.type() ?? field).start, `${fieldName(index)}: `));
  const braces = braceEdits(text, list, bounds);
  if (/\n\s*$/.test(bounds)) braces[0] = { ...braces[0], text: braces[0].text.replace(`${bounds} {`, `${bounds}{`) };
  return [...braces, ...names, ...end ? [{ start: list.end, end: end.end, text: "" }] : []];
}

function useEdits(cx: AssistContext, item: Item, count: number, isDebug: boolean): Map<string, TextEdit[]> {
  const { semantics } = cx;
  const name = `\`${item.name}\``;
  const regions = searchRegions(semantics, item);
  const edits = new Map<string, TextEdit[]>();
  const seen = new Set<string>();
  const add = (path: string, start: number, made: () => TextEdit[]) => {
    if (seen.has(`${path} ${start}`)) return;
    seen.add(`${path} ${start}`);
    for (const each of made()) append(edits, path, each);
  };
  const isCalled = (token: SyntaxToken) => token.nextSignificantToken()?.kind === Kind.L_PAREN;
  for (const { token, mentions } of occurrencesOf(semantics, item.name, regions)) {
    if (mentions.length === 0 && isCalled(token) && token.parent.kind !== Kind.NAME) {
      refuse(`${name} may be used in code that is not understood`);
    }
  }
  const selves = item.kind !== "struct" ? [] : occurrencesOf(semantics, "Self", regions, (token) => {
    return token.nextSignificantToken()?.text[0] !== ":" &&
      token.parent.parent?.parent?.parent?.kind !== Kind.PATH_TYPE;
  });
  const ownSelves = selves.flatMap((occurrence) => {
    const [mention] = occurrence.mentions;
    const self = selfTypeOf(semantics.siteOf(mention?.token ?? occurrence.token) ?? item.module);
    const type = self?.owner.kind === "impl" ? types.implSelfType(self.owner) : undefined;
    if (type?.kind !== "adt" || type.item !== item) return [];
    if (!mention && isCalled(occurrence.token)) refuse(`${name} may be used in code that is not understood`);
    return mention ? [{ ...occurrence, mention }] : [];
  });
  const usages = [...usagesOf(semantics, item, regions), ...ownSelves];
  for (const { path, start, token, mention } of usages) {
    if (mention.role === "use") add(path, start, () => constructorEdits(cx, path, token, mention.token, count));
  }
  for (const [index, field] of members(item).entries()) {
    for (const { path, start, end, token } of usagesOf(semantics, field)) {
      if (macroAround(token)) refuse(`a field of ${name} is used in the rules of a macro`);
      add(path, start, () => [{ start, end, text: fieldName(index) }]);
    }
  }
  if (item.kind === "struct") requireNoUnseenAccess(cx, item, new Set(usages.map(({ path }) => path)));
  if (isDebug) {
    requireNotPrinted(
      cx,
      item.kind === "variant" ? item.parent ?? item : item,
      new Set(usages.map(({ path }) => path)),
    );
  }
  return edits;
}

/** The edits for one mention: a call, a pattern, or the constructor as a value. A type needs none. */
function constructorEdits(
  cx: AssistContext,
  file: string,
  written: SyntaxToken,
  token: SyntaxToken,
  count: number,
): TextEdit[] {
  const { semantics } = cx;
  const path = ast.Path.cast(token.parent.parent?.parent);
  const user = path?.parent;
  if (token.parent.kind === Kind.TOKEN_TREE && written.nextSignificantToken()?.kind === Kind.L_PAREN) {
    refuse("a macro takes a use apart");
  }
  if (!ast.PathExpr.is(user) && !ast.TupleStructPat.is(user)) return [];
  if (macroAround(written)) refuse(`\`${token.text}\` is used in the rules of a macro`);
  const text = cx.textOf(file);
  const rangeOf = (element: SyntaxElement | undefined) =>
    (element && semantics.writtenRange(element)) ?? refuse(`a macro puts a use of \`${token.text}\` together`);
  const listOf = (holder: SyntaxNode) => ({
    start: rangeOf(holder.childToken(Kind.L_PAREN)).start,
    end: rangeOf(holder.childToken(Kind.R_PAREN)).end,
  });
  const labels = (parts: readonly SyntaxNode[]) => {
    const rest = parts.findIndex(({ kind }) => kind === Kind.REST_PAT);
    return parts.flatMap((part, index) => {
      const name = fieldName(rest >= 0 && index > rest ? count - (parts.length - index) : index);
      return index === rest || part.text === name ? [] : insertion(rangeOf(part).start, `${name}: `);
    });
  };
  if (ast.TupleStructPat.is(user)) {
    const parts = user.pats();
    const rest = parts.findIndex(({ kind }) => kind === Kind.REST_PAT);
    rangeOf(user);
    // In braces, `..` has to come last, and takes no comma after it.
    const isLast = rest === parts.length - 1;
    const next = rest < 0 ? undefined : isLast ? parts[rest].nextSignificantToken() : parts[rest + 1];
    const moved = rest < 0 || !next
      ? []
      : isLast
      ? (next.kind === Kind.COMMA ? [{ ...rangeOf(next), text: "" }] : [])
      : [
        { start: rangeOf(parts[rest]).start, end: rangeOf(next).start, text: "" },
        ...closingRest(parts[parts.length - 1], rangeOf),
      ];
    return [...moved, ...labels(parts), ...braceEdits(text, listOf(user))];
  }
  const call = ast.CallExpr.cast(user.parent);
  const list = call?.argList();
  if (!call || !list) {
    const flow = flowAt(semantics, user);
    const names = Array.from({ length: count }, (_, index) => fieldName(index)).join(", ");
    const { start, end } = rangeOf(user);
    const expr = flow.expr(user);
    const isArgument = ["call", "methodCall"].includes(flow.parent(expr)?.kind ?? "") || isCoerced(flow, expr);
    if (!isArgument) refuse(`\`${token.text}\` is used as a function`);
    return [replaceExpr(flow, [expr], `|${names}| ${text.slice(start, end)} { ${names} }`)];
  }
  if (hasConditionalCode(list)) refuse("the arguments depend on `cfg`");
  const whole = rangeOf(call);
  const record = make.expr`S {}`;
  const isGrouped = record !== undefined && needsParens(record, call);
  return [
    ...isGrouped ? [insertion(whole.start, "(")] : [],
    ...labels(list.args()),
    ...braceEdits(text, listOf(list), "", isGrouped ? ")" : ""),
  ];
}

function closingRest(last: SyntaxNode, rangeOf: (element: SyntaxElement) => TextRange): TextEdit[] {
  const comma = last.nextSignificantToken();
  return [comma?.kind === Kind.COMMA ? insertion(rangeOf(comma).end, " ..") : insertion(rangeOf(last).end, ", ..")];
}

/** A `.0` whose receiver has no known type may be one of the fields. */
function requireNoUnseenAccess(cx: AssistContext, struct: Item, paths: ReadonlySet<string>): void {
  for (const path of paths) {
    for (const access of cx.semantics.tree(path).root.descendants(ast.FieldExpr)) {
      const operand = /^\d/.test(access.nameRef()?.text ?? "") ? access.expr() : undefined;
      const type = operand && cx.semantics.typeOf(operand);
      if (!operand || (type && type.kind !== "unknown")) continue;
      const holder = access.ancestor(ast.Impl) ?? access.ancestor(ast.Fn);
      if (holder?.text.includes(struct.name)) {
        refuse(`a field of \`${struct.name}\` may be used in code that is not understood`);
      }
    }
  }
}

/** A derived `Debug` prints the names of fields. What goes only into the message of a panic is let pass. */
function requireNotPrinted(cx: AssistContext, adt: Item, paths: ReadonlySet<string>): void {
  const shows = (type: Ty, seen = new Set<Ty>()): boolean => {
    if (seen.has(type) || seen.size > 200) return false;
    seen.add(type);
    if (type.kind === "adt" && type.item === adt) return true;
    const isOwn = type.kind === "adt" && !type.item.crate.isLibrary;
    const variants = !isOwn ? [] : type.item.kind === "enum" ? members(type.item) : [undefined];
    const fields = variants.flatMap((variant) => types.fieldsOf(type, adt, variant).map((field) => field.type));
    return [...type.args, ...fields].some((part) => shows(part, seen));
  };
  for (const path of paths) {
    for (const fn of cx.semantics.tree(path).root.descendants(ast.Fn)) {
      const flow = /\?\}/.test(fn.text) ? tryFlowAt(cx.semantics, fn) : undefined;
      for (const format of flow?.body.exprs ?? []) {
        if (!flow || format.kind !== "formatArgs" || !flow.node(format.template).text.includes("?}")) continue;
        const isFailure = callsAround(format.file).some(({ macro }) =>
          /panic|assert|unreachable|unimplemented|todo|debug|trace/.test(macro.name)
        );
        if (!isFailure && childExprs(format).some((arg) => shows(flow.typeOf(arg)))) {
          refuse(`\`${adt.name}\` is printed with \`{:?}\`, which would show the new names`);
        }
      }
    }
  }
}
