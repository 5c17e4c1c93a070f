/** What a `_` in the type of a `let` or a closure's parameter was inferred to be. */
import { ast, Kind, type SyntaxNode } from "@ochre/syntax";
import { segmentMeanings, type Semantics, type Ty } from "@ochre/hir/internal";

/** The type that a part of a written annotation stands for, found by walking the inferred type alongside it. */
export function inferredType(semantics: Semantics, node: SyntaxNode): Ty | undefined {
  const outer = node.parent;
  if (!outer) return undefined;
  if (ast.LetStmt.is(outer) || ast.Param.is(outer)) {
    const written = outer.pat();
    const pat = written && semantics.patOf(written);
    return pat && semantics.inferenceAt(outer)?.typeOfPat(pat);
  }
  switch (outer.kind) {
    case Kind.CAST_EXPR:
      return semantics.typeOf(outer);
    case Kind.PAREN_TYPE:
      return inferredType(semantics, outer);
    case Kind.REF_TYPE:
    case Kind.PTR_TYPE:
    case Kind.SLICE_TYPE:
    case Kind.ARRAY_TYPE:
    case Kind.TUPLE_TYPE:
      return inferredType(semantics, outer)?.args[outer.children(ast.Type).findIndex((each) => each.equals(node))];
    case Kind.TYPE_ARG:
      return argumentType(semantics, outer);
    default:
      return undefined;
  }
}

function argumentType(semantics: Semantics, argument: SyntaxNode): Ty | undefined {
  const list = ast.GenericArgList.cast(argument.parent);
  const written = list?.genericArgs().filter(({ kind }) => kind !== Kind.LIFETIME_ARG) ?? [];
  const position = written.findIndex((each) => each.equals(argument));
  const user = list?.parent;
  if (ast.MethodCallExpr.is(user)) {
    const call = semantics.exprOf(user);
    const args = call && semantics.inferenceAt(user)?.resolution(call)?.args;
    return args?.[args.length - written.length + position];
  }
  const holder = user?.parent?.parent;
  if (!ast.PathSegment.is(user) || holder?.kind !== Kind.PATH_TYPE) return undefined;
  const type = inferredType(semantics, holder);
  // An alias may hand its arguments on in any order.
  return type?.kind === "adt" && segmentMeanings(semantics, user)[0] === type.item ? type.args[position] : undefined;
}
