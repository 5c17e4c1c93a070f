/** Format strings whose placeholders are malformed, or do not match their arguments. */
import { isCertainlyUnknown, writtenPart } from "@ochre/hir/internal";
import { type FormatPiece, formatPieces } from "@ochre/lexer";
import { type ast, Kind } from "@ochre/syntax";
import { counted, type Report } from "./diagnostic.ts";
import { mayBeLocal } from "./names.ts";

const MAX_COUNT = 65_535;
const TRAITS = new Set(["?", "x?", "X?", "x", "X", "o", "b", "e", "E", "p"]);

export function checkFormatArgs(report: Report, node: ast.FormatArgsExpr): void {
  const { semantics } = report;
  const template = node.template();
  const token = template?.kind === Kind.LITERAL ? template.token() : undefined;
  const expr = token?.kind === Kind.STRING ? semantics.exprOf(node) : undefined;
  if (!token || expr?.kind !== "formatArgs") return;
  const written = semantics.writtenRange(token);
  const fail = (
    { start, end }: { start: number; end: number },
    message: string,
    name: "unresolved-ident" | "format-arguments" = "format-arguments",
  ) => {
    const range = writtenPart(semantics, token, { start, end: Math.max(end, start + 1) });
    report.add(range ?? semantics.shownRange(token), name, message);
  };

  const pieces = formatPieces(token.text);
  const broken = pieces.find(({ kind }) => kind === "error");
  if (broken) {
    const reason = broken.text === "}"
      ? "unmatched `}`; write `}}` for a brace"
      : broken.text === ""
      ? "a `{` is never closed"
      : `unexpected \`${broken.text}\``;
    return fail(broken, `invalid format string: ${reason}`);
  }
  const { args } = expr;
  const used = new Set<number>();
  let next = 0;
  let beyond: { start: number; end: number } | undefined;
  let opener: FormatPiece | undefined;
  const take = (range: { start: number; end: number }) => {
    if (next >= args.length) beyond ??= range;
    used.add(next++);
  };
  pieces.forEach((piece, index) => {
    const { kind, text } = piece;
    const isCount = kind === "width" || kind === "precision";
    if (kind === "open" || kind === "argument") opener = kind === "open" ? piece : undefined;
    if (kind === "close" && opener) take({ start: opener.start, end: piece.end });
    else if (isCount && text === "*") take(piece);
    else if (kind === "argument" || (isCount && pieces[index + 1]?.kind === "dollar")) {
      const position = /^\d/.test(text) ? Number(text) : args.findIndex(({ name }) => name === text);
      if (position >= args.length) {
        fail(piece, `there is no argument number ${text}: ${counted(args.length, "argument")} given, counting from 0`);
      }
      used.add(position);
    } else if (isCount && Number(text) > MAX_COUNT) fail(piece, `a format ${kind} must be at most ${MAX_COUNT}`);
    else if (kind === "type" && !TRAITS.has(text)) fail(piece, `unknown format trait \`${text}\``);
  });
  if (beyond) {
    fail(
      beyond,
      `the format string takes ${counted(next, "positional argument")}, but ${args.length} ${
        args.length === 1 ? "is" : "are"
      } given`,
    );
  }
  node.formatArgs().forEach((arg, index) => {
    if (!used.has(index)) {
      report.shown(arg.expr() ?? arg, "format-arguments", "this argument is never used by the format string");
    }
  });
  for (const capture of expr.captures) {
    const name = capture.value.kind === "path" && !capture.value.path.target
      ? capture.value.path.segments[0].name
      : undefined;
    if (name && written && !mayBeLocal(report, node, name) && isCertainlyUnknown(expr.scope, name)) {
      fail(capture, `cannot find value \`${name}\` in this scope`, "unresolved-ident");
    }
  }
}
