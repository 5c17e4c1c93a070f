/** The budgets that keep one macro call from running away. The depth of nested calls is the caller's to bound. */

/** Past any of these, a call gives one error of kind `limit` and no tokens. */
export const expansionLimits = {
  /** Tokens that one call may produce. */
  outputTokens: 4_000_000,
  /** Steps that matching one call may take, over all rules, beyond `matcherStepsPerToken` for each argument token. */
  matcherSteps: 1_000_000,
  /** Further steps allowed for each argument token. */
  matcherStepsPerToken: 64,
  /** How deep `$(...)*` may nest in a definition. */
  repetitionDepth: 64,
  /** How many mistakes in a call's arguments are worked around before the rest counts as missing. */
  repairs: 8,
  /** How many times an argument of `concat!` and its like may expand to yet another call. */
  eagerSteps: 128,
  /** How deep `cfg` predicates and attribute lists may nest. */
  attributeDepth: 128,
} as const;
