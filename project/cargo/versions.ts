/** Cargo's version requirements, which differ from npm's: a bare `1.2` means `^1.2`, and commas join conditions. */

/** Pre-release and build suffixes are ignored, since this only chooses among versions that cargo has already taken. */
export function satisfies(version: string, requirement: string | undefined): boolean {
  const actual = numbers(version);
  return (requirement ?? "*").split(",").every((condition) => {
    const operator = /[<>]=?|[=~^]|\*/.exec(condition)?.[0] ?? "^";
    const wanted = numbers(condition);
    const differing = wanted.findIndex((part, index) => part !== actual[index]);
    if (differing < 0) return operator !== "<" && operator !== ">";
    const isAbove = actual[differing] > wanted[differing];
    if (operator.startsWith(">")) return isAbove;
    if (operator.startsWith("<")) return !isAbove;
    if (operator === "~") return isAbove && differing > 1;
    return operator === "^" && isAbove && wanted.slice(0, differing).some((part) => part > 0);
  });
}

function numbers(text: string): number[] {
  return /\d+(\.\d+){0,2}/.exec(text)?.[0].split(".").map(Number) ?? [];
}
