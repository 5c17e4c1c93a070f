/**
 * Turns `receiver.name(args)` into `Trait::name(receiver, args)`.
 *
 * @module
 */
import { type ast, Kind, Precedence, precedence, type TextEdit } from "@ochre/syntax";
import type { Semantics } from "@ochre/hir/internal";

/**
 * The edits, in the file where the call is written, or `undefined` if a macro made some of it.
 *
 * @param prefix What the compiler did to the receiver unasked, such as `&*`.
 */
export function explicitCallEdits(
  semantics: Semantics,
  call: ast.MethodCallExpr,
  qualifier: string,
  prefix: string,
): TextEdit[] | undefined {
  const [receiver, name, list] = [call.receiver(), call.nameRef(), call.argList()];
  const opener = list?.childToken(Kind.L_PAREN);
  const [operand, written, open] = [receiver, name, opener].map((part) => part && semantics.writtenRange(part));
  if (!receiver || !list || !operand || !written || !open) return undefined;
  const text = semantics.database.file(open.path).text() ?? "";
  if (!/^\s*\.\s*$/.test(text.slice(operand.end, written.start))) return undefined;
  const needsParens = prefix !== "" && precedence(receiver) < Precedence.Prefix;
  const callee = `${qualifier}::${text.slice(written.start, open.end)}`;
  return [
    { start: operand.start, end: operand.start, text: `${callee}${prefix}${needsParens ? "(" : ""}` },
    { start: operand.end, end: open.end, text: `${needsParens ? ")" : ""}${list.args().length > 0 ? ", " : ""}` },
  ];
}
