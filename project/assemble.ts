/** Makes a `Project` of what discovery and a build have found. */
import { cargoCrates } from "./cargo/crates.ts";
import { foldersOf, stillHold } from "./disk/observer.ts";
import { isWithin, parentOf } from "./disk/paths.ts";
import type { Build, Model } from "./model.ts";
import type { Project, ProjectSource } from "./project.ts";
import type { ProjectSettings } from "./settings.ts";
import { NO_STD_SOURCE, standInStd } from "./toolchain/stand_in.ts";
import { findLibrary, sysrootCrates } from "./toolchain/sysroot.ts";

/** What a project is made from. Callers never see it. */
export interface Foundation {
  readonly model: Model;
  /** The real model, while `model` is only what the manifests say. */
  readonly awaited?: Promise<Model>;
  readonly build?: Build;
  /** Tells apart builds that differ in more than the user's code. */
  readonly buildKey?: string;
  /** Whether `build` is whole and current. */
  readonly isBuilt?: boolean;
}

const foundations = new WeakMap<Project, Foundation>();

export function foundationOf(project: Project): Foundation | undefined {
  return foundations.get(project);
}

export function assemble(
  source: ProjectSource,
  foundation: Foundation,
  settings: ProjectSettings,
): Project {
  const { model, build, isBuilt, awaited } = foundation;
  const { root, toolchain, packages } = model;
  const problems = [...model.problems, ...build?.problems ?? []];
  const library = findLibrary(toolchain, { ...settings, sysrootSrc: model.library ?? settings.sysrootSrc }, problems);
  const std = library
    ? { crates: sysrootCrates(library, toolchain, settings), files: undefined }
    : standInStd(settings);
  if (!library) problems.push(NO_STD_SOURCE);
  const observations = [...model.observations, ...build?.libraryObservations ?? [], ...build?.ownObservations ?? []];
  const homes = [root, ...packages.filter(({ role }) => role !== "library").map(({ manifest }) => parentOf(manifest))];
  const isOutput = (folder: string) => model.targetFolder !== undefined && isWithin(folder, model.targetFolder);
  const project: Project = {
    source,
    root,
    crates: [...model.crates, ...cargoCrates(model, build, settings), ...std.crates],
    members: packages.filter(({ role }) => role === "member").map(({ manifest }) => manifest),
    problems,
    needsBuild: awaited !== undefined || !isBuilt && canBuild(model, settings),
    buildDigest: build?.digest ?? "",
    get folders() {
      return foldersOf(observations).filter((folder) =>
        !isOutput(folder) && homes.some((home) => isWithin(folder, home))
      );
    },
    sysroot: toolchain.sysroot,
    builtinFiles: std.files,
    isStale: (paths) => !stillHold(observations, paths),
  };
  foundations.set(project, foundation);
  return project;
}

export function canBuild({ packages, targetFolder }: Model, settings: ProjectSettings): boolean {
  return targetFolder !== undefined && !settings.untrusted && settings.buildScripts !== false &&
    packages.some(({ targets }) => targets.some((target) => target.kind === "build-script" || target.isProcMacro));
}
