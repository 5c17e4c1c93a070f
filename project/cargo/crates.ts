/** Turns packages into crates: one for each target. */
import type { CrateData, Dependency } from "@ochre/hir";
import { parentOf } from "../disk/paths.ts";
import type { Build, Model, Package, Target } from "../model.ts";
import type { ProjectSettings } from "../settings.ts";
import { withOverrides } from "../toolchain/cfg.ts";

/** A file that several targets share is taken to be in the first. */
const TARGET_ORDER: readonly Target["kind"][] = ["lib", "bin", "example", "test", "bench", "build-script"];

export function cargoCrates(model: Model, build: Build | undefined, settings: ProjectSettings): CrateData[] {
  const { toolchain, packages } = model;
  const libraryIds = new Map(packages.flatMap((owner) => {
    const library = owner.targets.find((target) => target.kind === "lib");
    return library ? [[owner.id, crateId(owner, library)]] : [];
  }));

  function lower(owner: Package, target: Target): CrateData {
    const { kind } = target;
    const isScript = kind === "build-script";
    const isTest = kind === "test" || kind === "bench" ||
      !isScript && owner.role === "member" && settings.setTest !== false;
    const hasDev = isTest || kind === "example";
    const edges = owner.dependencies.filter((edge) =>
      isScript ? edge.kind === "build" : edge.kind === "normal" || hasDev && edge.kind === "dev"
    );
    const dependencies = new Map<string, Dependency>();
    const depend = (name: string, crate: string | undefined) => crate && dependencies.set(name, { name, crate });
    const own = kind !== "lib" && !isScript && owner.targets.find((other) => other.kind === "lib");
    if (own) depend(crateName(own), crateId(owner, own));
    for (const edge of edges) depend(edge.name, libraryIds.get(edge.package));

    const output = isScript ? undefined : build?.scripts[owner.id];
    const awaitsScript = !isScript && !output && owner.targets.some((other) => other.kind === "build-script");
    const lacksFeature = target.requiredFeatures?.some((name) => !name.includes("/") && !owner.features.includes(name));
    const cfg = [
      ...toolchain.cfg,
      ...toolchain.userCfg,
      ...owner.features.map((feature) => `feature="${feature}"`),
      ...output?.cfg ?? [],
      ...target.isProcMacro ? ["proc_macro"] : [],
      ...isTest ? ["test"] : [],
    ];
    return {
      id: crateId(owner, target),
      name: crateName(target),
      rootFile: target.rootFile,
      edition: target.edition,
      origin: owner.role === "library" ? "library" : "workspace",
      dependencies: [...dependencies.values()],
      cfg: owner.role === "library" ? cfg : withOverrides(cfg, settings.cfgs),
      env: { ...toolchain.env, ...packageEnv(owner), ...targetEnv(owner, target, model), ...output?.env },
      procMacro: target.isProcMacro ? { library: build?.macros[owner.id] } : undefined,
      incomplete: Boolean(owner.incomplete || awaitsScript || lacksFeature),
      package: {
        name: owner.name,
        version: owner.version,
        manifest: owner.manifest,
        workspaceRoot: owner.role === "library" ? undefined : model.root,
        targetKind: kind,
        targetName: target.name,
        requiredFeatures: target.requiredFeatures,
      },
    };
  }

  return (["member", "local", "library"] as const)
    .flatMap((role) => packages.filter((owner) => owner.role === role))
    .flatMap((owner) =>
      owner.targets.filter(({ kind }) => kind === "lib" || owner.role !== "library")
        .sort((a, b) => TARGET_ORDER.indexOf(a.kind) - TARGET_ORDER.indexOf(b.kind))
        .map((target) => lower(owner, target))
    );
}

function crateId(owner: Package, target: Target): string {
  return `${parentOf(owner.manifest)}#${target.kind}:${crateName(target)}`;
}

function crateName(target: Target): string {
  return target.name.replaceAll("-", "_");
}

function packageEnv({ name, version, manifest, details }: Package): Record<string, string> {
  const [, major = "", minor = "", patch = "", pre = ""] = /^(\d+)\.(\d+)\.(\d+)(?:-([^+]*))?/.exec(version) ?? [];
  const env: Record<string, string> = {
    CARGO: "cargo",
    CARGO_MANIFEST_DIR: parentOf(manifest),
    CARGO_MANIFEST_PATH: manifest,
    CARGO_PKG_NAME: name,
    CARGO_PKG_VERSION: version,
    CARGO_PKG_VERSION_MAJOR: major,
    CARGO_PKG_VERSION_MINOR: minor,
    CARGO_PKG_VERSION_PATCH: patch,
    CARGO_PKG_VERSION_PRE: pre,
  };
  for (const field in details) env[`CARGO_PKG_${field}`] = details[field];
  return env;
}

function targetEnv(owner: Package, target: Target, model: Model): Record<string, string> {
  const env: Record<string, string> = { CARGO_CRATE_NAME: crateName(target) };
  if (target.kind === "bin" || target.kind === "example") env.CARGO_BIN_NAME = target.name;
  if (target.kind === "test" || target.kind === "bench") {
    const folder = model.targetFolder ?? `${model.root}/target`;
    env.CARGO_TARGET_TMPDIR = `${folder}/tmp`;
    for (const { kind, name } of owner.targets) {
      if (kind === "bin") env[`CARGO_BIN_EXE_${name}`] = `${folder}/debug/${name}`;
    }
  }
  return env;
}
