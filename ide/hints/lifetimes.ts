/** Writes out the lifetimes that a function's references leave to the rules of elision. */
import { ast, Kind, type SyntaxNode } from "@ochre/syntax";
import type { HintSink } from "./hint.ts";

type Reference = ast.RefType | ast.SelfParam;

/** Function pointers and `Fn` bounds have elision of their own. */
function referencesIn(node: SyntaxNode | undefined): Reference[] {
  const found: Reference[] = [];
  node?.walk((inner) => {
    if ((ast.RefType.is(inner) || ast.SelfParam.is(inner)) && inner.ampToken()) found.push(inner);
    return inner.kind !== Kind.FN_PTR_TYPE && !inner.child(ast.ParenthesizedArgList);
  });
  return found;
}

export function elidedLifetimeHints(sink: HintSink, node: ast.Fn): void {
  const inputs = referencesIn(node.paramList());
  const outputs = referencesIn(node.retType()).filter((reference) => !reference.lifetime());
  const name = node.name();
  if (!name || (sink.options.elidedLifetimes === "nontrivial" && outputs.length === 0)) return;
  const fresh: string[] = [];
  const names = inputs.map((reference) => {
    const written = reference.lifetime()?.text;
    if (written) return written;
    const made = `'${fresh.length}`;
    fresh.push(made);
    sink.note(reference.ampToken()!.end, made, "right");
    return made;
  });
  if (inputs.length === 1 || inputs[0]?.kind === Kind.SELF_PARAM) {
    for (const reference of outputs) sink.note(reference.ampToken()!.end, names[0], "right");
  }
  if (fresh.length === 0) return;
  const list = node.genericParamList();
  if (list) sink.note(list.start + 1, fresh.join(", ") + (list.genericParams().length > 0 ? ", " : ""));
  else sink.note(name.end, `<${fresh.join(", ")}>`);
}
