/** What the compiler says of itself and of the target. */
import { readCargoConfig } from "../cargo/config.ts";
import type { Observer } from "../disk/observer.ts";
import { absolute, ancestors, parentOf } from "../disk/paths.ts";
import type { Toolchain } from "../model.ts";
import { type Problem, ToolError } from "../project.ts";
import { type ProjectSettings, variable } from "../settings.ts";
import { guessCfg, spellOption } from "./cfg.ts";
import { EXECUTABLE_SUFFIX, findProgram, rustupHome } from "./locate.ts";
import { complaint, runTool } from "./process.ts";

/** The toolchain that applies in a folder. If rustc cannot be asked, it is made out from the disk. */
export async function findToolchain(
  folder: string,
  settings: ProjectSettings,
  disk: Observer,
  problems: Problem[],
): Promise<Toolchain> {
  const config = readCargoConfig(folder, settings, disk);
  const chosen = settings.target ?? config.target;
  // This also notes the files by which rustup chooses, so it is done even when rustc will answer.
  let sysroot = guessSysroot(folder, settings, disk);
  let host = Deno.build.target;
  let target = chosen ?? host;
  let cfg = guessCfg(target);
  if (!settings.untrusted) {
    try {
      const codegen = flagValues(config.rustflags(target, cfg), "-C").filter((flag) => /^(target-|panic)/.test(flag));
      const print = ["--print=sysroot", "--print=cfg", ...codegen.map((flag) => `-C${flag}`)];
      const [version, printed] = await Promise.all([
        askRustc(["-vV"], folder, settings),
        askRustc(chosen ? [...print, "--target", chosen] : print, folder, settings),
      ]);
      host = version.find((line) => line.startsWith("host: "))?.slice("host: ".length) ?? host;
      target = chosen ?? host;
      [sysroot, ...cfg] = printed;
    } catch (error) {
      if (!(error instanceof ToolError)) throw error;
      problems.push({ severity: "warning", message: `The target's cfg options are guessed, because ${error.message}` });
    }
  }
  sysroot = settings.sysroot ? absolute(folder, settings.sysroot) : sysroot && absolute(sysroot);
  if (sysroot) disk.note(`${sysroot}/bin/rustc${EXECUTABLE_SUFFIX}`);
  const userCfg = flagValues(config.rustflags(target, cfg), "--cfg").map(spellOption);
  return { sysroot, host, target, cfg, userCfg, env: config.env };
}

async function askRustc(args: string[], folder: string, settings: ProjectSettings): Promise<string[]> {
  // `std` is written against options that a stable compiler prints only when it is told to act as a nightly one.
  const env = { RUSTC_BOOTSTRAP: "1" };
  const outcome = await runTool({ command: ["rustc", ...args], folder, env, timeoutSeconds: 120 }, settings);
  const lines = outcome.output.split(/\r?\n/).filter(Boolean);
  if (!outcome.success || lines.length < 2) throw new ToolError(`rustc failed: ${complaint(outcome)}`);
  return lines;
}

/** The values of a flag, whether each is joined to it or follows it. */
function flagValues(flags: readonly string[], name: string): string[] {
  return flags.flatMap((flag, index) => {
    if (flag === name) return flags[index + 1] ?? [];
    return flag.startsWith(name) ? flag.slice(name.length).replace(/^=/, "") : [];
  });
}

/** The toolchain that rustup would choose, else the one that holds the `rustc` on `PATH`. */
function guessSysroot(folder: string, settings: ProjectSettings, disk: Observer): string | undefined {
  const home = rustupHome(settings);
  const pinned = ancestors(folder)
    .flatMap((above) => ["rust-toolchain", "rust-toolchain.toml"].map((name) => disk.read(absolute(above, name))))
    .map((text) => text && /^\s*(?:channel\s*=\s*["'])?([\w.-]+)(?:["']|\s*$)/m.exec(text)?.[1])
    .find(Boolean);
  const standard = /^default_toolchain\s*=\s*"(.*)"/m.exec(disk.read(`${home}/settings.toml`) ?? "")?.[1];
  const installed = disk.names(`${home}/toolchains`);
  for (const channel of [variable("RUSTUP_TOOLCHAIN", settings), pinned, standard]) {
    const name = installed.find((name) => name === channel || name === `${channel}-${Deno.build.target}`);
    if (name) return `${home}/toolchains/${name}`;
  }
  const rustc = findProgram("rustc", settings);
  return rustc && parentOf(parentOf(absolute(Deno.realPathSync(rustc))));
}
