/** What discovery finds out about a project. It is plain data, cached as JSON, from which the crates are made. */
import type { CrateData, PackageData } from "@ochre/hir";
import type { Edition } from "@ochre/syntax";
import type { Observation } from "./disk/observer.ts";
import type { Problem } from "./project.ts";

export interface Model {
  readonly root: string;
  readonly toolchain: Toolchain;
  /** The packages of a Cargo workspace. */
  readonly packages: readonly Package[];
  /** Crates that are described directly, by `rust-project.json` or as a lone file. */
  readonly crates: readonly CrateData[];
  /** The standard library's source, if the project names it. */
  readonly library?: string;
  /** Cargo's target folder. It is known only if cargo can work with the project. */
  readonly targetFolder?: string;
  readonly problems: readonly Problem[];
  readonly observations: readonly Observation[];
}

export interface Toolchain {
  readonly sysroot?: string;
  /** The triple that the compiler runs on. */
  readonly host: string;
  /** The target's triple. */
  readonly target: string;
  /** The target's own options. */
  readonly cfg: readonly string[];
  /** The options that `RUSTFLAGS` or Cargo's configuration adds. */
  readonly userCfg: readonly string[];
  /** The `[env]` table of Cargo's configuration. */
  readonly env: Readonly<Record<string, string>>;
}

export interface Package {
  /** Cargo's id for it, or the manifest's path when that was read directly. */
  readonly id: string;
  readonly name: string;
  readonly version: string;
  readonly manifest: string;
  /** A `local` package is one that is depended on by path and is no member. */
  readonly role: "member" | "local" | "library";
  readonly targets: readonly Target[];
  /** The features that are on. */
  readonly features: readonly string[];
  readonly dependencies: readonly PackageEdge[];
  /** Such fields of the manifest as `description`, by the end of their `CARGO_PKG_` variable. */
  readonly details: Readonly<Record<string, string>>;
  /** Set when its manifest is broken, or a dependency could not be found. */
  readonly incomplete?: boolean;
}

export interface Target {
  readonly kind: PackageData["targetKind"];
  readonly name: string;
  readonly rootFile: string;
  readonly edition: Edition;
  readonly isProcMacro?: boolean;
  readonly requiredFeatures?: readonly string[];
}

export interface PackageEdge {
  /** The name that code knows it by. */
  readonly name: string;
  /** The `id` of the package depended on. */
  readonly package: string;
  readonly kind: "normal" | "dev" | "build";
}

/** What building a workspace's build scripts and procedural macros gave. */
export interface Build {
  /** By package id. */
  readonly scripts: Readonly<Record<string, ScriptOutput>>;
  /** The dynamic library of each procedural macro package, by its id. */
  readonly macros: Readonly<Record<string, string>>;
  readonly problems: readonly Problem[];
  readonly digest: string;
  /** What the output of the libraries rests on, and what that of the user's own packages does. */
  readonly libraryObservations: readonly Observation[];
  readonly ownObservations: readonly Observation[];
  /** The environment variables that build scripts depend on, with their values. */
  readonly variables: Readonly<Record<string, string | null>>;
}

export interface ScriptOutput {
  readonly cfg: readonly string[];
  /** Includes `OUT_DIR`. */
  readonly env: Readonly<Record<string, string>>;
}

/** The fields of a manifest's `[package]` that Cargo passes to the compiler. */
export function packageDetails(field: (name: string) => unknown): Record<string, string> {
  const fields = [
    "authors",
    "description",
    "homepage",
    "license",
    "license-file",
    "readme",
    "repository",
    "rust-version",
  ];
  return Object.fromEntries(fields.map((name) => {
    const values = [field(name)].flat().filter((value) => typeof value === "string");
    return [name.toUpperCase().replace("-", "_"), values.join(":")];
  }));
}
