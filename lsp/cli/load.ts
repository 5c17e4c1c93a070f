/**
 * Loads a file of `commands/`. Before Deno runs a program, it reads every module that an `import(...)` may lead to,
 * which for a short command takes longer than the command. `as string` hides them from it, while the bundler still finds
 * them.
 */
export function load<Module>(name: string): Promise<Module> {
  return import(`./commands/${name}.ts` as string);
}
