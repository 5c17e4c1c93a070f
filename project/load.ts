/**
 * Loading a project. When the cache holds it, no process starts and no manifest is parsed, and the code for those is not
 * even loaded.
 */
import { assemble, canBuild, type Foundation, foundationOf } from "./assemble.ts";
import { hash } from "./cache/hash.ts";
import { CacheStore } from "./cache/store.ts";
import { stamp, stillHold } from "./disk/observer.ts";
import { absolute } from "./disk/paths.ts";
import type { Build, Model } from "./model.ts";
import type { Project, ProjectSource } from "./project.ts";
import { type ProjectSettings, variable } from "./settings.ts";
import { findProgram } from "./toolchain/locate.ts";

/** The variables that steer cargo, rustc and rustup. Credentials and terminal settings do not shape a project. */
const STEERING_VARIABLES =
  /^(CARGO_(HOME|BUILD_|TARGET_|ENCODED_|PROFILE_|UNSTABLE_)|RUST(FLAGS|C|UP_HOME|UP_TOOLCHAIN)|HOME$)/;

/** How long the first answers wait for cargo, which may be downloading, or waiting for another cargo's lock. */
const PATIENCE_MS = 4000;

/**
 * Loads a project, from the cache if nothing that it depends on has changed. What goes wrong is in its `problems`.
 * If it is among the `earlier` projects, and only its build is stale, their output serves until the next build.
 */
export async function loadProject(
  source: ProjectSource,
  settings: ProjectSettings = {},
  earlier: readonly Project[] = [],
): Promise<Project> {
  source = { ...source, path: absolute(source.path) };
  const cached: Model | null = JSON.parse(new CacheStore(settings).get(modelKey(source, settings)) ?? "null");
  const found = cached && stillHold(cached.observations) ? { model: cached } : await discoverInTime(source, settings);
  return assemble(source, { ...found, ...recallBuild(source, found.model, settings, earlier) }, settings);
}

/** Loads several projects. A source that turns out to be part of a workspace already loaded is left out. */
export async function loadProjects(
  sources: readonly ProjectSource[],
  settings: ProjectSettings = {},
  earlier: readonly Project[] = [],
): Promise<Project[]> {
  const projects: Project[] = [];
  for (const source of sources) {
    const path = absolute(source.path);
    if (projects.some((known) => known.source.path === path && !source.content || known.members.includes(path))) {
      continue;
    }
    const project = await loadProject(source, settings, earlier);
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
  const { source } = project;
  const foundation = foundationOf(project);
  if (!foundation) return project;
  const model = await foundation.awaited ?? foundation.model;
  if (!canBuild(model, settings)) return assemble(source, { model }, settings);
  const build = await (await import("./cargo/build.ts")).runBuild(source, model, settings, onProgress);
  const key = buildKey(source, model, settings);
  if (build.problems.length === 0) new CacheStore(settings).put(key, JSON.stringify(build));
  return assemble(source, { model, build, buildKey: key, isBuilt: true }, settings);
}

/** If the tools are slow, the manifests stand in for their answer, which `buildProject` then waits for. */
async function discoverInTime(source: ProjectSource, settings: ProjectSettings): Promise<Foundation> {
  const { discover } = await import("./discover.ts");
  const awaited = discover(source, settings).then((model) => {
    // The cause of a problem, such as the network being down, may pass without a trace on the disk.
    if (model.problems.length === 0) new CacheStore(settings).put(modelKey(source, settings), JSON.stringify(model));
    return model;
  });
  const late = Promise.withResolvers<void>();
  const timer = setTimeout(late.resolve, PATIENCE_MS);
  const model = await Promise.race([awaited, late.promise]).finally(() => clearTimeout(timer));
  if (model) return { model };
  return { model: { ...await discover(source, { ...settings, untrusted: true }), problems: [] }, awaited };
}

function recallBuild(
  source: ProjectSource,
  model: Model,
  settings: ProjectSettings,
  earlier: readonly Project[],
): Omit<Foundation, "model"> {
  if (!canBuild(model, settings)) return {};
  const key = buildKey(source, model, settings);
  const build: Build | null = JSON.parse(new CacheStore(settings).get(key) ?? "null");
  const librariesHold = build && stillHold(build.libraryObservations) &&
    Object.entries(build.variables).every(([name, value]) => (variable(name, settings) ?? null) === value);
  if (librariesHold && stillHold(build.ownObservations)) return { build, buildKey: key, isBuilt: true };
  const inUse = earlier.map(foundationOf).find((foundation) => foundation?.buildKey === key)?.build;
  if (inUse && stillHold(inUse.libraryObservations)) return { build: { ...inUse, problems: [] }, buildKey: key };
  if (!librariesHold) return {};
  // Only the user's own code has changed, so what the libraries' scripts and macros gave is still right.
  const libraries = new Set(model.packages.filter(({ role }) => role === "library").map(({ id }) => id));
  const ofLibraries = <Output>(outputs: Readonly<Record<string, Output>>) =>
    Object.fromEntries(Object.entries(outputs).filter(([id]) => libraries.has(id)));
  const [scripts, macros] = [ofLibraries(build.scripts), ofLibraries(build.macros)];
  return { build: { ...build, scripts, macros, ownObservations: [], digest: "" } };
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
  const inputs = [settings.buildCommand, settings.targetDir, model];
  return `build ${hash(modelKey(source, settings) + JSON.stringify(inputs))}`;
}
