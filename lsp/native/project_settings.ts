/** The `rust-analyzer.*` settings that say which projects to load, and how. */
import { isAbsolute, join } from "node:path/posix";
import { findProjects, type ProjectSettings, type ProjectSource } from "@ochre/project";
import type { Settings } from "../server/settings.ts";

/** `section` is `check` for the settings of check on save, each of which falls back on that of `cargo`. */
export function projectSettings(settings: Settings, section: "cargo" | "check" = "cargo"): ProjectSettings {
  const key = (name: string) =>
    (settings.value(`${section}.${name}`) ?? null) === null ? `cargo.${name}` : `${section}.${name}`;
  const sysroot = settings.string("cargo.sysroot");
  const wantsAll = settings.string(key("features")) === "all" || settings.boolean("cargo.allFeatures", false);
  return {
    features: wantsAll ? "all" : settings.strings(key("features")),
    noDefaultFeatures: settings.boolean(key("noDefaultFeatures"), false),
    target: settings.string("cargo.target"),
    cfgs: settings.strings("cargo.cfgs"),
    setTest: settings.boolean("cfg.setTest", true),
    extraEnv: { ...settings.stringMap("cargo.extraEnv"), ...settings.stringMap(`${section}.extraEnv`) },
    extraArgs: settings.strings("cargo.extraArgs"),
    sysroot: sysroot === "discover" ? undefined : sysroot,
    sysrootSrc: settings.string("cargo.sysrootSrc"),
    targetDir: settings.string("cargo.targetDir") ?? settings.boolean("cargo.targetDir", false),
    buildScripts: settings.boolean("cargo.buildScripts.enable", true),
    buildCommand: settings.strings("cargo.buildScripts.overrideCommand"),
    procMacros: settings.boolean("procMacro.enable", true),
    procMacroServer: settings.string("procMacro.server"),
  };
}

/** The projects that `linkedProjects` names, or else those of the workspace folders. */
export function projectSources(settings: Settings, folders: readonly string[]): ProjectSource[] {
  const linked = settings.value("linkedProjects");
  if (!Array.isArray(linked) || linked.length === 0) return folders.flatMap(findProjects);
  const base = folders[0] ?? Deno.cwd().replaceAll("\\", "/");
  return linked.flatMap((entry: unknown): ProjectSource[] => {
    if (typeof entry !== "string") return [{ kind: "json", path: join(base, "rust-project.json"), content: entry }];
    const slashed = entry.replaceAll("\\", "/");
    const path = isAbsolute(slashed.replace(/^[a-z]:/i, "")) ? slashed : join(base, slashed);
    return path.endsWith(".rs") ? [{ kind: "file", path }] : findProjects(path);
  });
}
