/** Macros that cannot be found, and calls that do not expand. */
import {
  builtinName,
  callOf,
  callRange,
  derivesOf,
  expand,
  expansionOfCall,
  isCertainlyMissingMacro,
  type Item,
  type MacroCall,
  pathOfMeta,
  syntaxOf,
} from "@ochre/hir/internal";
import type { ast, SyntaxNode, TextRange } from "@ochre/syntax";
import type { Report } from "./diagnostic.ts";

function reportAtCall(report: Report, call: MacroCall, message: string, part?: TextRange): void {
  const { file, start, end } = report.semantics.macros.shown({ ...callRange(call), ...part });
  report.add({ path: file.source.path, start, end }, "macro-error", message);
}

export function reportLimit(report: Report, call: MacroCall, reason: string): void {
  reportAtCall(report, call, `macro expansion was stopped: ${reason}`);
}

/** Gives the call, if its expansion is fit to be checked in turn. */
export function checkCall(report: Report, node: ast.MacroCall, site: Item): MacroCall | undefined {
  const call = callOf(site);
  const { path } = site.entry;
  if (!call) {
    const name = node.path()?.segment() ?? node;
    const message = `unresolved macro \`${path?.segments.join("::")}!\``;
    if (path && isCertainlyMissingMacro(site, path)) {
      report.shown(name, "unresolved-macro-call", message, { assists: ["auto_import", "qualify_path"] });
    }
    return undefined;
  }
  // The stand-in `std` only sketches its own macros, but the compiler's are whole.
  const isWhole = !call.macro.crate.data.incomplete || builtinName(call.macro) !== undefined;
  const isSure = isWhole && !site.crate.data.incomplete;
  if (builtinName(call.macro) === "include") {
    if (isSure && !expansionOfCall(site) && /^.\s*"/.test(node.tokenTree()?.text ?? "")) {
      reportAtCall(report, call, "cannot read the included file");
    }
    return undefined;
  }
  const { error, tree } = syntaxOf(call).expansion!;
  if (error?.kind === "limit") reportLimit(report, call, error.message);
  else if (error && isSure && error.kind !== "unavailable" && node.tree.parseErrors.length === 0) {
    reportAtCall(
      report,
      call,
      error.message,
      error.argument === undefined ? undefined : argumentRange(report, node, error.argument),
    );
  } else if (!error && tree.parseErrors.length > 0 && node.tree.parseErrors.length === 0) {
    const [{ range, message }] = tree.parseErrors;
    const near = report.semantics.treeOf(call).tokenAt(Math.max(0, range.end - 1));
    if (near && isSure) report.written(near, "syntax-error", `in this macro call: ${message}`);
  }
  return error || tree.parseErrors.length > 0 ? undefined : call;
}

function argumentRange(report: Report, node: ast.MacroCall, index: number): TextRange | undefined {
  const source = report.semantics.placeOf(node)?.source;
  const group = node.tokenTree();
  const ranges = source && group && expand.tokenRanges(source, group);
  const range = ranges && index < ranges.length ? ranges.range(index) : undefined;
  return range && range.start < range.end ? range : undefined;
}

export function checkDerives(report: Report, node: SyntaxNode, item: Item): void {
  for (const { attribute, meta, call } of derivesOf(item)) {
    if (call || meta.path === "" || !isCertainlyMissingMacro(item, pathOfMeta(item, attribute, meta))) continue;
    const written = expand.attributeNodes(node)[attribute.index];
    const range = expand.tokenRanges(report.semantics.placeOf(node)!.source, written).spanRange(meta);
    const details = { assists: ["auto_import", "qualify_path"] };
    report.written(written, "unresolved-macro-call", `unresolved derive macro \`${meta.path}\``, details, range);
  }
}
