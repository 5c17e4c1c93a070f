/**
 * From best to worst. `Maybe` waits for variables. `Unknown` never will be known. `Unproven` is a `No` that an impl
 * which we cannot see could overturn.
 */
export const Outcome = { Yes: 0, Maybe: 1, Unknown: 2, Unproven: 3, No: 4 } as const;
export type Outcome = typeof Outcome[keyof typeof Outcome];
