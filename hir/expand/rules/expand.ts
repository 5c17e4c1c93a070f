/** Chooses the rule for a call, and does its best when none fits. */
import type { Mark } from "../hygiene.ts";
import { expansionLimits } from "../limits.ts";
import { emptyOutput, type ExpandError, type MacroOutput } from "../output.ts";
import type { Tokens } from "../tokens.ts";
import type { DeclarativeMacro, Rule } from "./definition.ts";
import { describeFailure, type Failure, type Match, Matcher } from "./matcher.ts";
import { transcribe } from "./transcriber.ts";

/**
 * Expands one call by the first rule that matches. If none does, the rule that got farthest is used, with
 * placeholders for what is missing, and the output carries an error.
 */
export function expandRules(macro: DeclarativeMacro, input: Tokens, mark: Mark): MacroOutput {
  const matcher = new Matcher(input);
  let broken: { rule: Rule; match: Match } | undefined;
  let nearest: { rule: Rule; failure: Failure } | undefined;
  let definitionError = macro.error;
  for (const rule of macro.rules) {
    if (rule.pattern.error) {
      definitionError ??= rule.pattern.error;
      continue;
    }
    const match = matcher.match(rule.pattern);
    const { failure } = match;
    if (matcher.isExhausted) {
      return emptyOutput({ kind: "limit", message: "matching this macro call takes too many steps" });
    }
    if (failure) {
      if (!nearest || failure.score > nearest.failure.score) nearest = { rule, failure };
    } else if (match.brokenFragment !== undefined) broken ??= { rule, match };
    else return transcribe(rule, match.bindings(), input, mark);
  }

  if (broken) {
    const argument = broken.match.brokenFragment;
    const error: ExpandError = { kind: "mismatch", message: "this macro argument has a syntax error", argument };
    return transcribe(broken.rule, broken.match.bindings(), input, mark, error);
  }
  if (definitionError || !nearest) {
    return emptyOutput({ kind: "definition", message: definitionError ?? "this macro has no rules" });
  }
  const { rule, failure } = nearest;
  const message = describeFailure(rule.pattern, failure, input);
  const argument = failure.position < input.length ? failure.position : undefined;
  const error: ExpandError = { kind: "mismatch", message, argument };
  // Guessing from nothing, or from an earlier guess, would send a recursive macro round in circles.
  if ((failure.position === 0 && input.length > 0) || hasPlaceholder(input)) return emptyOutput(error);
  return transcribe(rule, matchWithRepairs(matcher, rule, failure).bindings(), input, mark, error);
}

function matchWithRepairs(matcher: Matcher, rule: Rule, failure: Failure): Match {
  const repairs = [failure.step];
  for (;;) {
    const match = matcher.match(rule.pattern, repairs);
    if (!match.failure || repairs.length === expansionLimits.repairs) return match;
    repairs.push(match.failure.step);
  }
}

function hasPlaceholder(tokens: Tokens): boolean {
  return tokens.texts.some((_, index) => tokens.role(index) === "placeholder");
}
