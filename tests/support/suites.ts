/** The command line that the conformance and benchmark suites share. */

export interface Suite {
  /** Prints its figures, and says whether they meet their targets. */
  run(args: string[]): Promise<boolean>;
}

/** Runs the suite that the first argument names, with the other arguments, or else all suites. */
export async function runSuites(suites: Record<string, () => Promise<Suite>>): Promise<never> {
  const [chosen, ...args] = Deno.args;
  if (chosen !== undefined && !Object.hasOwn(suites, chosen)) {
    console.error(`unknown suite \`${chosen}\`: choose from ${Object.keys(suites).join(", ")}`);
    Deno.exit(2);
  }
  const failed: string[] = [];
  for (const name of chosen === undefined ? Object.keys(suites) : [chosen]) {
    console.log(`\n# ${name}\n`);
    try {
      if (!await (await suites[name]()).run(args)) failed.push(name);
    } catch (error) {
      console.error(error);
      failed.push(name);
    }
  }
  if (failed.length > 0) console.log(`\nshort of the target: ${failed.join(", ")}`);
  Deno.exit(failed.length > 0 ? 1 : 0);
}
