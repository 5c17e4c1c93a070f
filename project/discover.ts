/** Finding out what a project consists of, when the cache does not know. */
import { readMetadata } from "./cargo/metadata.ts";
import { readManifests } from "./cargo/resolve.ts";
import { observeWorkspace } from "./cargo/workspace.ts";
import { type Observation, Observer, wasWrittenSince } from "./disk/observer.ts";
import { isFolder } from "./disk/files.ts";
import { absolute, ancestors, nameOf, parentOf } from "./disk/paths.ts";
import { editionOf } from "./edition.ts";
import type { Model, Toolchain } from "./model.ts";
import { type Problem, type ProjectSource, ToolError } from "./project.ts";
import { readRustProject } from "./rust_project.ts";
import type { ProjectSettings } from "./settings.ts";
import { withOverrides } from "./toolchain/cfg.ts";
import { findToolchain } from "./toolchain/rustc.ts";

/** What each way of reading a project works with. */
export interface Discovery {
  readonly source: ProjectSource;
  readonly settings: ProjectSettings;
  readonly toolchain: Toolchain;
  readonly disk: Observer;
  readonly problems: Problem[];
}

export type Findings = Pick<Model, "root"> & Partial<Model>;

export async function discover(source: ProjectSource, settings: ProjectSettings): Promise<Model> {
  for (let attempt = 1;; attempt++) {
    const started = Date.now();
    const model = await discoverOnce(source, settings);
    // Manifests are stamped after cargo has read them, so one that was saved meanwhile calls for another go.
    const isSuspect = ([aspect, path]: Observation) =>
      aspect === "content" && nameOf(path) === "Cargo.toml" && wasWrittenSince(path, started) &&
      !model.packages.some(({ role, manifest }) => role === "library" && manifest === path);
    if (attempt === 3 || !model.targetFolder || !model.observations.some(isSuspect)) return model;
  }
}

async function discoverOnce(source: ProjectSource, settings: ProjectSettings): Promise<Model> {
  const disk = new Observer();
  const problems: Problem[] = [];
  // An unsaved file's folder may not exist, and tools need one to run in.
  const folder = ancestors(parentOf(source.path)).find(isFolder) ?? absolute();
  const toolchain = await findToolchain(folder, settings, disk, problems);
  const read = { cargo: readCargo, json: readRustProject, file: readLoneFile }[source.kind];
  const findings = await read({ source, settings, toolchain, disk, problems });
  return { toolchain, packages: [], crates: [], ...findings, problems, observations: disk.observations };
}

async function readCargo(discovery: Discovery): Promise<Findings> {
  const { settings, disk, problems, source } = discovery;
  if (settings.untrusted) return readManifests(discovery);
  try {
    const findings = await readMetadata(discovery);
    observeWorkspace(source.path, findings.root, findings.packages, disk);
    return findings;
  } catch (error) {
    if (!(error instanceof ToolError)) throw error;
    // Cargo's own account covers whatever reading the manifests would add.
    const message = `Ochre reads ${source.path} by itself, and runs no build script, because ${error.message}`;
    const isMissing = error.message.startsWith("cargo was not found");
    if (isMissing) problems.length = 0;
    problems.push({ severity: isMissing ? "warning" : "error", message });
    return readManifests(isMissing ? discovery : { ...discovery, problems: [] });
  }
}

function readLoneFile({ source: { path }, toolchain, settings, disk }: Discovery): Findings {
  const manifests = ancestors(parentOf(path)).filter((folder) =>
    disk.read(absolute(folder, "Cargo.toml")) !== undefined
  );
  const cfg = [...toolchain.cfg, ...toolchain.userCfg, ...settings.setTest === false ? [] : ["test"]];
  return {
    root: parentOf(path),
    crates: [{
      id: path,
      name: nameOf(path).replace(/\.rs$/, "").replace(/[^\p{L}\p{N}]/gu, "_"),
      rootFile: path,
      edition: editionOf(path),
      origin: "workspace",
      dependencies: [],
      cfg: withOverrides(cfg, settings.cfgs),
      // Within a package, it is most likely a module that has yet to be declared, and uses that package's names.
      incomplete: manifests.length > 0,
    }],
  };
}
