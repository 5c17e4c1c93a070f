/** What built-in macros need to know of the place where they are called. */
import type { Edition } from "@ochre/syntax";
import type { MacroOutput } from "../output.ts";
import type { Tokens } from "../tokens.ts";

/** The surroundings of one call. Each member is used only by the macros that need it. */
export interface BuiltinEnvironment {
  /** The `cfg` options of the calling crate. */
  cfg(): ReadonlySet<string>;
  /** The edition that decides what `panic!`, `unreachable!` and `assert!` mean here. */
  edition(): Edition;
  /** An environment variable of the calling crate's build. */
  variable(name: string): string | undefined;
  /** The text of a file, by a path that is absolute or relative to the file that holds the call. */
  readFile(path: string): string | undefined;
  /** The output of a call among the arguments, one step deep; `undefined` if its path names no macro. */
  expand(path: Tokens, input: Tokens): MacroOutput | undefined;
  /** Such as `my_crate::inner`. */
  modulePath(): string;
  /** The path of the file that holds the call. */
  fileName(): string;
  /** Where the call is, counting from 1. Without it both are 0, and the output does not depend on the position. */
  position?(): { readonly line: number; readonly column: number };
}
