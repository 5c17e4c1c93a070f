/** The least name resolution that tests need: macros are found by their last segment, among those of one text. */
import { ast, type Edition, Kind, parse, type SyntaxNode } from "@ochre/syntax";
import { builtinMacroKind, definitionRange, expandBuiltin, expandRules, Expansion, parseMacro } from "../mod.ts";
import { prettyPrint, readTokens, tokensOfText, tokensToString } from "../mod.ts";
import type { BuiltinEnvironment, DeclarativeMacro, ExpandTo, ExpansionOptions, MacroOutput } from "../mod.ts";
import type { Tokens, TokenSource } from "../mod.ts";

export interface Settings extends ExpansionOptions {
  readonly edition?: Edition;
  readonly cfg?: readonly string[];
  readonly variables?: Readonly<Record<string, string>>;
  readonly files?: Readonly<Record<string, string>>;
}

export class TestExpander {
  readonly macros = new Map<string, DeclarativeMacro>();
  readonly source: TokenSource;
  readonly environment: BuiltinEnvironment;

  constructor(text: string, readonly settings: Settings = {}) {
    const { edition = 2021 } = settings;
    this.source = { tree: parse(text, { edition }) };
    this.define(this.source);
    this.environment = {
      cfg: () => new Set(settings.cfg),
      edition: () => edition,
      variable: (name) => settings.variables?.[name],
      readFile: (path) => settings.files?.[path],
      expand: (path, input) => this.output(path.text(path.length - 1), input),
      modulePath: () => "app::inner",
      fileName: () => "src/inner.rs",
    };
  }

  define(source: TokenSource): void {
    for (const node of source.tree.root.descendants()) {
      if (!ast.MacroRules.is(node) && !ast.MacroDef.is(node)) continue;
      const style = node.kind === Kind.MACRO_RULES ? "macro_rules" : "macro";
      this.macros.set(node.name()?.text ?? "", parseMacro(readTokens(source, definitionRange(node)), style));
    }
  }

  output(name: string, input: Tokens): MacroOutput | undefined {
    const macro = this.macros.get(name);
    if (macro) return expandRules(macro, input, {});
    return builtinMacroKind(name) === "function" ? expandBuiltin(name, input, {}, this.environment) : undefined;
  }

  expandCall(call: ast.MacroCall, source: TokenSource): Expansion | undefined {
    const input = call.tokenTree();
    const output = input && this.output(call.path()?.lastToken()?.text ?? "", readTokens(source, input));
    if (!output) return undefined;
    const expansion = new Expansion(output, positionOf(call), this.settings);
    this.define(expansion);
    return expansion;
  }

  /** The expansion of each call that is written in the text, in order. */
  expansions(): Expansion[] {
    return [...this.source.tree.root.descendants(ast.MacroCall)].flatMap((call) =>
      this.expandCall(call, this.source) ?? []
    );
  }

  /** The last call that is written in the text, expanded all the way. */
  print(): string {
    const expandCall = (call: ast.MacroCall, source: Expansion) => this.expandCall(call, source);
    const printed = [...this.source.tree.root.descendants(ast.MacroCall)].map((call) => {
      const expansion = this.expandCall(call, this.source);
      return expansion ? prettyPrint(expansion, { expandCall }) : "";
    });
    return printed.at(-1) ?? "";
  }
}

export function positionOf(call: SyntaxNode): ExpandTo {
  const holder = call.parent;
  if (holder?.kind === Kind.MACRO_PAT) return "pat";
  if (holder?.kind === Kind.MACRO_TYPE) return "type";
  const place = holder?.kind === Kind.MACRO_EXPR ? holder.parent?.kind : holder?.kind;
  if (place === Kind.EXPR_STMT || place === Kind.STMT_LIST || place === Kind.MACRO_STMTS) return "statements";
  return holder?.kind === Kind.MACRO_EXPR ? "expr" : "items";
}

/** The output of a macro with these rules for these arguments. */
export function call(rules: string, input: string, edition: Edition = 2021): MacroOutput {
  return expandRules(parseMacro(tokensOfText(rules, edition), "macro_rules"), tokensOfText(input, edition), {});
}

/** An output's tokens with one space between them, operators kept whole and invisible delimiters left out. */
export function spelled({ tokens }: { tokens: Tokens }): string {
  return tokens.texts.map((text, index) => text === "" || tokens.isGlued(index) ? text : text + " ").join("").trimEnd();
}

/** The last call of a program, expanded all the way, on one line. */
export function expanded(program: string, settings?: Settings): string {
  return new TestExpander(program, settings).print().replace(/\n */g, " ");
}

/** The text of an output, spaced as `stringify!` would. */
export function written({ tokens }: { tokens: Tokens }): string {
  return tokensToString(tokens);
}
