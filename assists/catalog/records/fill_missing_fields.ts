import { type Expr, isVisibleFrom, type Item, localNamed, types } from "@ochre/hir/internal";
import { ast, Kind } from "@ochre/syntax";
import { type Flow, flowAt } from "../../analysis/mod.ts";
import type { Assist } from "../../assist.ts";
import { braced, extentOf } from "../../edit/blocks.ts";
import { code, type CodePart, cursor, joined } from "../../edit/code.ts";
import { escapeName, knownPath } from "../../imports/mod.ts";
import { refuse } from "../../refusal.ts";

const Record = ast.union(ast.RecordExpr, ast.RecordPat);

export const fillMissingFields: Assist = {
  id: "fill_missing_fields",
  summary: "Adds the fields that a record literal or pattern lacks. A local of a field's name and type is used for it.",
  kind: "quickfix",
  worksInMacros: true,
  example: {
    before: "struct Size { width: u8, height: u8 }\n\nfn f(width: u8) -> Size { $0Size {} }",
    after: "struct Size { width: u8, height: u8 }\n\nfn f(width: u8) -> Size { Size { width, height: ${0:todo!()} } }",
  },
  offer(cx) {
    const node = cx.nodeAtCursor(Record);
    const list = node?.fieldList();
    if (!node || !list?.rCurlyToken() || cx.hasErrors(list)) return;
    const written: (ast.RecordExprField | ast.RecordPatField)[] = list.fields();
    if (written.some((field) => field.start < cx.offset && cx.offset < field.end)) return;
    const flow = flowAt(cx.semantics, node);
    const expr = node.kind === Kind.RECORD_EXPR ? flow.expr(node) : undefined;
    const part = expr ?? flow.pat(node);
    const lack = flow.inference.diagnostics.find((each) => each.kind === "missingFields" && each.node === part);
    const site = cx.semantics.siteOf(node);
    if (lack?.kind !== "missingFields" || !site) return;
    const visible = lack.fields.filter((field) => isVisibleFrom(field, site));
    if (expr && visible.length < lack.fields.length) refuse("some of the missing fields are private");

    cx.add("Fill struct fields", (edit) => {
      const todo = `${knownPath("core::todo", { site }, "macro") ?? "todo"}!()`;
      // A pattern that bound the fields might move them, or hide a local.
      const fields: CodePart[] = visible.map((field) => {
        const name = /^\d/.test(field.name) ? field.name : escapeName(field.name, cx.edition);
        return expr && hasLocalFor(flow, expr, field, lack.variant)
          ? name
          : code`${name}: ${cursor(expr ? todo : "_")}`;
      });
      const rest = visible.length < lack.fields.length ? [".."] : [];
      const last = written.at(-1);
      const inside = list.text.slice(1, -1).trim();
      const isTall = list.text.includes("\n") || (!last && fields.length > 3);
      const tall = [...fields.map((field) => code`${field},`), ...rest];
      if (!last) {
        return edit.replace(
          list,
          isTall ? braced(inside, ...tall) : code`{ ${inside && `${inside} `}${joined([...fields, ...rest], ", ")} }`,
        );
      }
      const comma = last.nextSignificantToken()?.kind === Kind.COMMA ? last.nextSignificantToken() : undefined;
      if (!isTall) return edit.insert(last.end, code`, ${joined([...fields, ...rest], ", ")}`);
      const { end } = extentOf(comma ?? last);
      const kept = code`${last}${comma ? "" : ","}${cx.tree.text.slice(last.end, end)}`;
      edit.replace({ start: last.start, end }, joined([kept, ...tall], "\n"));
    }, { target: node.path() ?? node });
  },
};

/** Whether a local can be given to the field without being missed elsewhere. */
function hasLocalFor(flow: Flow, record: Expr, field: Item, variant: Item): boolean {
  const local = localNamed(record.locals, field.name);
  if (!local || !flow.written(local.bindings[0])) return false;
  const type = flow.inference.typeOfLocal(local);
  const wanted = types.fieldsOf(flow.typeOf(record), flow.owner, variant).find(({ item }) => item === field)?.type;
  const isRepeated = flow.ancestors(record).some(({ kind }) => ["loop", "while", "for", "closure"].includes(kind));
  const isReady = flow.siteOf(local.bindings[0]).statement?.value !== undefined ||
    flow.siteOf(local.bindings[0]).kind !== "let";
  return type === wanted && isReady && (flow.isCopy(type) || flow.usesOf(local).length === 0 && !isRepeated);
}
