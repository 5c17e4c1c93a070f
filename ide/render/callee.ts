/** What a call calls, with the parameters that its written arguments go to. */
import { ast, Kind, type SyntaxNode } from "@ochre/syntax";
import { type Expr, type Inference, type Item, type Semantics, type Ty, types } from "@ochre/hir/internal";
import { functionSummary } from "./function_summary.ts";
import { oneLine } from "./one_line.ts";

export interface CalleeParam {
  /** Set where the pattern is a plain name. */
  readonly name: string | undefined;
  /** The pattern, or nothing for a parameter that has none. */
  readonly pattern: string;
  /** The name that declares it. */
  declaration(): SyntaxNode | undefined;
}

export interface Callee {
  /** A function, or a tuple struct or variant. A closure or pointer has none. */
  readonly item: Item | undefined;
  /** Without the receiver of a method call. */
  readonly params: readonly CalleeParam[];
  /** The type of what is called. */
  readonly type: Ty | undefined;
  /** The types of `params` and of the result at this call. */
  signature(): { readonly params: readonly Ty[]; readonly result: Ty } | undefined;
}

const UNNAMED: CalleeParam = { name: undefined, pattern: "", declaration: () => undefined };

export function calleeOf(semantics: Semantics, node: ast.CallExpr | ast.MethodCallExpr): Callee | undefined {
  const call = semantics.exprOf(node);
  const inference = call && semantics.inferenceAt(node);
  if (!call || !inference) return undefined;
  const { owner } = inference.body;
  if (call.kind === "methodCall") {
    const resolution = inference.resolution(call);
    if (!resolution) return undefined;
    const signature = () => {
      const { params, result } = types.signatureOf(resolution.declaration);
      const here = (type: Ty) => types.normalize(types.substitute(type, resolution.args), owner);
      return { params: params.slice(1).map(here), result: here(result) };
    };
    const item = resolution.declaration;
    return { item, params: functionParams(semantics, item, false), type: undefined, signature };
  }
  if (call.kind !== "call") return undefined;
  const type = types.stripReferences(inference.typeOf(call.callee));
  const signature = () => types.callableSignature(type, owner);
  const item = type.kind === "fnItem" ? type.item : undefined;
  const params = item?.kind === "function"
    ? functionParams(semantics, item, true)
    : type.kind === "closure" && type.item === owner
    ? closureParams(semantics, inference, type.expr)
    : signature()?.params.map(() => UNNAMED);
  return params && { item, params, type, signature };
}

function functionParams(semantics: Semantics, item: Item, withSelf: boolean): CalleeParam[] {
  const { self, params } = functionSummary(item);
  const list = () => ast.Fn.cast(semantics.nodeOfItem(item))?.paramList();
  const own = params.map(({ name, pattern }, position): CalleeParam => ({
    name,
    pattern,
    declaration: () => list()?.params()[position]?.pat()?.child(ast.Name),
  }));
  if (!self || !withSelf) return own;
  return [{ name: "self", pattern: "self", declaration: () => list()?.selfParam()?.name() }, ...own];
}

function closureParams(semantics: Semantics, { body }: Inference, closure: Extract<Expr, { kind: "closure" }>) {
  return closure.params.map(({ pat }): CalleeParam => {
    const node = semantics.nodeOf(body.owner, pat);
    const name = node.kind === Kind.IDENT_PAT ? node.child(ast.Name) : undefined;
    return { name: name?.text, pattern: name?.text ?? oneLine(node), declaration: () => name };
  });
}
