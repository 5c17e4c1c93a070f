/**
 * Loading a project. When the cache holds it, this file and its static imports are all that runs: no process starts, and
 * no manifest is parsed.
 */
import { CacheStore } from "./cache/store.ts";
import { cargoCrates } from "./cargo/crates.ts";
import { foldersOf, stamp, stillHold } from "./disk/observer.ts";
import { absolute, isWithin, parentOf } from "./disk/paths.ts";
import type { Build, Model } from "./model.ts";
import type { Project, ProjectSource } from "./project.ts";
import { type ProjectSettings, variable } from "./settings.ts";
import { findProgram } from "./toolchain/locate.ts";
import { findLibrary, sysrootCrates } from "./toolchain/sysroot.ts";

/** The variables that steer cargo, rustc and rustup. Credentials and terminal settings do not shape a project. */
const STEERING_VARIABLES =
  /^(CARGO_(HOME|BUILD_|TARGET_|ENCODED_|PROFILE_|UNSTABLE_)|RUST(FLAGS|C|UP_HOME|UP_TOOLCHAIN)|HOME$)/;

const models = new WeakMap<Project, Model>();

/** Loads a project, from the cache if nothing that it depends on has changed. What goes wrong is in its `problems`. */
export async function loadProject(source: ProjectSource, settings: ProjectSettings = {}): Promise<Project> {
  source = { ...source, path: absolute(source.path) };
  const store = new CacheStore(settings);
  const key = modelKey(source, settings);
  let model: Model | null = JSON.parse(store.get(key) ?? "null");
  if (!model || !stillHold(model.observations)) {
    model = await (await import("./discover.ts")).discover(source, settings);
    // The cause of a problem, such as the network being down, may pass without a trace on the disk.
    if (model.problems.length === 0) store.put(key, JSON.stringify(model));
  }
  const build: Build | null = JSON.parse(
    canBuild(model, settings) && store.get(buildKey(source, model, settings)) || "null",
  );
  const isCurrent = build && stillHold(build.observations) &&
    Object.entries(build.variables).every(([name, value]) => (variable(name, settings) ?? null) === value);
  return assemble(source, model, isCurrent ? build : undefined, settings);
}

/** Loads several projects. A source that turns out to be part of a workspace already loaded is left out. */
export async function loadProjects(
  sources: readonly ProjectSource[],
  settings: ProjectSettings = {},
): Promise<Project[]> {
  const projects: Project[] = [];
  for (const source of sources) {
    const path = absolute(source.path);
    if (projects.some((known) => known.source.path === path && !source.content || known.members.includes(path))) {
      continue;
    }
    const project = await loadProject(source, settings);
    const isKnown = (known: Project) => known.root === project.root && known.source.kind === "cargo";
    if (source.kind !== "cargo" || !projects.some(isKnown)) projects.push(project);
  }
  return projects;
}

/**
 * Runs a project's build scripts and builds its procedural macros, at low priority and in a target folder of its own.
 * The result is the project with their output. `onProgress` gets the name of each package as it is done.
 */
export async function buildProject(
  project: Project,
  settings: ProjectSettings = {},
  onProgress: (name: string) => void = () => {},
): Promise<Project> {
  const model = models.get(project);
  if (!model || !canBuild(model, settings)) return project;
  const build = await (await import("./cargo/build.ts")).runBuild(project.source, model, settings, onProgress);
  if (build.problems.length === 0) {
    new CacheStore(settings).put(buildKey(project.source, model, settings), JSON.stringify(build));
  }
  return assemble(project.source, model, build, settings);
}

/** Cargo's target folder for a project, if cargo can work with it. */
export function targetFolderOf(project: Project): string | undefined {
  return models.get(project)?.targetFolder;
}

async function assemble(
  source: ProjectSource,
  model: Model,
  build: Build | undefined,
  settings: ProjectSettings,
): Promise<Project> {
  const { root, toolchain, packages } = model;
  const problems = [...model.problems, ...build?.problems ?? []];
  const library = findLibrary(toolchain, { ...settings, sysrootSrc: model.library ?? settings.sysrootSrc }, problems);
  let std;
  if (library) {
    std = { crates: sysrootCrates(library, toolchain, settings) };
  } else {
    const { NO_STD_SOURCE, standInStd } = await import("./toolchain/stand_in.ts");
    std = standInStd(settings);
    problems.push(NO_STD_SOURCE);
  }
  const observations = [...model.observations, ...build?.observations ?? []];
  const homes = [root, ...packages.filter(({ role }) => role !== "library").map(({ manifest }) => parentOf(manifest))];
  const isOutput = (folder: string) => model.targetFolder !== undefined && isWithin(folder, model.targetFolder);
  const project: Project = {
    source,
    root,
    crates: [...model.crates, ...cargoCrates(model, build, settings), ...std.crates],
    members: packages.filter(({ role }) => role === "member").map(({ manifest }) => manifest),
    problems,
    needsBuild: !build && canBuild(model, settings),
    get folders() {
      return foldersOf(observations).filter((folder) =>
        !isOutput(folder) && homes.some((home) => isWithin(folder, home))
      );
    },
    sysroot: toolchain.sysroot,
    builtinFiles: std.files,
    isStale: (paths) => !stillHold(observations, paths),
  };
  models.set(project, model);
  return project;
}

function canBuild({ packages, targetFolder }: Model, settings: ProjectSettings): boolean {
  return targetFolder !== undefined && !settings.untrusted && settings.buildScripts !== false &&
    packages.some(({ targets }) => targets.some((target) => target.kind === "build-script" || target.isProcMacro));
}

function modelKey(source: ProjectSource, settings: ProjectSettings): string {
  const { untrusted, features, noDefaultFeatures, target, extraEnv, extraArgs, sysroot, cfgs, setTest } = settings;
  return JSON.stringify([
    source,
    [!!untrusted, features ?? [], !!noDefaultFeatures, target, extraEnv ?? {}, extraArgs ?? [], sysroot],
    [cfgs ?? [], setTest ?? true],
    Object.entries(Deno.env.toObject()).filter(([name]) => STEERING_VARIABLES.test(name)).sort(),
    ["cargo", "rustc"].map((name) => findProgram(name, settings)).map((path) => path && path + stamp(path)),
  ]);
}

function buildKey(source: ProjectSource, model: Model, settings: ProjectSettings): string {
  return `build ${modelKey(source, settings)}${JSON.stringify([settings.buildCommand, settings.targetDir, model])}`;
}
