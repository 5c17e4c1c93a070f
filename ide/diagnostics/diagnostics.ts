/** Walks a file, and the expansions that hold its code, and runs each check on the nodes that it is about. */
import { assistsAt } from "@ochre/assists";
import {
  attributeExpansion,
  checkCancelled,
  expand,
  ExpansionBudget,
  hasUnexpandedAttribute,
  isCompiled,
  isDetached,
  type Item,
  itemKindOf,
  type MacroCall,
  ownsBody,
  type Place,
  type Semantics,
} from "@ochre/hir/internal";
import { ast, Kind, type SyntaxNode } from "@ochre/syntax";
import { type Diagnostic, plainFix, Report } from "./diagnostic.ts";
import { checkFormatArgs } from "./format_args.ts";
import { checkCall, checkDerives, reportLimit } from "./macros.ts";
import { checkExternCrate, checkModule, reportUnlinked } from "./modules.ts";
import { checkImport, checkLifetime, checkPath } from "./names.ts";
import { excuseTestCode } from "./other_configuration.ts";
import { checkBody, checkImpl } from "./types.ts";

/** The mistakes in a file, by position. A library's file, or one that is not compiled, is checked for syntax alone. */
export function diagnostics(semantics: Semantics, path: string): Diagnostic[] {
  const report = new Report(
    semantics,
    path,
    (offset, ids) =>
      assistsAt(semantics, path, { start: offset, end: offset }, ids).map((action) => ({
        ...action,
        kind: "quickfix",
      })),
  );
  const tree = semantics.tree(path);
  for (const { message, range, related, fix } of tree.errors) {
    const fixes = () =>
      fix ? [plainFix("fix_syntax", fix.title, range, { edited: [{ path, edits: [fix.edit] }] })] : [];
    report.add({ path, ...range }, "syntax-error", message, { related, fixes });
  }
  const file = semantics.database.file(path).isLibrary ? undefined : semantics.view(path);
  if (file && isDetached(file)) reportUnlinked(report, file);
  else if (file && file.fragment === "items") {
    if (isCompiled(file)) new Walk(report).file(semantics.treeOf(file).root);
    else {
      const message = "this file is inactive due to a #[cfg] directive";
      report.add({ path, start: 0, end: tree.text.length }, "inactive-code", message, {
        severity: "hint",
        isInactive: true,
      });
    }
  }
  return excuseTestCode(semantics, path, report.diagnostics).sort((a, b) => a.range.start - b.range.start);
}

const CHECKED = ast.union(ast.Path, ast.UseTree, ast.Lifetime, ast.FormatArgsExpr);

/** So many bodies are checked at a time, so that those of a huge file are not all held at once. */
const BATCH = 1000;

class Walk {
  private readonly budget = new ExpansionBudget();
  /** They are checked last, since a body reaches into expansions that a budget may turn out to forbid. */
  private readonly owners: Item[] = [];

  constructor(private readonly report: Report) {}

  file(root: SyntaxNode): void {
    this.finish(this.tree(root));
  }

  /** Checks the expansions of some written calls, and then the bodies that have been met. */
  private finish(calls: readonly MacroCall[]): void {
    const { report, budget } = this;
    for (const outermost of calls) {
      const before = report.diagnostics.length;
      for (const pending = [outermost]; pending.length > 0;) {
        const call = pending.pop()!;
        if (!budget.admits(call, call === outermost)) {
          report.diagnostics.length = before;
          reportLimit(report, outermost, budget.exceeded!);
          break;
        }
        for (const inner of this.tree(report.semantics.treeOf(call).root).reverse()) pending.push(inner);
      }
    }
    for (const owner of this.owners.splice(0)) checkBody(report, owner);
    report.semantics.database.trimBodies();
  }

  /** Checks one tree, and gives the calls in it that expanded well. */
  private tree(root: SyntaxNode): MacroCall[] {
    checkCancelled();
    const calls: MacroCall[] = [];
    const { tree } = root;
    const { green, text } = tree;
    const top = this.report.semantics.placeOf(root)!;
    for (let index = 0; index < green.count;) {
      const kind = green.kind(index);
      if (kind === Kind.FN && this.owners.length >= BATCH && top.file.kind === "file") this.finish(calls.splice(0));
      let goesIn = kind !== Kind.TOKEN_TREE && kind !== Kind.ATTR && kind !== Kind.ERROR;
      if (goesIn && !green.isToken(index)) {
        const first = text[green.start(index)];
        if (index > 0 && (first === "#" || first === "/") && this.isInactive(top, tree.nodeAt(index))) goesIn = false;
        else if (itemKindOf(kind) && kind !== Kind.STMT_LIST) goesIn = this.item(tree.nodeAt(index), calls);
        else if (CHECKED.has(kind)) this.part(top, tree.nodeAt(index));
      }
      index = goesIn ? index + 1 : green.after(index);
    }
    return calls;
  }

  private isInactive({ source, site }: Place, node: SyntaxNode): boolean {
    const cfg = expand.inactiveCfg(source, node, site.crate.cfg);
    if (cfg === undefined) return false;
    const message = `code is inactive due to #[cfg] directives: ${expand.explainCfg(cfg, site.crate.cfg)}`;
    const statement = ast.ExprStmt.cast(node.parent);
    this.report.written(statement ?? node, "inactive-code", message, { severity: "hint", isInactive: true });
    return true;
  }

  /** Says whether what is inside the item means what it says. */
  private item(node: SyntaxNode, calls: MacroCall[]): boolean {
    const { report } = this;
    const item = report.semantics.itemOf(node);
    if (!item || (item.attribute("test") && !item.crate.cfg.has("test"))) return false;
    const isCall = ast.MacroCall.is(node);
    const call = attributeExpansion(item) ?? (isCall ? checkCall(report, node, item) : undefined);
    if (call) calls.push(call);
    checkDerives(report, node, item);
    if (call || isCall || hasUnexpandedAttribute(item)) return false;
    if (ast.Module.is(node)) checkModule(report, node, item);
    else if (ast.ExternCrate.is(node)) checkExternCrate(report, node, item);
    else if (ast.Impl.is(node)) checkImpl(report, node, item);
    else if (ownsBody(item)) {
      const code = (node.child(ast.ConstArg) ?? node).child(ast.Expr);
      if (code && report.semantics.writtenRange(code)) this.owners.push(item);
    }
    return true;
  }

  private part({ source }: Place, node: SyntaxNode): void {
    if (ast.FormatArgsExpr.is(node)) return checkFormatArgs(this.report, node);
    // Only what was passed to a macro can be shown, and that keeps the context that it was written in.
    if (source.expansion?.contextAt(node.start)) return;
    if (ast.UseTree.is(node)) checkImport(this.report, node);
    else if (ast.Lifetime.is(node)) checkLifetime(this.report, node);
    else if (ast.Path.is(node) && node.parent?.kind !== Kind.PATH) checkPath(this.report, node);
  }
}
