/** The parameters of the call, generic list, record or tuple that the cursor is in, and which one it is at. */
import { ast, Kind, type SyntaxNode, type SyntaxToken, type TextRange } from "@ochre/syntax";
import { Item, itemSyntax, recordTarget, type Semantics, type Ty, types } from "@ochre/hir/internal";
import { calleeOf } from "../render/callee.ts";
import { parsedCopy } from "../render/counterpart.ts";
import { keywordsOf, resultText } from "../render/declaration.ts";
import { documentationOf } from "../render/documentation.ts";
import { functionSummary } from "../render/function_summary.ts";
import { paramListText, paramTexts } from "../render/generics.ts";

/** One signature, as a line of text. */
export interface SignatureHelp {
  /** The whole signature. */
  readonly label: string;
  /** Where each parameter is in the label. */
  readonly parameters: readonly TextRange[];
  /** The parameter at the cursor, unless the cursor is past them all. */
  readonly active: number | undefined;
  /** The docs of what is called, as Markdown. */
  readonly documentation: string | undefined;
}

interface Parts {
  readonly before: string;
  readonly params: readonly string[];
  readonly after: string;
  readonly active: number | undefined;
  readonly item: Item | undefined;
}

/** The signature that applies at an offset. */
export function signatureHelp(semantics: Semantics, path: string, offset: number): SignatureHelp | undefined {
  const left = offset > 0 ? semantics.tree(path).tokenAt(offset - 1) : undefined;
  const written = left?.isTrivia ? left.previousSignificantToken() : left;
  if (!written) return undefined;
  const copy = parsedCopy(semantics, written);
  // A macro may drop the comma after its last argument, or there may be no list within its arguments.
  const parts = partsAround(semantics, copy, offset) ??
    (copy.tree === written.tree ? undefined : partsAround(semantics, written, offset));
  if (!parts) return undefined;
  const { before, params, after, active, item } = parts;
  let start = before.length;
  const parameters = params.map((param) => {
    const range = { start, end: start + param.length };
    start = range.end + ", ".length;
    return range;
  });
  return {
    label: before + params.join(", ") + after,
    parameters,
    active: active !== undefined && active >= 0 && active < params.length ? active : undefined,
    documentation: item && documentationOf(item, item.crate, false),
  };
}

const CLOSERS: ReadonlySet<Kind> = new Set([Kind.R_PAREN, Kind.R_ANGLE, Kind.R_CURLY]);

/** `token` is the last one before the cursor. */
function partsAround(semantics: Semantics, token: SyntaxToken, offset: number): Parts | undefined {
  for (const node of token.ancestors()) {
    if (CLOSERS.has(token.kind) && token.parent.equals(node)) continue;
    const position = () => commasBefore(node, token);
    // Within the lines of a closure's body, the call around it is no longer what is being written.
    if (node.kind === Kind.STMT_LIST || node.kind === Kind.MATCH_ARM_LIST) {
      if (semantics.writtenRange(node) && node.text.includes("\n")) return undefined;
    }
    let parts: Parts | undefined;
    if (ast.ArgList.is(node)) return callParts(semantics, node.parent as ast.CallExpr, position());
    else if (ast.GenericArgList.is(node)) parts = genericParts(semantics, node, position());
    else if (ast.RecordExprFieldList.is(node) || ast.RecordPatFieldList.is(node)) {
      parts = recordParts(semantics, node, position());
    } else if (ast.TupleStructPat.is(node) || ast.TuplePat.is(node) || ast.TupleExpr.is(node)) {
      if (token.start >= (node.lParenToken()?.start ?? offset)) parts = tupleParts(semantics, node, position());
    }
    if (parts) return parts;
  }
}

function commasBefore(list: SyntaxNode, token: SyntaxToken): number {
  return list.childrenWithTokens().filter((child) => child.kind === Kind.COMMA && child.start <= token.start).length;
}

function constructorName(item: Item): string {
  return item.kind === "variant" ? `enum ${item.parent!.name}::${item.name}` : `${item.kind} ${item.name}`;
}

function callParts(semantics: Semantics, call: ast.CallExpr | ast.MethodCallExpr, active: number): Parts | undefined {
  const callee = calleeOf(semantics, call);
  const signature = callee?.signature();
  if (!callee || !signature) return undefined;
  const { item } = callee;
  const summary = item?.kind === "function" ? functionSummary(item) : undefined;
  const firstWritten = call.kind === Kind.METHOD_CALL_EXPR ? 1 : 0;
  const params = callee.params.map(({ pattern }, position) => {
    const type = signature.params[position] ?? types.UNKNOWN;
    // Until an argument is written, its type may be open, and then the declared one says more.
    const declared = types.hasUnknown(type) && item
      ? types.signatureOf(item).params[position + firstWritten]
      : undefined;
    return `${pattern && `${pattern}: `}${shown(declared ?? type)}`;
  });
  const result = signature.result === types.UNIT ? "" : ` -> ${shown(signature.result)}`;
  if (!item) {
    const head = callee.type?.kind === "fnPointer" ? "fn" : /Fn\w*/.exec(shown(callee.type!))?.[0] ?? "Fn";
    return { before: `${head === "fn" ? head : `impl ${head}`}(`, params, after: `)${result}`, active, item };
  }
  const node = ast.Fn.cast(itemSyntax(item)?.node);
  if (!summary || !node) return { before: `${constructorName(item)}(`, params, after: ")", active, item };
  const self = call.kind === Kind.METHOD_CALL_EXPR ? `${summary.self}${params.length > 0 ? ", " : ""}` : "";
  const keywords = keywordsOf(node, false).replace("const ", "");
  const isDeclared = node.asyncToken() || types.hasUnknown(signature.result);
  const after = `)${isDeclared ? resultText(node) : result}`;
  return { before: `${keywords} ${item.name}${paramListText(node, true)}(${self}`, params, after, active, item };
}

function shown(type: Ty): string {
  return types.displayType(type).replaceAll("{unknown}", "_");
}

function genericParts(semantics: Semantics, list: ast.GenericArgList, position: number): Parts | undefined {
  const name = list.parent?.child(ast.NameRef)?.firstToken();
  const named = name && semantics.mentionsAt(name)[0]?.definition;
  const item = named instanceof Item ? named.kind === "variant" ? named.parent : named : undefined;
  const node = item && itemSyntax(item)?.node;
  const params = node ? paramTexts(node, true) : [];
  if (!item || !node || params.length === 0) return undefined;
  const lifetimes = params.filter((param) => param.startsWith("'")).length;
  const active = list.genericArgs()[0]?.kind === Kind.LIFETIME_ARG ? position : position + lifetimes;
  return { before: `${keywordsOf(node, false).split(" ").at(-1)} ${item.name}<`, params, after: ">", active, item };
}

function recordParts(
  semantics: Semantics,
  list: ast.RecordExprFieldList | ast.RecordPatFieldList,
  position: number,
): Parts | undefined {
  const record = list.parent as ast.RecordExpr | ast.RecordPat;
  const item = recordTarget(semantics, record);
  const fields = item && fieldsAt(semantics, record, item);
  if (!item || !fields) return undefined;
  // The fields that are written come first, in the order written.
  const written = list.fields().map((field) => field.fieldName()?.identifier());
  const rank = (name: string) => written.includes(name) ? written.indexOf(name) : written.length;
  const params = fields.toSorted((a, b) => rank(a.name) - rank(b.name))
    .map(({ name, type }) => `${name}: ${shown(type)}`);
  return { before: `${constructorName(item)} { `, params, after: " }", active: position, item };
}

function fieldsAt(
  semantics: Semantics,
  node: SyntaxNode,
  variant?: Item,
): readonly { name: string; type: Ty }[] | undefined {
  const owner = semantics.ownerOf(node);
  const type = types.stripReferences(semantics.typeOf(node) ?? types.UNKNOWN);
  return owner && types.fieldsOf(type.kind === "unknown" && variant ? types.typeOfItem(variant) : type, owner, variant);
}

function tupleParts(
  semantics: Semantics,
  node: ast.TupleStructPat | ast.TuplePat | ast.TupleExpr,
  position: number,
): Parts | undefined {
  const pat = node.kind === Kind.TUPLE_STRUCT_PAT ? semantics.patOf(node) : undefined;
  const item = pat && semantics.inferenceAt(node)?.resolution(pat)?.item;
  const params = fieldsAt(semantics, node, item)?.map(({ type }) => shown(type));
  if (!params?.length || (node.kind === Kind.TUPLE_EXPR && position >= params.length)) return undefined;
  // After a `..`, the elements count from the end.
  const elements = node.children(ast.Pat);
  const rest = elements.findIndex(({ kind }) => kind === Kind.REST_PAT);
  const active = rest >= 0 && position > rest ? params.length - Math.max(1, elements.length - position) : position;
  return { before: `${item ? constructorName(item) : ""}(`, params, after: ")", active, item };
}
