/**
 * Makes `ast/generated.ts` from `rust.grammar`. Its test checks that the output is fresh, and rewrites it when run
 * by `deno task test:update`.
 *
 * All nodes share one class, so an accessor's name has one meaning for every node: "the first child among these
 * kinds". The generator merges the kinds of all uses of a name, and refuses a grammar in which that changes an answer.
 *
 * @module
 */

interface Accessor {
  name: string;
  /** A node's or union's name, or a token's kind. */
  target: string;
  shape: "token" | "one" | "many";
  byHand: boolean;
}

interface Grammar {
  nodes: Map<string, Accessor[]>;
  unions: Map<string, string[]>;
}

// deno-fmt-ignore
const TOKEN_KINDS: Record<string, string> = {
  "(": "L_PAREN", ")": "R_PAREN", "[": "L_BRACK", "]": "R_BRACK", "{": "L_CURLY", "}": "R_CURLY", "<": "L_ANGLE",
  ">": "R_ANGLE", "::": "COLON2", ":": "COLON", ";": "SEMICOLON", ",": "COMMA", ".": "DOT", "..": "DOT2",
  "...": "DOT3", "=": "EQ", "=>": "FAT_ARROW", "->": "THIN_ARROW", "#": "POUND", "!": "BANG", "*": "STAR", "&": "AMP",
  "|": "PIPE", "_": "UNDERSCORE", "?": "QUESTION", "~": "TILDE", "-": "MINUS", "@": "AT", Self: "SELF_TYPE_KW",
  ident: "IDENT", int_number: "INT_NUMBER", lifetime_ident: "LIFETIME_IDENT", string: "STRING", shebang: "SHEBANG",
};

/**
 * The text of `ast/generated.ts`.
 *
 * @param extensions The text of `ast/extensions.ts`. Node `X` also gets the methods of its interface `XExtension`.
 */
export function generateAst(description: string, extensions: string): string {
  const grammar = readGrammar(description);
  checkMergedAccessors(grammar);
  const lines = [
    "// deno-fmt-ignore-file",
    "// Made from rust.grammar by generate_ast.ts. Edit those, not this.",
    'import { Kind } from "@ochre/lexer";',
    'import type { SyntaxNode, SyntaxToken } from "../elements.ts";',
    'import { type AstType, childAccessors, listAccessors, node, tokenAccessors, union } from "./ast_type.ts";',
    'import type * as extensions from "./extensions.ts";',
  ];
  for (const [name, accessors] of grammar.nodes) {
    const extension = extensions.includes(`interface ${name}Extension `) ? `, extensions.${name}Extension` : "";
    const kind = `Kind.${kindName(name)}`;
    lines.push(
      "",
      `/** A node of kind \`${kindName(name)}\`. */`,
      `export interface ${name} extends SyntaxNode${extension} {`,
      "  /** Tells it from other nodes. */",
      `  readonly kind: typeof ${kind};`,
      ...accessors.flatMap((
        accessor,
      ) => [`  /** ${docOf(accessor)} */`, `  ${accessor.name}(): ${returnType(accessor)};`]),
      "}",
      `/** Recognizes {@link ${name}}. */`,
      `export const ${name}: AstType<${name}> = node(${kind});`,
    );
  }
  for (const [name, members] of grammar.unions) {
    lines.push(
      "",
      `/** Any \`${name}\` node; narrows by \`kind\`. */`,
      `export type ${name} = ${members.join(" | ")};`,
      `/** Recognizes {@link ${name}}. */`,
      `export const ${name}: AstType<${name}> = union(${members.join(", ")});`,
    );
  }
  const tables = { one: "childAccessors", many: "listAccessors", token: "tokenAccessors" };
  for (const [shape, install] of Object.entries(tables)) {
    lines.push("", `${install}({`);
    for (const [name, uses] of tableAccessors(grammar)) {
      if (uses[0].shape !== shape) continue;
      const targets = [...new Set(uses.map((use) => shape === "token" ? `Kind.${use.target}` : use.target))];
      lines.push(`  ${name}: ${targets.length === 1 ? targets[0] : `union(${targets.join(", ")})`},`);
    }
    lines.push("});");
  }
  return lines.join("\n") + "\n";
}

function readGrammar(description: string): Grammar {
  const grammar: Grammar = { nodes: new Map(), unions: new Map() };
  for (const rule of description.replace(/^\/\/.*/gm, "").trim().split(/\n+(?=\w)/)) {
    const [name, , ...words] = rule.trim().split(/\s+/);
    if (words[0] === "any") {
      const owners = [...grammar.nodes].filter(([, accessors]) => accessors.some((it) => it.name === words[1]));
      grammar.unions.set(name, owners.map(([owner]) => owner));
    } else if (words.includes("|")) grammar.unions.set(name, words.filter((word) => word !== "|"));
    else grammar.nodes.set(name, words.map(readAccessor));
  }
  grammar.unions.set("AnyNode", [...grammar.nodes.keys()]);
  return grammar;
}

function readAccessor(word: string): Accessor {
  if (word.startsWith("'")) {
    const text = word.slice(1, -1);
    const target = TOKEN_KINDS[text] ?? `${text.toUpperCase()}_KW`;
    const stem = target.replace(/_KW$/, "").toLowerCase().replace(/_(.)/g, (_, letter) => letter.toUpperCase());
    return { name: `${stem}Token`, target, shape: "token", byHand: false };
  }
  const match = /^(@)?(?:(\w+):)?(\w+)(,?\*)?$/.exec(word);
  if (!match) throw new Error(`rust.grammar: cannot read \`${word}\``);
  const [, byHand, label, target, many] = match;
  const name = label ?? target[0].toLowerCase() + target.slice(1) + (many ? "s" : "");
  return { name, target, shape: many ? "many" : "one", byHand: byHand !== undefined };
}

/** The uses of each accessor name that is not written by hand. */
function tableAccessors(grammar: Grammar): [string, Accessor[]][] {
  const byName = Map.groupBy([...grammar.nodes.values()].flat(), (accessor) => accessor.name);
  return [...byName].filter(([, uses]) => !uses.some((use) => use.byHand));
}

function checkMergedAccessors(grammar: Grammar): void {
  const leaves = (name: string): string[] => grammar.unions.get(name)?.flatMap(leaves) ?? [name];
  const table = new Map(tableAccessors(grammar));
  for (const [name, accessors] of grammar.nodes) {
    const children = new Set(accessors.flatMap((accessor) => leaves(accessor.target)));
    for (const accessor of accessors) {
      const own = new Set(leaves(accessor.target));
      for (const use of table.get(accessor.name) ?? []) {
        if (use.shape !== accessor.shape || leaves(use.target).some((it) => children.has(it) && !own.has(it))) {
          throw new Error(`rust.grammar: \`${name}.${accessor.name}\` clashes with another use of that name`);
        }
      }
    }
  }
}

function docOf({ name, shape, target }: Accessor): string {
  if (shape === "token") return `Its \`${target}\` token, if it has one.`;
  const role = name.replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`);
  return shape === "many" ? `Its ${role}, in order.` : `Its ${role}, if it has one.`;
}

function returnType({ shape, target }: Accessor): string {
  if (shape === "many") return `${target}[]`;
  return `${shape === "token" ? "SyntaxToken" : target} | undefined`;
}

function kindName(node: string): string {
  return node.replace(/(?<=.)[A-Z]/g, "_$&").toUpperCase();
}
