/** Shows what a macro call expands to, with the calls in that expanded in turn. */
import {
  attributeExpansion,
  builtinName,
  callOf,
  derivesOf,
  expand,
  ExpansionBudget,
  expansionOfCall,
  type MacroCall,
  macroOf,
  outputOf,
  procMacroName,
  type Semantics,
  syntaxOf,
} from "@ochre/hir/internal";
import { ast, type SyntaxToken } from "@ochre/syntax";
import { tokenAtCursor } from "./navigation/target.ts";

/** A macro's output as text. */
export interface ExpandedMacro {
  /** The macro's name, with its `!` if it is called with one. */
  readonly name: string;
  /** Indented Rust. */
  readonly expansion: string;
  /** Why the expansion is missing or cut short, if it is. */
  readonly error?: string;
}

const MAX_SHOWN_DEPTH = 200;
/** These expand to syntax that only the compiler can write. */
const SHOWN_AS_CALLS = /^(?:(?:const_)?format_args(?:_nl)?|(?:global_|naked_)?asm)$/;

function callAt(semantics: Semantics, written: SyntaxToken): MacroCall | undefined {
  const named = semantics.mentionsAt(written).map(({ definition }) => definition);
  // A call in the arguments of another is a call only in that one's expansion.
  for (
    const token of [
      ...semantics.descend(written).filter((copy) => copy.closest(ast.MacroCall)?.path()?.contains(copy)),
      written,
    ]
  ) {
    for (const node of token.ancestors()) {
      const item = ast.Item.is(node) ? semantics.itemOf(node) : undefined;
      if (!item) continue;
      const derive = derivesOf(item).find(({ call }) => call && named.includes(call.macro));
      const call = derive?.call ?? (item.kind === "macroCall" ? callOf(item) : attributeExpansion(item));
      if (call) return call;
    }
  }
}

/** The expansion of the macro call, derive or attribute macro at a cursor. */
export function expandMacro(semantics: Semantics, path: string, offset: number): ExpandedMacro | undefined {
  const token = tokenAtCursor(semantics, path, offset);
  const call = token && callAt(semantics, token);
  if (!call) return undefined;
  const name = (procMacroName(call.macro) ?? call.macro.name) + (call.style === "bang" ? "!" : "");
  const included = call.style === "bang" ? expansionOfCall(call.site) : undefined;
  if (included?.kind === "file") return { name, expansion: included.source.text() ?? "" };
  const top = call.style === "derive"
    ? new expand.Expansion(outputOf(call, "full"), "items")
    : syntaxOf(call).expansion!;
  if (call.style !== "derive") semantics.treeOf(call);
  const budget = new ExpansionBudget();
  const expansion = expand.prettyPrint(top, {
    expandCall(node) {
      const site = semantics.itemOf(node);
      const inner = site && callOf(site);
      if (!inner || inner.depth > MAX_SHOWN_DEPTH || !budget.admits(inner, false)) return undefined;
      const builtin = builtinName(inner.macro);
      if (builtin === "include" || SHOWN_AS_CALLS.test(builtin ?? "")) return undefined;
      semantics.treeOf(inner);
      const output = syntaxOf(inner).expansion!;
      return output.error && output.tokens.length === 0 ? undefined : output;
    },
    crateName(context) {
      const crate = macroOf(context)?.crate;
      return crate === call.site.crate ? "crate" : crate?.data.name;
    },
  });
  const error = budget.exceeded ?? top.error?.message;
  return { name, expansion, ...error && { error } };
}
