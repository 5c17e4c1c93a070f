/** Reading a command's arguments. The server does without this file, since `node:util` is slow to load. */
import { parseArgs, type ParseArgsOptionsConfig } from "node:util";
import { CommandError } from "./command.ts";

type Parsed<Options extends ParseArgsOptionsConfig> = ReturnType<
  typeof parseArgs<{ options: Options; allowPositionals: true }>
>;

/** Splits arguments into options and the rest, of which there may be `most`. Every command accepts `--untrusted`. */
export function readArguments<const Options extends ParseArgsOptionsConfig>(
  args: readonly string[],
  options: Options,
  most = Infinity,
): Parsed<Options & { untrusted: { type: "boolean" } }> {
  try {
    const all = { ...options, untrusted: { type: "boolean" as const } };
    const parsed = parseArgs({ args: [...args], options: all, allowPositionals: true });
    if (parsed.positionals.length > most) throw new Error(`unexpected argument '${parsed.positionals[most]}'`);
    return parsed;
  } catch (error) {
    const cause = (error as Error).message.split(/\. To specify|\n/)[0];
    throw new CommandError(`${cause[0].toLowerCase()}${cause.slice(1)}; see \`ochre --help\``);
  }
}

/** The member of `choices` that an option's value spells. */
export function oneOf<const Choice extends string | number>(
  option: string,
  value: string | undefined,
  choices: readonly Choice[],
): Choice | undefined {
  const choice = choices.find((candidate) => String(candidate) === value);
  if (value === undefined || choice !== undefined) return choice;
  throw new CommandError(`${option} must be one of ${choices.join(", ")}, not \`${value}\``);
}
