import { ast, Kind, type SyntaxNode, type SyntaxToken } from "@ochre/syntax";
import {
  EXPANDED,
  Flag,
  type GenericParam,
  isAdt,
  type Item,
  lookup,
  member,
  reaches,
  rootModule,
  segmentMeanings,
  type Ty,
  types,
} from "@ochre/hir/internal";
import { cfgAttributesOf, tryFlowAt } from "../../analysis/mod.ts";
import type { Assist } from "../../assist.ts";
import type { AssistContext } from "../../context.ts";
import type { EditBuilder } from "../../edit/builder.ts";
import { code, type CodePart, cursor } from "../../edit/code.ts";
import { nameConflict } from "../../imports/conflicts.ts";
import { conditionsAround } from "../../imports/insert.ts";
import { knownPath, typeSource } from "../../imports/mod.ts";
import { syntaxOfScope } from "../../imports/reach.ts";
import { refuse } from "../../refusal.ts";
import { implFor } from "../items/impl_header.ts";
import { type Call, declarationsOf, type Home, paramsOf, signatureFor } from "./call_signature.ts";
import { implsOf, Takeovers } from "./takeover.ts";
import { appendMembers } from "../items/append.ts";
import { denies } from "../items/lints.ts";

export const generateFunction: Assist = {
  id: "generate_function",
  summary: "Adds the function or method that a call needs, in the module or type that the call names, with the " +
    "visibility that it needs.",
  kind: "refactor",
  example: {
    before: "fn due(cents: u64) -> bool {\n    $0exceeds(cents, true)\n}",
    after: "fn due(cents: u64) -> bool {\n    exceeds(cents, true)\n}\n\n" +
      "fn exceeds(cents: u64, arg: bool) -> bool {\n    ${0:todo!()}\n}",
  },
  offer(cx) {
    const inner = cx.nodeAtCursor(ast.union(ast.PathExpr, ast.MethodCallExpr, ast.ArgList, ast.TokenTree));
    const token = ast.PathExpr.is(inner)
      ? inner.path()?.segment()?.nameRef()?.firstToken()
      : ast.MethodCallExpr.is(inner)
      ? inner.nameRef()?.firstToken()
      : ast.TokenTree.is(inner)
      ? cx.tokenAtCursor(Kind.IDENT)
      : undefined;
    if (token?.kind !== Kind.IDENT || /^\p{Lu}/u.test(token.text)) return;
    const found = cx.semantics.descend(token).values().map((copy) => missingCall(cx, copy)).find((it) =>
      it !== undefined
    );
    if (!found) return;
    const { call, holder } = found;
    const places = !holder
      ? placesNear(cx, token, call)
      : "entry" in holder
      ? [placeInModule(cx, holder, call)]
      : placesInType(cx, token, holder, call);
    const drafts = places.map((place) => ({ place, signature: signatureFor(call, place) }));
    const { place, signature } = drafts.find((draft) => draft.signature.isExact) ?? drafts[0];
    const { holes } = signature;
    const remark = holes === 0 ? "" : ` (${holes} ${holes === 1 ? "type" : "types"} to name by hand)`;
    cx.add(`Generate ${call.name} ${call.hasSelf ? "method" : "function"}${remark}`, (edit) => {
      const { site } = place.to;
      const caller = call.flow.owner;
      const visibility = site.crate !== caller.crate ? "pub " : reaches(site.module, caller) ? "" : "pub(crate) ";
      const lines = [
        ...visibility === "pub " && denies(cx, site, "missing_docs") ? ["/// To be written."] : [],
        ...place.conditions ?? [],
        ...call.args.length > 0 && denies(cx, site, "unused_variables", "unused") ? ["#[allow(unused_variables)]"] : [],
      ];
      const body = cursor(`${knownPath("core::todo", place.to, "macro") ?? "todo"}!()`);
      place.insert(
        edit,
        code`${lines.map((line) => `${line}\n`).join("")}${visibility}${signature.text} {\n    ${body}\n}`,
      );
    }, { target: token });
  },
};

interface Place extends Home {
  /** The caller's `cfg` attributes, which the types in the signature may depend on. */
  readonly conditions?: readonly string[];
  insert(edit: EditBuilder, text: CodePart): void;
}

const NONE: ReadonlySet<GenericParam> = new Set();

/** `holder` is the module or the type that the call names. */
function missingCall(cx: AssistContext, name: SyntaxToken): { call: Call; holder?: Item | Ty } | undefined {
  const { semantics } = cx;
  const segment = ast.PathSegment.cast(name.parent.parent);
  const path = ast.Path.cast(segment?.parent);
  if (segment && segmentMeanings(semantics, segment).length > 0) return undefined;
  const node = ast.MethodCallExpr.cast(name.parent.parent) ??
    ast.CallExpr.cast(ast.PathExpr.cast(path?.parent)?.parent);
  const expr = node && semantics.exprOf(node);
  const flow = expr && tryFlowAt(semantics, node);
  if (!flow || (expr.kind !== "call" && expr.kind !== "methodCall")) return undefined;
  const given = (segment ?? node).child(ast.GenericArgList)?.genericArgs() ?? [];
  const call = { flow, expr, name: name.text.replace("r#", ""), args: expr.args, hasSelf: !segment, given };
  if (expr.kind === "methodCall") {
    if (flow.inference.resolution(expr)) return undefined;
    const holder = types.autoderef(flow.typeOf(expr.receiver), flow.owner)
      .find((step) => step.kind === "adt" && !step.item.crate.isLibrary);
    return holder && { call, holder };
  }
  if (expr.callee.kind !== "path") return undefined;
  const lowered = expr.callee.path;
  const qualifier = path?.qualifier()?.segment();
  if (!qualifier) return segment?.colon2Token() ? undefined : { call };
  const [named] = segmentMeanings(semantics, qualifier);
  if (named?.kind === "module") {
    return lookup(named, call.name, "value", EXPANDED) ? undefined : { call, holder: named };
  }
  const holder = types.typeOfPathPrefix(lowered, lowered.segments.length - 1, flow.owner);
  return holder.kind === "adt" && !holder.item.crate.isLibrary ? { call, holder } : undefined;
}

/** Beside the caller, or else in the caller's block, whose own types cannot be named from outside. */
function placesNear(cx: AssistContext, token: SyntaxToken, call: Call): Place[] {
  const chain = [...token.ancestors()];
  const top = chain.find(({ parent }) => parent?.kind === Kind.SOURCE_FILE || parent?.kind === Kind.ITEM_LIST);
  const statement = chain.find(({ parent }) => parent?.kind === Kind.STMT_LIST);
  const { scope } = call.expr;
  if (!top || cx.semantics.siteOf(token)?.module !== scope.module) refuse("a macro moves the call to another module");
  requireFree(cx, scope.module, call);
  const beside: Place = {
    to: { site: scope.module },
    inherited: NONE,
    conditions: conditionsAround(token, top.parent),
    insert: (edit, text) => edit.insertItemAfter(top, text),
  };
  const block = cx.semantics.siteOf(token)?.scope;
  if (!statement || block?.kind !== "block") return [beside];
  return [beside, { to: { site: block }, inherited: NONE, insert: (edit, text) => edit.insertBefore(statement, text) }];
}

function requireFree(cx: AssistContext, module: Item, call: Call, visibility = module): void {
  const conflict = nameConflict(cx.semantics, module, call.name, [{ namespace: "value", target: undefined }], {
    visibility,
  });
  if (conflict) refuse(conflict);
}

function pathOf(cx: AssistContext, node: SyntaxNode | undefined, what: string): string {
  const file = node && cx.semantics.fileOf(node);
  if (file?.kind !== "file") refuse(`\`${what}\` is made by a macro`);
  if (file.source.isLibrary) refuse(`\`${what}\` belongs to a library`);
  return file.source.path;
}

function placeInModule(cx: AssistContext, module: Item, call: Call): Place {
  const node = syntaxOfScope(cx.semantics, module);
  const path = pathOf(cx, node, module.name);
  const isHere = reaches(module, call.flow.owner);
  requireFree(cx, module, call, isHere ? module : rootModule(module.crate));
  const insert = (edit: EditBuilder, text: CodePart) => {
    const list = module.has(Flag.HasBody) ? node!.child(ast.ItemList) : undefined;
    if (list) return appendMembers(edit.inFile(path), list, text);
    const old = node!.tree.text;
    const end = old.trimEnd().length;
    edit.inFile(path).insert(end, code`${end === 0 ? "" : "\n\n"}${text}${end === old.length ? "\n" : ""}`);
  };
  return { to: { site: module }, inherited: NONE, insert };
}

function placesInType(cx: AssistContext, token: SyntaxToken, type: Ty, call: Call): Place[] {
  const { semantics } = cx;
  const { flow } = call;
  const adt = type.head.item!;
  if (!isAdt(adt)) refuse("the type cannot have methods");
  const impls = implsOf(adt).filter((impl) => !impl.entry.path);
  if (impls.some((impl) => member(impl, call.name).length > 0)) {
    refuse(`\`${adt.name}\` has a \`${call.name}\` already`);
  }
  new Takeovers(semantics, adt).check(call);

  const caller = flow.owner;
  const callerNode = token.closest(ast.Fn);
  if (
    caller.parent && impls.includes(caller.parent) && types.implSelfType(caller.parent) === type &&
    callerNode?.parent?.kind === Kind.ASSOC_ITEM_LIST
  ) {
    const inherited = new Set(types.genericParams(caller.parent));
    const conditions = cfgAttributesOf(callerNode).map((attr) => attr.text);
    const insert = (edit: EditBuilder, text: CodePart) => edit.insertItemAfter(callerNode, text);
    return [{ to: { site: caller.parent }, inherited, self: type, conditions, insert }];
  }

  const node = ast.Adt.cast(semantics.nodeOfItem(adt));
  const path = pathOf(cx, node, adt.name);
  const mentioned = paramsOf(caller, [type]);
  const to = { site: adt.parent!.scope };
  if (type.args.length > 0 && !types.hasUnknown(type)) {
    // The impl is for the type as the caller knows it, so that the arguments can mention the same parameters.
    const written = typeSource(type, { ...to, taken: new Set(mentioned.map(({ name }) => name)) }, { owner: caller });
    if (!written) refuse(`the arguments of \`${adt.name}\` cannot be named beside it`);
    const generics = declarationsOf(flow, mentioned, to);
    const header = `${cfgAttributesOf(node!).map((attr) => `${attr}\n`).join("")}impl${
      generics.length > 0 ? `<${generics.join(", ")}>` : ""
    } ${written}`;
    const insert = (edit: EditBuilder, text: CodePart) =>
      edit.inFile(path).insertItemAfter(node!, code`${header} {\n    ${text}\n}`);
    return [{ to, inherited: new Set(mentioned), self: type, insert }];
  }
  const expected = flow.inference.expectedType(call.expr);
  if (type.args.length > 0 && !call.hasSelf && (expected?.head !== type.head || types.hasUnknown(expected))) {
    refuse(`the call does not show the generic arguments of \`${adt.name}\``);
  }
  const plain = node!.genericParamList()
    ? undefined
    : node!.parent!.children(ast.Impl).find((impl) =>
      !impl.forToken() && impl.selfType()?.text === node!.name()?.text && impl.attrs().length === 0
    )?.assocItemList();
  const insert = (edit: EditBuilder, text: CodePart) => {
    if (plain) appendMembers(edit.inFile(path), plain, text);
    else edit.inFile(path).insertItemAfter(node!, implFor(node!, text));
  };
  return [{
    to: { site: adt },
    inherited: NONE,
    self: type.args.length > 0 && !call.hasSelf ? expected : type,
    insert,
  }];
}
