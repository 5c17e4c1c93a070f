/** Finding the toolchain's programs and folders, without running any. */
import { isFile } from "../disk/files.ts";
import { absolute, homeFolder } from "../disk/paths.ts";
import { type ProjectSettings, variable } from "../settings.ts";

const IS_WINDOWS = Deno.build.os === "windows";

export const EXECUTABLE_SUFFIX: string = IS_WINDOWS ? ".exe" : "";

export function cargoHome(settings: ProjectSettings): string {
  return absolute(variable("CARGO_HOME", settings) ?? `${homeFolder() ?? ""}/.cargo`);
}

export function rustupHome(settings: ProjectSettings): string {
  return absolute(variable("RUSTUP_HOME", settings) ?? `${homeFolder() ?? ""}/.rustup`);
}

/**
 * The path of a program: as `CARGO`, `RUSTC` or `RUSTFMT` names it, else on `PATH`, else in the cargo home, which an
 * editor that was not started from a shell often lacks on its `PATH`.
 */
export function findProgram(name: string, settings: ProjectSettings, folder = "."): string | undefined {
  const program = /^(cargo|rustc|rustfmt)$/.test(name) && variable(name.toUpperCase(), settings) || name;
  const searched = variable("PATH", settings)?.split(IS_WINDOWS ? ";" : ":").filter(Boolean) ?? [];
  const folders = /[\\/]/.test(program) ? [folder] : [...searched, `${cargoHome(settings)}/bin`];
  const file = program.endsWith(EXECUTABLE_SUFFIX) ? program : program + EXECUTABLE_SUFFIX;
  return folders.map((candidate) => absolute(candidate, file)).find(isFile);
}
