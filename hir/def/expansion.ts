/** Runs one macro call. The result depends on the text of the call and of the macro, and on nothing around them. */
import { ast, type SyntaxNode, type TextRange } from "@ochre/syntax";
import { query } from "../db/mod.ts";
import {
  attributeNodes,
  type BuiltinEnvironment,
  type DeclarativeMacro,
  definitionRange,
  type DeriveMode,
  emptyOutput,
  expandBuiltin,
  expandDerive,
  expandProcedural,
  expandRules,
  Expansion,
  type MacroOutput,
  type Mark,
  parseMacro,
  type ReadOptions,
  readTokens,
  sliceTokens,
  type Tokens,
} from "../expand/mod.ts";
import { builtinName, findMacro, pathFrom, pathOfMeta } from "./calls.ts";
import { Flag, type Item, MacroCall, type SimplePath } from "./item.ts";
import { readItem } from "./listing.ts";
import { procMacroName } from "./macro_scope.ts";
import { canonicalPath, enclosingFile } from "./modules.ts";
import { editionOf, macroOf } from "./simple_path.ts";

/** How many calls may be expanded on the way to the literals that one built-in macro needs. */
const MAX_EAGER_CALLS = 2_000;
const MAX_EAGER_DEPTH = 64;

const definitionOf = query("macroDefinition", (macro: Item): DeclarativeMacro | undefined => {
  const syntax = readItem(macro);
  const style = macro.has(Flag.MacroRules) ? "macro_rules" : "macro";
  return syntax && parseMacro(readTokens(syntax.source, definitionRange(syntax.node)), style);
}, { cycle: () => undefined });

/** The part of a call's node that the macro is given, as `readTokens` takes it. */
export function inputOf(call: MacroCall, node: SyntaxNode): { part: SyntaxNode | TextRange; options: ReadOptions } {
  if (call.style === "bang") {
    return { part: node.child(ast.TokenTree) ?? { start: node.end, end: node.end }, options: {} };
  }
  const written = attributeNodes(node);
  if (call.style === "attribute") return { part: node, options: { omit: [written[call.attribute!.index]] } };
  const omit = call.site.entry.attributes.filter(({ path }) => path === "derive").map(({ index }) => written[index]);
  return { part: node, options: { omit, cfg: call.site.crate.cfg } };
}

function readInput(call: MacroCall): { input: Tokens; attribute: Tokens | undefined } | undefined {
  const syntax = readItem(call.site);
  if (!syntax) return undefined;
  const { part, options } = inputOf(call, syntax.node);
  const input = readTokens(syntax.source, part, options);
  if (call.style !== "attribute") return { input, attribute: undefined };
  const { index, arguments: span = { start: 0, end: 0 } } = call.attribute!;
  return { input, attribute: sliceTokens(readTokens(syntax.source, attributeNodes(syntax.node)[index]), span) };
}

function unavailable(message: string): MacroOutput {
  return emptyOutput({ kind: "unavailable", message });
}

/** A call's output. `full` gives the built-in derives their methods. */
export function outputOf(call: MacroCall, mode: DeriveMode = "header"): MacroOutput {
  if (call.macro.kind === "function" && !canRun(call.macro)) return notBuilt(call.macro);
  const read = readInput(call);
  if (!read) return unavailable("the call cannot be read");
  const name = builtinName(call.macro);
  if (name !== undefined && call.style === "derive") return expandDerive(name, read.input, call, mode);
  return run(call, read.input, read.attribute, { calls: 0, depth: 0 });
}

/** Whether a procedural macro is built, and the host can run it. */
export function canRun(macro: Item): boolean {
  return !!macro.crate.database.host.procMacros && !!macro.crate.data.procMacro?.library;
}

function notBuilt(macro: Item): MacroOutput {
  return unavailable(`the procedural macro \`${procMacroName(macro)}\` is not built`);
}

interface EagerBudget {
  calls: number;
  depth: number;
}

function run(call: MacroCall, input: Tokens, attribute: Tokens | undefined, budget: EagerBudget): MacroOutput {
  const { macro, site } = call;
  const name = builtinName(macro);
  if (name !== undefined) return expandBuiltin(name, input, call, environmentOf(call, budget));
  if (macro.kind === "macro") {
    const definition = definitionOf(macro);
    return definition ? expandRules(definition, input, call) : unavailable("the macro cannot be read");
  }
  const expander = site.crate.database.host.procMacros;
  const library = macro.crate.data.procMacro?.library;
  if (!expander || !library) return notBuilt(macro);
  const path = call.attribute ? pathOfMeta(site, call.attribute, call.attribute) : site.entry.path;
  return expandProcedural(expander, { library, name: procMacroName(macro)!, env: site.crate.data.env ?? {} }, {
    input,
    attribute,
    mark: call,
    context: call.style === "bang" ? path?.context : input.context(Math.max(0, input.length - 1)),
    edition: macro.crate.data.edition,
  });
}

function environmentOf(call: MacroCall, budget: EagerBudget): BuiltinEnvironment {
  const { site } = call;
  const { crate } = site;
  return {
    cfg: () => crate.cfg,
    edition: () => editionOf(callerContext(site), crate),
    variable: (name) => crate.data.env?.[name],
    readFile: (path) => crate.database.file(pathFrom(site, path)).text(),
    expand: (path, input) => expandEagerly(site, path, input, budget),
    modulePath: () => canonicalPath(site.module),
    fileName: () => enclosingFile(site)?.source.path ?? "",
  };
}

/** `panic!` means what it does in the edition of the nearest caller outside the standard library. */
function callerContext(site: Item): SimplePath["context"] {
  let context = site.entry.path?.context;
  while (context && macroOf(context)?.crate.data.origin === "sysroot") {
    // Every mark is made by this folder, as a `MacroCall`.
    context = (context.mark as Mark as MacroCall).site.entry.path?.context;
  }
  return context;
}

function expandEagerly(site: Item, written: Tokens, input: Tokens, budget: EagerBudget): MacroOutput | undefined {
  if (++budget.calls > MAX_EAGER_CALLS || budget.depth >= MAX_EAGER_DEPTH) {
    return emptyOutput({ kind: "limit", message: "the macro calls in this argument never come to a literal" });
  }
  const segments = written.texts.filter((text) => text !== ":" && text !== "").map((text) => text.replace("r#", ""));
  const macro = findMacro(site, { segments, isGlobal: written.text(0) === ":", context: written.context(0) }, "bang");
  if (!macro) return undefined;
  budget.depth++;
  const output = run(new MacroCall(macro, site, "bang", undefined, "expr"), input, undefined, budget);
  budget.depth--;
  return output;
}

/** Expands the calls in the value of an attribute of `site`, such as `#[doc = concat!(..)]`. */
export function eagerExpander(site: Item): Pick<BuiltinEnvironment, "expand"> {
  const budget = { calls: 0, depth: 0 };
  return { expand: (path, input) => expandEagerly(site, path, input, budget) };
}

/** The path that an `include!` is given. */
export const includedPath: (call: MacroCall) => string | undefined = query("includedPath", (call: MacroCall) => {
  const input = readInput(call)?.input;
  const output = input && expandBuiltin("include", input, call, environmentOf(call, { calls: 0, depth: 0 }));
  return output?.includedPath;
}, { cycle: () => undefined });

function isOutline(call: MacroCall): boolean {
  return call.fragment === "items" && call.site.crate.isLibrary;
}

const weight = (output: Expansion) => output.tokens.length * 6 + 400;

function cycle(call: MacroCall): Expansion {
  return new Expansion(emptyOutput({ kind: "limit", message: "macro calls nest too deeply" }), call.fragment);
}

/** What a call expands to. Among a library's items, the bodies of functions are left unparsed. */
export const expansion: (call: MacroCall) => Expansion = query("expansion", (call: MacroCall) => {
  const isLibrary = isOutline(call);
  return new Expansion(outputOf(call), call.fragment, { dropDocs: isLibrary, skipBodies: isLibrary });
}, {
  cycle,
  store: (call) => call.site.crate.database.stores[isOutline(call) ? "outlines" : "trees"],
  weight,
});

const withBodies = query(
  "wholeExpansion",
  (call: MacroCall) => new Expansion(expansion(call), call.fragment, { dropDocs: true }),
  { cycle, store: (call) => call.site.crate.database.stores.trees, weight },
);

export function wholeExpansion(call: MacroCall): Expansion {
  return isOutline(call) ? withBodies(call) : expansion(call);
}
