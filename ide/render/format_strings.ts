/** Tells a format string from any other. */
import { ast, type SyntaxToken } from "@ochre/syntax";

/** Whether a token, once followed down through macros, is the template of a `format_args!`. */
export function isFormatString({ parent }: SyntaxToken): boolean {
  return ast.FormatArgsExpr.cast(parent.parent)?.template()?.equals(parent) ?? false;
}
