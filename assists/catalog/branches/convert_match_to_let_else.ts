import type { BindPat, Expr } from "@ochre/hir/internal";
import { ast, Kind, make, type TextEdit } from "@ochre/syntax";
import { commentsOutside, diverges, extendedBy, type Flow, freshNames, needsExpectedType } from "../../analysis/mod.ts";
import {
  bindsAnything,
  droppedLocals,
  ignoresTemporaries,
  isBelowReference,
  lingering,
  localsOf,
  mayOverlap,
} from "../../analysis/patterns.ts";
import type { Assist } from "../../assist.ts";
import { asStatements, below, braced, commentLines, lines, plainBlock, textOf } from "../../edit/blocks.ts";
import { code } from "../../edit/code.ts";
import { fitted, withoutParens } from "../../edit/fit.ts";
import { editedText } from "../../imports/mod.ts";
import { refuse } from "../../refusal.ts";
import { lostComments, readMatch, type WrittenArm } from "./arms.ts";

export const convertMatchToLetElse: Assist = {
  id: "convert_match_to_let_else",
  summary:
    "Turns a `let` of a `match` into a `let ... else`, when one arm hands on what it binds and the other leaves.",
  worksInMacros: true,
  example: {
    before:
      "fn f(a: Option<u8>) {\n    let $0size = match a {\n        Some(it) => it,\n        None => return,\n    };\n}",
    after: "fn f(a: Option<u8>) {\n    let Some(size) = a else { return };\n}",
  },
  offer(cx) {
    const statement = cx.nodeAtCursor(ast.LetStmt);
    const [target, node] = [statement?.pat(), ast.MatchExpr.cast(statement?.initializer())];
    if (!statement || !target || !node || !cx.isAtHead(statement, node.start + "match".length)) return;
    if (node.matchArmList()?.arms().length !== 2 || node.attrs().length > 0 || cx.hasErrors(statement)) return;
    const match = readMatch(cx, node);
    const { flow, expr, arms } = match;
    const leaving = arms.findLast((arm) => diverges(flow, arm.body));
    const giving = arms.find((arm) => arm !== leaving);
    const given = giving && handedOn(flow, giving);
    if (!leaving || !giving || !given) return;
    if (arms.some((arm) => arm.guard)) refuse("a `let ... else` cannot have a guard");
    if (bindsAnything(flow, leaving.pat)) refuse("an `else` cannot bind the names that the other arm needs");
    if (leaving === arms[0] && mayOverlap(flow, leaving.pat, giving.pat)) refuse("the arms overlap");
    if (lingering(flow, expr.value, giving.pat).otherwise && !ignoresTemporaries(flow, leaving.body)) {
      refuse("a temporary would be dropped before the `else`");
    }
    if (
      extendedBy(flow, { pat: giving.pat, value: expr.value }).some((it) => flow.hasSignificantDrop(flow.typeOf(it)))
    ) {
      refuse("a temporary would live to the end of the block");
    }
    const unused = localsOf(flow, giving.pat).filter((local) => !given.some((binding) => binding.local === local));
    if (unused.some((local) => droppedLocals(flow, giving.pat).includes(local))) {
      refuse("a value would be dropped later");
    }
    const targets = given.length === 1 ? [target] : ast.TuplePat.cast(target)?.pats() ?? [];
    const isInOrder = droppedLocals(flow, giving.pat).length < 2 ||
      given.every((binding, index) => index === 0 || binding.id > given[index - 1].id);
    const isDirect = !statement.type() && targets.length === given.length && isInOrder &&
      !needsExpectedType(flow, expr) && given.every((binding, index) => canTakeOver(flow, binding, targets[index]));
    if (!isDirect && statement.attrs().length > 0) refuse("the `let` has attributes");

    cx.add("Convert match to let-else", (edit) => {
      const fresh = freshNames(cx.semantics, statement, { start: statement.end, end: statement.parent?.end ?? 0 });
      const own = ast.IdentPat.cast(target)?.name()?.text;
      const names = given.map(({ local }) => given.length === 1 && own ? own : fresh(local.name));
      const edits = [
        ...given.flatMap(({ local }, index) =>
          local.bindings.map((binding) => rebinding(flow, binding, isDirect ? targets[index] : names[index]))
        ),
        ...unused.flatMap((local) => local.bindings.map((binding) => rebinding(flow, binding, undefined))),
      ];
      const pattern = editedText(giving.patNode, edits);
      const scrutinee = withoutParens(match.scrutinee);
      const [first, second, others] = lostComments(match, [scrutinee, giving.patNode, leaving.bodyNode]);
      const [inside, above] = leaving === arms[0] ? [first, second] : [second, first];
      const body = asStatements(leaving.bodyNode);
      const otherwise = inside.length === 0 && plainBlock(leaving.bodyNode)
        ? textOf(leaving.bodyNode)
        : inside.length === 0 && !body.includes("\n")
        ? `{ ${body} }`
        : braced(...commentLines(inside), body);
      const grouped = make.pat`${pattern}`?.kind === Kind.OR_PAT ? `(${pattern})` : pattern;
      const head = code`let ${grouped} = ${fitted(scrutinee, "let _ = $ else {};")} else ${otherwise};`;
      const start = statement.letToken()?.start ?? statement.start;
      const declared = cx.excerpt({ start, end: node.start });
      const rest = isDirect ? undefined : `${declared}${names.length === 1 ? names[0] : `(${names.join(", ")})`};`;
      const lead = commentsOutside(statement, [target, node]).filter((it) =>
        it.start > (isDirect ? start : node.start)
      );
      edit.replace({ start, end: statement.end }, below([...lead, ...others, ...above], lines([head, rest])));
    });
  },
};

/** The bindings that are an arm's whole value, alone or as a tuple. */
function handedOn(flow: Flow, { pat, body }: WrittenArm): BindPat[] | undefined {
  let value: Expr = body;
  while (value.kind === "block" && !value.modifier && value.statements.length === 0 && value.tail) value = value.tail;
  const parts = value.kind === "tuple" && value.elements.length > 1 ? value.elements : [value];
  const locals = new Set(parts.flatMap((part) => part.kind === "local" ? part.local : []));
  const bindings = [...locals].map((local) => flow.bindingsIn(pat).find((binding) => binding.local === local));
  const isWritten = flow.bindingsIn(pat).every(({ file }) => file === flow.owner.file);
  return isWritten && locals.size === parts.length && bindings.every((it) => it !== undefined) ? bindings : undefined;
}

/** Whether the `let`'s pattern means the same in the place of a binding. A `mut` there would undo a default `ref`. */
function canTakeOver(flow: Flow, binding: BindPat, target: ast.Pat): boolean {
  const pat = flow.pat(target);
  const isMoved = flow.inference.bindingMode(binding) === "move";
  const isName = (part: typeof pat) => part.kind === "bind" && !part.byRef && !part.inner;
  if (pat.kind === "bind") return isName(pat) && (!pat.mutable || isMoved && !isBelowReference(flow, binding));
  return isMoved && !binding.inner && !isBelowReference(flow, binding) && pat.kind === "tuple" &&
    pat.elements.every(isName);
}

/** Gives a binding a name, puts a pattern in its place, or with neither takes it out. */
function rebinding(flow: Flow, binding: BindPat, target: ast.Pat | string | undefined): TextEdit {
  const node = flow.node(binding);
  const name = node.child(ast.Name) ?? node;
  const field = ast.RecordPatField.is(node.parent) && !node.parent.nameRef() ? name.text : undefined;
  const mode = binding.byRef ? node.text.slice(0, name.start - node.start) : "";
  const text = target ? `${mode}${target}` : binding.inner ? "" : "_";
  const end = !target && binding.inner ? node.child(ast.Pat)?.start ?? name.end : name.end;
  const needsField = field !== undefined && text.split(" ").at(-1) !== field;
  return { start: node.start, end, text: needsField ? `${field}: ${text}` : text };
}
