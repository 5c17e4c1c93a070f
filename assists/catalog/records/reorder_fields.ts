import { members } from "@ochre/hir/internal";
import { ast, Kind, type SyntaxNode, type TextRange } from "@ochre/syntax";
import { learnsTypesFrom } from "../../analysis/inference_order.ts";
import {
  commute,
  effectsOf,
  type Flow,
  flowAt,
  needsExpectedType,
  significantTemporaries,
} from "../../analysis/mod.ts";
import { droppedLocals } from "../../analysis/patterns.ts";
import type { Assist } from "../../assist.ts";
import { extentOf } from "../../edit/blocks.ts";
import { refuse } from "../../refusal.ts";

const Record = ast.union(ast.RecordExpr, ast.RecordPat);

export const reorderFields: Assist = {
  id: "reorder_fields",
  summary:
    "Puts the fields of a record literal or pattern in the order of their declaration, when the order of their " +
    "evaluation and drop cannot be seen.",
  worksInMacros: true,
  example: {
    before: "struct Size { width: u8, height: u8 }\n\nconst CARD: Size = $0Size { height: 5, width: 9 };",
    after: "struct Size { width: u8, height: u8 }\n\nconst CARD: Size = Size { width: 9, height: 5 };",
  },
  offer(cx) {
    const node = cx.nodeAtCursor(Record);
    const list = node?.fieldList();
    const fields: (ast.RecordExprField | ast.RecordPatField)[] = list?.fields() ?? [];
    if (!node || !list || !cx.isAtHead(node, list.start) || fields.length < 2 || cx.hasErrors(node)) return;
    const flow = flowAt(cx.semantics, node);
    const variant = flow.inference.resolution(node.kind === Kind.RECORD_EXPR ? flow.expr(node) : flow.pat(node));
    const declared = variant ? members(variant.declaration).map(({ name }) => name) : [];
    const ranks = fields.map((field) => declared.indexOf(field.fieldName()?.identifier() ?? ""));
    const order = fields.map((_, index) => index).sort((a, b) => ranks[a] - ranks[b]);
    if (ranks.includes(-1) || order.every((from, to) => from === to)) return;
    const canSwap = node.kind === Kind.RECORD_EXPR ? valueSwaps(flow, node) : patternSwaps(flow, node);
    for (const [later, rank] of ranks.entries()) {
      const earlier = ranks.findIndex((other, index) => index < later && other > rank && !canSwap(index, later));
      if (earlier < 0) continue;
      refuse(`\`${declared[ranks[earlier]]}\` has to stay before \`${declared[rank]}\``);
    }
    cx.add("Reorder record fields", (edit) => {
      const textOf = ({ start, end }: TextRange) => cx.tree.text.slice(start, end);
      const trailers = fields.map(trailerOf);
      const isOneALine = trailers.every((trailer) => trailer !== undefined);
      const extents = isOneALine ? fields.map((field) => ({ start: extentOf(field).start, end: field.end })) : fields;
      for (const [to, from] of order.entries()) {
        if (to === from) continue;
        edit.replace(extents[to], textOf(extents[from]));
        if (isOneALine) edit.replace(trailers[to], textOf(trailers[from]));
      }
    }, { target: node });
  },
};

function valueSwaps(flow: Flow, node: ast.RecordExpr): (earlier: number, later: number) => boolean {
  const values = node.fieldList()?.fields().map((field) => flow.expr(field.expr() ?? field)) ?? [];
  const effects = values.map((value) => effectsOf(flow, value));
  const isGeneric = flow.typeOf(flow.expr(node)).args.length > 0;
  return (earlier, later) => {
    const [first, second] = [values[earlier], values[later]];
    // A value that is built before an early exit is dropped by it.
    const isDroppedByExit = (value: number, exit: number) =>
      effects[exit].exits.length > 0 && flow.hasSignificantDrop(flow.typeOf(values[value]));
    if (isDroppedByExit(earlier, later) || isDroppedByExit(later, earlier)) return false;
    if ([first, second].every((value) => significantTemporaries(flow, value).length > 0)) return false;
    return commute(effects[earlier], effects[later]) && !(isGeneric && needsExpectedType(flow, second)) &&
      !learnsTypesFrom(flow, second, first);
  };
}

/** Bindings are dropped in the reverse of their order. */
function patternSwaps(flow: Flow, node: ast.RecordPat): (earlier: number, later: number) => boolean {
  const drops = node.fieldList()?.fields().map((field) => droppedLocals(flow, flow.pat(field.pat() ?? field)).length) ??
    [];
  return (earlier, later) => drops[earlier] === 0 || drops[later] === 0;
}

/** What follows a field and its comma on their line, if that is at most a comment. */
function trailerOf(field: SyntaxNode): TextRange | undefined {
  const rest = /(,?)([ \t]*(?:\/\/.*?|\/\*(?:(?!\*\/).)*\*\/)?)[ \t]*\r?\n/y;
  rest.lastIndex = field.end;
  const found = rest.exec(field.tree.text);
  const start = field.end + (found?.[1].length ?? 0);
  return found ? { start, end: start + found[2].length } : undefined;
}
