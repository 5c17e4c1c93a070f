/** Snippets that are typed after an expression and a `.`, and wrap that expression. */
import { type Ty, types } from "@ochre/hir/internal";
import { ast, indentationAt, Kind, type SyntaxNode } from "@ochre/syntax";
import type { Context } from "./context.ts";
import { customOffers } from "./custom_snippets.ts";
import { Score } from "./ranking.ts";
import { escapeSnippet } from "./snippet.ts";
import { startsStatement } from "./statements.ts";

const BLOCK = "{\n\t$0\n}";

/** An expression as snippet text, and the edit that takes it away together with its `.`. */
interface Subject {
  readonly code: string;
  readonly edits: { start: number; end: number; text: string }[];
}

function subjectOf({ semantics, word }: Context, node: SyntaxNode): Subject | undefined {
  const written = semantics.writtenRange(node.firstToken() ?? node);
  const end = word.text.lastIndexOf(".", word.range.start - 1);
  if (written?.path !== word.path || written.start >= end) return undefined;
  // Later lines are indented again when the snippet is inserted.
  const margin = indentationAt(word.text, written.start);
  const text = word.text.slice(written.start, end).trimEnd().replaceAll("\r\n", "\n").replaceAll(`\n${margin}`, "\n");
  // A comment at the end would swallow what follows it.
  const code = escapeSnippet(/\/\/[^\n"]*$/.test(text) ? `${text}\n` : text);
  return { code, edits: [{ start: written.start, end: word.range.start, text: "" }] };
}

export function completePostfix(context: Context, receiver: ast.Expr, type: Ty): void {
  // In `!done.if` and `&list.match`, the operator is meant as part of the subject.
  let whole: SyntaxNode = receiver;
  for (let outer = receiver.parent?.parent; ast.RefExpr.is(outer) || ast.PrefixExpr.is(outer); outer = outer.parent) {
    if (subjectOf(context, outer)) whole = outer;
  }
  const [own, outer] = [subjectOf(context, receiver), subjectOf(context, whole)];
  if (!own || !outer) return;
  const add = (label: string, description: string, snippet: string, { edits }: Subject = outer) => {
    const score = context.word.prefix === label ? Score.SameType + Score.SameName : Score.Postfix;
    context.add({ label, kind: "snippet", description, snippet, edits, score });
  };
  const { code } = outer;
  // A bare struct literal cannot stand before a block.
  const head = receiver.kind === Kind.RECORD_EXPR ? `(${code})` : code;
  const isStatement = startsStatement(whole);
  const semicolon = context.following.startsWith(";") ? "" : ";";
  const inner = types.stripReferences(type);
  const variant = types.isKnownType(inner, "core::option::Option")
    ? "Some"
    : types.isKnownType(inner, "core::result::Result") && "Ok";

  if (variant) {
    add("if", `if let ${variant} {}`, `if let ${variant}($1) = ${head} ${BLOCK}`);
    add("while", `while let ${variant} {}`, `while let ${variant}($1) = ${head} ${BLOCK}`);
    if (isStatement) {
      add("lete", `let ${variant} else {}`, `let ${variant}($1) = ${code} else {\n\t$2\n}${semicolon}$0`);
    }
  } else if (inner === types.BOOL || type.kind === "unknown") {
    add("if", "if expr {}", `if ${head} ${BLOCK}`);
    add("while", "while expr {}", `while ${head} ${BLOCK}`);
  } else if (types.iteratedType(type, context.owner).kind !== "unknown") {
    add("for", "for item in expr {}", `for \${1:item} in ${head} ${BLOCK}`);
  }
  if (inner === types.BOOL || type.kind === "unknown" || types.isInteger(inner)) {
    add("not", "!expr", `!${own.code}`, own);
  }
  const other = variant === "Ok" ? "Err(${3:_})" : "None";
  const arms = variant ? `${variant}(\${1:_}) => {$2},\n\t${other} => {$0},` : "${1:_} => {$0},";
  add("match", "match expr {}", `match ${head} {\n\t${arms}\n}`);
  add("ref", "&expr", `&${own.code}`, own);
  add("refm", "&mut expr", `&mut ${own.code}`, own);
  add("deref", "*expr", `*${own.code}`, own);
  add("dbg", "dbg!(expr)", `dbg!(${code})`);
  add("dbgr", "dbg!(&expr)", `dbg!(&${code})`);
  add("box", "Box::new(expr)", `Box::new(${code})`);
  add("call", "function(expr)", `\${1}(${code})`);
  add("unsafe", "unsafe {}", receiver.kind === Kind.BLOCK_EXPR ? `unsafe ${code}` : `unsafe { ${code} }`);
  add("return", "return expr", `return ${code}${isStatement ? semicolon : ""}`);
  if (isStatement) {
    add("let", "let", `let $0 = ${code}${semicolon}`);
    add("letm", "let mut", `let mut $0 = ${code}${semicolon}`);
  }
  for (const offer of customOffers(context, "postfix")) {
    const snippet = offer.snippet?.replaceAll("${receiver}", () => code);
    context.add({ ...offer, snippet, edits: outer.edits, score: Score.Postfix });
  }
}
