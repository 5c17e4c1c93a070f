/** What can start an item: keywords, macros, snippets, a trait's missing members, and the names of module files. */
import { memberSource, missingMembers } from "@ochre/assists/internal";
import { childFolder, childModules, EXPANDED, fileNameOf, type Item, member, traitOfImpl } from "@ochre/hir/internal";
import { isIdentifier } from "@ochre/lexer";
import { ast, Kind, type SyntaxNode } from "@ochre/syntax";
import { isOffered } from "./availability.ts";
import type { Context } from "./context.ts";
import { customOffers } from "./custom_snippets.ts";
import { macroOffer, nameOffer } from "./definitions.ts";
import { isQualified, type Name, namesAfter, namesHere, offerAll, offerPathKeywords } from "./names.ts";
import { Score } from "./ranking.ts";
import { escapeSnippet } from "./snippet.ts";

type Container = "module" | "block" | "impl" | "trait" | "traitImpl" | "extern";

const BLOCK = "{\n\t$0\n}";
const QUALIFIER = /^(?:pub|unsafe|async|const|extern|safe|default)$/;
const TEST = "#[test]\nfn ${1:feature}() {\n\t$0\n}";
const TEST_MODULE = "#[cfg(test)]\nmod tests {\n\tuse super::*;\n\n\t#[test]\n\tfn ${1:test_name}() {\n\t\t$0\n\t}\n}";

/** `node` is what the parser has made of the word so far. */
export function completeItem(context: Context, node: SyntaxNode, path: ast.Path | undefined): void {
  const present = ({ name, namespace, target }: Name) =>
    namespace === "macro"
      ? macroOffer(context, name, target)
      : target.kind === "module"
      ? { ...nameOffer(context, name, target), score: -3 }
      : undefined;
  if (isQualified(path)) return offerAll(context, namesAfter(context, path), present);
  const container = containerOf(node.parent);
  const qualifiers = qualifiersBefore(context);
  offerItemKeywords(context, container, qualifiers);
  if (qualifiers.size > 0) return;
  if (container === "traitImpl") offerMissingMembers(context, node.parent?.parent as ast.Impl, undefined);
  offerAll(context, namesHere(context), present);
  offerPathKeywords(context);
}

function containerOf(list: SyntaxNode | undefined): Container {
  if (list?.kind === Kind.STMT_LIST) return "block";
  if (list?.kind === Kind.EXTERN_ITEM_LIST) return "extern";
  if (list?.kind !== Kind.ASSOC_ITEM_LIST) return "module";
  const owner = list.parent;
  return !ast.Impl.is(owner) ? "trait" : owner.forToken() ? "traitImpl" : "impl";
}

/** The words such as `pub` and `unsafe` that are written already. */
function qualifiersBefore({ token }: Context): Set<string> {
  const words = new Set<string>();
  for (let each = token.previousSignificantToken(); each; each = each.previousSignificantToken()) {
    if (each.ancestor(ast.Visibility)) words.add("pub");
    else if (QUALIFIER.test(each.text)) words.add(each.text);
    else if (each.parent.kind !== Kind.ABI) break;
  }
  return words;
}

export function offerItemKeywords(context: Context, container: Container, qualifiers: ReadonlySet<string>): void {
  const isFree = container === "module" || container === "block";
  const add = (word: string, rest = "$0") => qualifiers.has(word) || context.keyword(word, `${word} ${rest}`);
  if (qualifiers.size === 0 && container !== "block" && container !== "trait" && container !== "traitImpl") {
    completeVisibility(context, undefined);
  }
  add("fn", container === "extern" ? "$1($2);" : `$1($2) ${BLOCK}`);
  add("unsafe");
  if (container === "extern") return void add("static", "$1: $2;");
  add("async");
  if (isFree && !qualifiers.has("async") && !qualifiers.has("extern") && !qualifiers.has("const")) {
    add("trait", `$1 ${BLOCK}`);
    add("extern");
    if (!qualifiers.has("pub")) add("impl", `$1 ${BLOCK}`);
    if (!qualifiers.has("pub")) context.keyword("impl for", `impl $1 for $2 ${BLOCK}`);
  }
  if ([...qualifiers].some((word) => word !== "pub")) return;
  add("const");
  if (container !== "impl") add("type");
  if (!isFree) return;
  for (const word of ["struct", "mod", "static"]) add(word);
  for (const word of ["enum", "union"]) add(word, `$1 ${BLOCK}`);
  add("use", "$0;");
  if (qualifiers.size > 0) return;
  context.add({ label: "macro_rules", kind: "snippet", snippet: "macro_rules! $1 {\n\t($2) => {\n\t\t$0\n\t};\n}" });
  for (const offer of customOffers(context, "item")) context.add(offer);
  if (container === "block") return;
  context.add({ label: "tfn", kind: "snippet", description: "Test function", snippet: TEST });
  context.add({ label: "tmod", kind: "snippet", description: "Test module", snippet: TEST_MODULE });
}

/** The forms of `pub`, or with a `path` the modules that `pub(in ..)` could name. */
export function completeVisibility(context: Context, path: ast.Path | undefined): void {
  if (!path) return ["pub", "pub(crate)", "pub(super)"].forEach((word) => context.keyword(word, `${word} $0`));
  if (!isQualified(path)) return ["crate", "super", "self"].forEach((word) => context.keyword(word));
  const around = new Set<unknown>();
  for (let outer: Item | undefined = context.site; outer; outer = outer.parent) around.add(outer);
  const names = namesAfter(context, path).filter(({ target }) => around.has(target));
  offerAll(context, names, ({ name, target }) => nameOffer(context, name, target));
}

/** The name after `fn`, `const` or `type` in the impl of a trait. */
export function completeTraitMember(context: Context, node: SyntaxNode): void {
  const isBare = !node.child(ast.ParamList) && !node.childToken(Kind.COLON) && !node.childToken(Kind.EQ);
  if (isBare && containerOf(node.parent) === "traitImpl") {
    offerMissingMembers(context, node.parent?.parent as ast.Impl, node);
  }
}

const MEMBER_KINDS = { function: Kind.FN, const: Kind.CONST, typeAlias: Kind.TYPE_ALIAS } as Record<string, Kind>;

/** `begun` is the member whose keyword is written already. */
function offerMissingMembers(context: Context, impl: ast.Impl, begun: SyntaxNode | undefined): void {
  const { semantics, word } = context;
  const missing = missingMembers(semantics, impl);
  const first = begun?.childrenWithTokens().find((child) => child.isToken && !child.isTrivia);
  const start = first ? semantics.writtenRange(first)?.start : word.range.start;
  if (!missing || start === undefined) return;
  // The name that is typed in full is taken for the member itself.
  const trait = traitOfImpl(semantics.itemOf(impl)!);
  const typed = begun && trait ? member(trait, context.token.text) : [];
  for (const item of new Set([...missing.required, ...typed, ...missing.provided])) {
    const isRequired = missing.required.includes(item);
    if ((begun && begun.kind !== MEMBER_KINDS[item.kind]) || !(isRequired || isOffered(item, context.site))) continue;
    const source = memberSource(semantics, impl, item);
    if (!source) continue;
    const header = escapeSnippet(source.header).replaceAll("\n    ", "\n\t");
    const isFunction = item.kind === "function";
    const label = `${isFunction ? "fn" : item.kind === "const" ? "const" : "type"} ${item.name}`;
    context.add({
      ...nameOffer(context, item.name, item),
      label,
      filterText: begun ? item.name : label,
      suffix: isFunction ? "(..)" : " =",
      snippet: isFunction
        ? `${header}${header.includes("\nwhere") ? "\n" : " "}{\n\t\${0:todo!()}\n}`
        : `${header} = $0${escapeSnippet(source.suffix)};`,
      edits: begun ? [{ start, end: word.range.start, text: "" }] : [],
      score: isRequired ? Score.SameType : Score.FittingType,
    });
  }
}

/** The files beside a module that no `mod` declares yet. */
export function completeModuleName(context: Context, node: ast.Module): void {
  const { host } = context.semantics.database;
  const own = context.semantics.itemOf(node);
  const parent = own?.parent;
  if (node.itemList() || parent?.kind !== "module") return;
  const folder = childFolder(parent);
  const declared = new Set(childModules(parent, EXPANDED).filter((child) => child !== own).map(({ name }) => name));
  for (const entry of host.listFolder?.(folder) ?? []) {
    const name = entry.replace(/\.rs$/, "");
    const isModule = name === entry
      ? host.listFolder?.(`${folder}/${entry}`).includes("mod.rs")
      : entry !== fileNameOf(context.word.path);
    if (!isModule || declared.has(name) || !isIdentifier(name) || /^(?:mod|lib|main)$/.test(name)) continue;
    const label = context.escape(name);
    context.add({ label, kind: "module", plain: context.following.startsWith(";") ? label : `${label};` });
  }
}
