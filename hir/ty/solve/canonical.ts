/** Variables numbered by first appearance, so that equal questions are one interned term and share their answer. */
import { apply, Has, Head, mapArgs, type Term, type Ty } from "../ty.ts";
import { newVariable, resolve, Sort, sortOf } from "./variables.ts";

/** By number, then by sort. A placeholder's `index` is its sort, as a variable's is, and its payload is its number. */
const placeholders: Ty[][] = [];

function placeholder(number: number, sort: Sort): Ty {
  const row = placeholders[number] ??= [];
  return row[sort] ??= apply(new Head("placeholder", undefined, "", sort, number));
}

/** `term` with placeholders for its free variables, which are added to `variables`. */
export function canonicalize<T extends Term>(term: T, variables: Ty[]): T {
  return resolve(term, (variable) => {
    let number = variables.indexOf(variable);
    if (number < 0) number = variables.push(variable) - 1;
    const sort = sortOf(variable);
    return placeholder(number, sort === Sort.Sized ? Sort.Any : sort);
  });
}

/** `term` with `variables` for its placeholders. Those that are lacking are made. */
export function instantiate<T extends Term>(term: T, variables: Ty[]): T {
  if (!(term.flags & Has.Placeholder)) return term;
  if (term.kind !== "placeholder") return mapArgs(term, instantiate, variables);
  return (variables[numberOf(term)] ??= newVariable(sortOf(term))) as T;
}

export function numberOf(placeholder: Term): number {
  return placeholder.head.payload as number;
}

/** Whether the first `variables.length` of `values` say nothing about those variables, as they first were. */
export function isIdentity(values: readonly Ty[], variables: readonly Ty[]): boolean {
  return variables.every((variable, number) => values[number] === placeholder(number, sortOf(variable)));
}
