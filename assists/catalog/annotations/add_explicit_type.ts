import { type Expr, types } from "@ochre/hir/internal";
import { ast, Kind } from "@ochre/syntax";
import { calleeOf, commentsIn, type Flow, flowAt, holdsReference, isSettled } from "../../analysis/mod.ts";
import type { Assist } from "../../assist.ts";
import { refuse } from "../../refusal.ts";
import { writtenType } from "./written_type.ts";

const Declaration = ast.union(ast.LetStmt, ast.Param);

export const addExplicitType: Assist = {
  id: "add_explicit_type",
  summary: "Writes the inferred type of a `let` or of a closure's parameter, or fills in each `_` of the one it has.",
  worksInMacros: true,
  example: {
    before: 'fn f() {\n    let $0pair = (1u8, "a");\n}',
    after: 'fn f() {\n    let pair: (u8, &str) = (1u8, "a");\n}',
  },
  offer(cx) {
    const node = cx.nodeAtCursor(Declaration);
    const [written, annotation] = [node?.pat(), node?.type()];
    if (!node || !written || !cx.isAtHead(node, (annotation ?? written).end) || cx.hasErrors(node)) return;
    if (node.kind === Kind.PARAM && node.parent?.parent?.kind !== Kind.CLOSURE_EXPR) return;
    if (annotation && (annotation.descendants(ast.InferType).next().done || commentsIn(annotation).length > 0)) return;
    const flow = flowAt(cx.semantics, node);
    const pat = flow.pat(written);
    const { holder, value } = flow.siteOf(pat);
    if (!holder) return;
    const type = flow.inference.typeOfPat(pat);
    // What later code decides is known only if all of that code is.
    if (!flow.inference.isCertain && !(value && isSettled(flow, value))) {
      refuse("the type depends on code that is not understood");
    }
    if (holder.kind === "closure" && holdsReference(type) && !hasExpectedSignature(flow, holder)) {
      refuse("the annotation would make the closure generic over a lifetime");
    }
    const text = writtenType(flow, type, node, value);
    if (text === annotation?.text) return;
    cx.add(`Insert explicit type \`${text}\``, (edit) => {
      if (annotation) edit.replaceSpaced(annotation, text);
      else edit.insert(written.end, cx.tree.text[written.end] === "=" ? `: ${text} ` : `: ${text}`);
    }, { target: written });
  },
};

/** Whether a closure is given straight to a function that says how it will be called. */
function hasExpectedSignature(flow: Flow, closure: Expr): boolean {
  const call = flow.parent(closure);
  const callee = call && calleeOf(flow, call);
  const param = callee && types.signatureOf(callee.declaration).params[callee.args.indexOf(closure)];
  return !!param && types.callableSignature(param, callee.declaration) !== undefined;
}
