/**
 * Tests are often written for features that are off by default: `cargo build` passes, and the tests are run with
 * `--all-features`. Test code is analysed unasked, so what it lacks for that reason is no mistake of its author's.
 */
import {
  contentOf,
  contents,
  type Crate,
  declaredItems,
  EXPANDED,
  expansionOfCall,
  Flag,
  type Holder,
  type Item,
  modulesBelow,
  query,
  rootModule,
  type Semantics,
} from "@ochre/hir/internal";
import type { SyntaxNode } from "@ochre/syntax";
import type { Diagnostic } from "./diagnostic.ts";

const TEST_ATTRIBUTE = /^#!?\[\s*(?:(?:\w+::)*(?:test|bench)\b|cfg\((?:all\([^)]*)?\btest\b)/;

function isMarkedAsTest(node: SyntaxNode): boolean {
  return [node, ...node.ancestors()].some((each) => each.attrs().some(({ text }) => TEST_ATTRIBUTE.test(text)));
}

function isTestCode(semantics: Semantics, node: SyntaxNode): boolean {
  const site = semantics.siteOf(node);
  const target = site?.crate.data.package?.targetKind;
  if (target === "test" || target === "bench" || isMarkedAsTest(node)) return true;
  for (let module = site?.module; module?.parent; module = module.parent.module) {
    const declaration = semantics.nodeOfItem(module);
    if (declaration && isMarkedAsTest(declaration)) return true;
  }
  return false;
}

function addInactive(holder: Holder | undefined, names: Set<string>, depth = 0): void {
  for (const item of holder ? declaredItems(holder) : []) {
    if (item.has(Flag.Inactive)) {
      names.add(item.name);
      for (const { name } of item.entry.imports) names.add(name);
    } else if (item.kind === "macroCall" && depth < 4) addInactive(expansionOfCall(item), names, depth + 1);
  }
}

/** The names that `cfg` takes out of a crate's modules, impls and types. */
const inactiveNames = query("inactiveNames", (crate: Crate) => {
  const names = new Set<string>();
  const hasMembers = ({ kind }: Item) => kind === "impl" || kind === "trait" || kind === "struct" || kind === "enum";
  for (const module of modulesBelow(rootModule(crate))) {
    addInactive(contentOf(module), names);
    for (const item of contents(module, EXPANDED).items) if (hasMembers(item)) addInactive(item, names);
  }
  return names;
}, { cycle: () => new Set<string>() });

/**
 * If a file's test code names something that `cfg` turns off, or stops at a `compile_error!`, each such place becomes a warning, and the other errors
 * in that code, which may all follow from the same cause, are dropped.
 */
export function excuseTestCode(semantics: Semantics, path: string, diagnostics: readonly Diagnostic[]): Diagnostic[] {
  if (diagnostics.every(({ severity, name }) => severity !== "error" || name === "syntax-error")) {
    return [...diagnostics];
  }
  const { root, text } = semantics.tree(path);
  const crate = semantics.view(path)?.site.crate;
  const inTests = new Set(
    diagnostics.filter(({ severity, name, range }) =>
      severity === "error" && name !== "syntax-error" && isTestCode(semantics, root.coveringNode(range))
    ),
  );
  const own = crate ? [crate, ...[...crate.dependencies.values()].filter((each) => !each.isLibrary)] : [];
  const explained = new Map([...inTests].flatMap((diagnostic) => {
    const { name, range, message } = diagnostic;
    const written = text.slice(range.start, range.end);
    if (name === "macro-error" && /^[\w:]*compile_error\b/.test(written)) return [[diagnostic, message] as const];
    const words = name.startsWith("unresolved-") ? `${written} ${name === "unresolved-import" ? message : ""}` : "";
    const missing = words.match(/\p{XID_Continue}+/gu)?.find((word) =>
      own.some((each) => inactiveNames(each).has(word))
    );
    const reason =
      `\`${missing}\` is turned off by \`cfg\`: this test code needs other features than those that are on`;
    return missing ? [[diagnostic, reason] as const] : [];
  }));
  if (explained.size === 0) return [...diagnostics];
  return diagnostics.flatMap((diagnostic) => {
    const message = explained.get(diagnostic);
    if (message === undefined) return inTests.has(diagnostic) ? [] : [diagnostic];
    return [{ ...diagnostic, severity: "warning" as const, message }];
  });
}
