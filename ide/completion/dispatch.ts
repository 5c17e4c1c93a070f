/** Tells from the syntax around the word what sort of thing goes there. */
import { ast, Kind, type SyntaxNode } from "@ochre/syntax";
import { completeAttribute, completeAttributeArgument, inAttribute } from "./attributes.ts";
import type { Context } from "./context.ts";
import { completeExpression } from "./expressions.ts";
import { completeItem, completeModuleName, completeTraitMember, completeVisibility } from "./items.ts";
import { completeLifetime } from "./lifetimes.ts";
import { completeMember } from "./members.ts";
import { completeParameter, completeReceiver } from "./parameters.ts";
import { completePattern } from "./patterns.ts";
import { completeRecordField } from "./records.ts";
import { completeString } from "./strings.ts";
import { completeType } from "./types.ts";
import { completeUnparsed } from "./unparsed.ts";
import { completeExternCrate, completeUse } from "./uses.ts";

export function dispatch(context: Context): void {
  const { token, written } = context;
  const { parent } = token;
  if (written.kind === Kind.STRING) return completeString(context);
  if (token.kind === Kind.LIFETIME_IDENT) return completeLifetime(context);
  if (token.kind === Kind.DOT) return completeMember(context, parent);
  if (token.kind !== Kind.IDENT) return;
  const isArgument = written.parent.kind === Kind.TOKEN_TREE && parent.kind !== Kind.NAME_REF;
  if (isArgument && inAttribute(context).ancestor(ast.Attr)) {
    return completeAttributeArgument(context);
  }
  if (parent.kind === Kind.TOKEN_TREE) return completeUnparsed(context);
  const holder = parent.parent;
  if (!holder) return;
  if (parent.kind === Kind.NAME_REF) return reference(context, holder);
  if (parent.kind === Kind.NAME) return declaration(context, holder);
  if (parent.kind === Kind.ERROR) return stray(context, holder);
}

function reference(context: Context, holder: SyntaxNode): void {
  switch (holder.kind) {
    case Kind.FIELD_EXPR:
    case Kind.METHOD_CALL_EXPR:
      return completeMember(context, holder);
    case Kind.RECORD_EXPR_FIELD:
    case Kind.RECORD_PAT_FIELD:
      return completeRecordField(context, holder);
    case Kind.EXTERN_CRATE:
      return completeExternCrate(context);
    case Kind.PATH_SEGMENT:
      return ast.Path.is(holder.parent) ? path(context, holder.parent) : undefined;
  }
}

function path(context: Context, path: ast.Path): void {
  const user = path.topPath().parent;
  switch (user?.kind) {
    case Kind.USE_TREE:
      return completeUse(context, path, user as ast.UseTree);
    case Kind.META:
      return completeAttribute(context, path);
    case Kind.VISIBILITY:
      return completeVisibility(context, path);
    case Kind.PATH_TYPE:
      return completeType(context, path);
    case Kind.PATH_PAT:
    case Kind.TUPLE_STRUCT_PAT:
    case Kind.RECORD_PAT:
      return completePattern(context, user, path);
    case Kind.MACRO_CALL:
      if (user.parent?.kind === Kind.MACRO_TYPE) return completeType(context, path);
      if (user.parent?.kind === Kind.MACRO_PAT) return completePattern(context, user.parent, path);
      return user.parent?.kind === Kind.MACRO_EXPR
        ? completeExpression(context, path)
        : completeItem(context, user, path);
    default: {
      const field = ast.RecordExprField.cast(user?.parent);
      if (field && !field.nameRef() && path.singleName()) return completeRecordField(context, field);
      return completeExpression(context, path);
    }
  }
}

function declaration(context: Context, holder: SyntaxNode): void {
  switch (holder.kind) {
    case Kind.IDENT_PAT: {
      const outer = holder.parent;
      if (ast.RecordPatField.is(outer) && !outer.nameRef()) return completeRecordField(context, outer);
      if (ast.Param.is(outer)) completeParameter(context, outer);
      else if (ast.RefPat.is(outer) && ast.Param.is(outer.parent)) {
        completeReceiver(context, outer.parent, outer.mutToken() ? ["self"] : ["self", "mut self"]);
      }
      return completePattern(context, holder, undefined);
    }
    case Kind.MODULE:
      return completeModuleName(context, holder as ast.Module);
    case Kind.FN:
    case Kind.CONST:
    case Kind.TYPE_ALIAS:
      return completeTraitMember(context, holder);
    case Kind.RECORD_FIELD:
      return holder.child(ast.Visibility) ? undefined : completeVisibility(context, undefined);
  }
}

/** A word that the parser could make nothing of. */
function stray(context: Context, holder: SyntaxNode): void {
  switch (holder.kind) {
    case Kind.VISIBILITY:
      return ["crate", "super", "self", "in"].forEach((word) => context.keyword(word));
    case Kind.FN:
    case Kind.STRUCT:
    case Kind.ENUM:
    case Kind.TRAIT:
    case Kind.IMPL:
      return context.keyword("where", "where $0");
    case Kind.SOURCE_FILE:
    case Kind.ITEM_LIST:
    case Kind.ASSOC_ITEM_LIST:
    case Kind.EXTERN_ITEM_LIST:
    case Kind.MACRO_ITEMS:
    case Kind.STMT_LIST:
      return completeItem(context, context.token.parent, undefined);
    default:
      return context.written.parent.kind === Kind.TOKEN_TREE ? completeUnparsed(context) : undefined;
  }
}
