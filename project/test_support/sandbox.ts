/** A temporary folder with its own cargo home, cache and `PATH`, so that tests see nothing of the machine's toolchain. */
import type { CrateData } from "@ochre/hir";
import { absolute, parentOf } from "../disk/paths.ts";
import { findProjects } from "../find.ts";
import { loadProject } from "../load.ts";
import type { Project } from "../project.ts";
import type { ProjectSettings } from "../settings.ts";

export const HAS_SHELL: boolean = Deno.build.os !== "windows";

export class Sandbox {
  readonly root: string = absolute(Deno.realPathSync(Deno.makeTempDirSync({ prefix: "ochre é " })));
  readonly settings: ProjectSettings = {
    cacheFolder: this.path("cache"),
    extraEnv: {
      ...Object.fromEntries(["CARGO", "RUSTC", "RUSTFMT", "RUSTFLAGS", "CARGO_BUILD_TARGET"].map((name) => [name, ""])),
      PATH: this.path("bin"),
      CARGO_HOME: this.path("cargo"),
      RUSTUP_HOME: this.path("rustup"),
      RUST_SRC_PATH: this.path("library"),
    },
  };

  constructor(files: Record<string, string> = {}) {
    this.write({ "library/core/src/lib.rs": "", ...files });
  }

  path(name: string): string {
    return absolute(this.root, name);
  }

  write(files: Record<string, string>): void {
    for (const [name, text] of Object.entries(files)) {
      Deno.mkdirSync(parentOf(this.path(name)), { recursive: true });
      Deno.writeTextFileSync(this.path(name), text, name.startsWith("bin/") ? { mode: 0o755 } : {});
    }
  }

  /** Puts a shell script on the `PATH`. */
  program(name: string, script: string): void {
    this.write({ [`bin/${name}`]: `#!/bin/sh\nPATH=/usr/bin:/bin\n${script}\n` });
  }

  /** Loads the project at `app`, by default from its manifests alone. */
  load(settings: ProjectSettings = {}, path = "app"): Promise<Project> {
    return loadProject(findProjects(this.path(path))[0], { ...this.settings, untrusted: true, ...settings });
  }

  [Symbol.dispose](): void {
    Deno.removeSync(this.root, { recursive: true });
  }
}

/** The files of a library package. */
export function library(folder: string, name: string, rest = "", version = "1.0.0"): Record<string, string> {
  return {
    [`${folder}/Cargo.toml`]: `[package]\nname = "${name}"\nversion = "${version}"\nedition = "2021"\n${rest}`,
    [`${folder}/src/lib.rs`]: "",
  };
}

export function crateNamed({ crates }: Pick<Project, "crates">, name: string): CrateData {
  const found = crates.find((crate) => crate.name === name);
  if (!found) throw new Error(`no crate ${name} among ${crates.map((crate) => crate.name).join(", ")}`);
  return found;
}

export function featuresOf({ cfg }: CrateData): string[] {
  return cfg.flatMap((option) => /^feature="(.*)"/.exec(option)?.[1] ?? []).sort();
}

export function dependenciesOf({ dependencies }: CrateData): string[] {
  return dependencies.map(({ name }) => name).sort();
}
