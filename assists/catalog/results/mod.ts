import type { Family } from "../../assist.ts";
import { desugarTryExprMatch } from "./desugar_try_expr_match.ts";
import { replaceUnwrapWithMatch } from "./replace_unwrap_with_match.ts";
import { wrapReturnTypeInResult } from "./wrap_return_type_in_result.ts";

export const results: Family = {
  title: "Options and results",
  assists: [desugarTryExprMatch, replaceUnwrapWithMatch, wrapReturnTypeInResult],
};
