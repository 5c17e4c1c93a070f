/** Hygiene: which macro calls a token has come through. Contexts are interned, so `===` compares them. */

/** One macro call. The caller makes one object for each call, and passes the same one whenever it is expanded again. */
export interface Mark {
  /** The contexts that this call has made. Only {@link applyMark} uses it. */
  contexts?: MarkedContext[];
}

/** The context of a token that came from a macro's body. */
export interface MarkedContext {
  /** The call that transcribed the token. */
  readonly mark: Mark;
  /** The context that the token had in the macro's definition. */
  readonly parent: Context;
}

/** Where a token's names are looked up: `undefined` for written code. */
export type Context = MarkedContext | undefined;

/** The one context that stands for `parent` seen through the call `mark`. */
export function applyMark(mark: Mark, parent: Context): MarkedContext {
  // A definition's tokens nearly always share one context, so a list beats a map.
  const known = mark.contexts?.find((context) => context.parent === parent);
  if (known) return known;
  const context = { mark, parent };
  mark.contexts = mark.contexts ? [...mark.contexts, context] : [context];
  return context;
}
