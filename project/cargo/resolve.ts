/**
 * A workspace's packages and their features, worked out from the manifests alone. It gives what `cargo metadata` would,
 * as far as the packages are on the disk: features are unified over the whole graph.
 */
import type { Discovery, Findings } from "../discover.ts";
import { isWithin } from "../disk/paths.ts";
import { type Package, packageDetails, type Target } from "../model.ts";
import { matchesPlatform } from "../toolchain/cfg.ts";
import { asStrings, asTable } from "../untyped.ts";
import { Downloads } from "./downloads.ts";
import { type Manifest, manifestOrEmpty, Manifests, type Requirement } from "./manifest.ts";
import { targetsOf } from "./targets.ts";
import { membersOf } from "./workspace.ts";

/** A package that the search has reached. */
interface Node {
  readonly manifest: Manifest;
  readonly role: Package["role"];
  readonly targets: Target[];
  /** Those that apply to this platform and role. */
  readonly requirements: readonly Requirement[];
  /** Each feature with what it turns on, those that optional dependencies imply included. */
  readonly declared: ReadonlyMap<string, readonly string[]>;
  readonly features: Set<string>;
  /** The requirements that are in use, with what each was found to be. */
  readonly active: Map<Requirement, Node | undefined>;
  /** The features asked of each dependency, by its key, whether or not it is in use yet. */
  readonly asked: Map<string, string[]>;
}

export function readManifests(discovery: Discovery): Findings {
  const { source, disk, problems, settings } = discovery;
  const manifests = new Manifests(disk);
  const start = manifestOrEmpty(source.path, manifests);
  const root = start.root;
  const members = membersOf(root, manifests);
  if (start.isPackage) members.add(start);
  const resolver = new Resolver(members, new Downloads(root, manifests, discovery), discovery);

  for (const member of members) {
    const node = resolver.reach(member, "member");
    const { features = [], noDefaultFeatures } = settings;
    const named = features === "all" ? [...node.declared.keys()] : features.flatMap((list) => list.split(/[\s,]+/));
    for (const feature of noDefaultFeatures ? named : ["default", ...named]) {
      resolver.enable(node, feature.startsWith(`${member.name}/`) ? feature.slice(member.name.length + 1) : feature);
    }
  }
  const nodes = resolver.finish();

  if (!manifests.at(start.folder)) problems.push({ severity: "error", message: `${source.path} cannot be read.` });
  for (const { path, error } of new Set([root, ...nodes.map((node) => node.manifest)])) {
    if (error) {
      problems.push({ severity: "error", message: `${path}:${error}. Ochre uses the rest until it is mended.` });
    }
  }
  const missing = [
    ...new Set(nodes.flatMap(({ active }) => [...active].flatMap(([edge, to]) => to ? [] : edge.package))),
  ];
  if (missing.length > 0) {
    const listed = missing.slice(0, 5).join(", ") + (missing.length > 5 ? ` and ${missing.length - 5} more` : "");
    const message = `Some dependencies are not on the disk: ${listed}. Run \`cargo fetch\` in ${root.folder}.`;
    problems.push({ severity: "warning", message });
  }
  return { root: root.folder, packages: nodes.map(toPackage) };
}

class Resolver {
  readonly #nodes = new Map<Manifest, Node>();
  /** Work is queued, not nested, so that a long chain of packages needs no deep stack. */
  readonly #queue: (() => void)[] = [];

  constructor(readonly members: ReadonlySet<Manifest>, readonly downloads: Downloads, readonly discovery: Discovery) {}

  reach(manifest: Manifest, role: Package["role"]): Node {
    const known = this.#nodes.get(manifest);
    if (known) return known;
    const { toolchain: { target, cfg, userCfg }, disk } = this.discovery;
    const all = manifest.requirements();
    const node: Node = {
      manifest,
      role,
      targets: targetsOf(manifest, role === "member", disk),
      requirements: all.filter(({ kind, platform }) =>
        (kind !== "dev" || role === "member") && (!platform || matchesPlatform(platform, target, [...cfg, ...userCfg]))
      ),
      declared: declaredFeatures(manifest, all),
      features: new Set(),
      active: new Map(),
      asked: new Map(),
    };
    this.#nodes.set(manifest, node);
    for (const requirement of node.requirements) if (!requirement.isOptional) this.#activate(node, requirement);
    return node;
  }

  /** Turns on one entry of a feature's list: `name`, `dep:key`, `key/name` or `key?/name`. */
  enable(node: Node, entry: string): void {
    this.#queue.push(() => {
      const [, prefix, key, weak, feature] = /^(dep:)?([^?/]*)(\?)?(?:\/(.*))?/s.exec(entry) ?? [];
      const requirements = node.requirements.filter((requirement) => requirement.key === key);
      if (feature !== undefined) {
        node.asked.set(key, [...node.asked.get(key) ?? [], feature]);
        for (const [requirement, found] of node.active) {
          if (found && requirement.key === key) this.enable(found, feature);
        }
        if (weak) return;
        if (requirements.some(({ isOptional }) => isOptional)) this.enable(node, key);
      }
      if (prefix || feature !== undefined) {
        return requirements.forEach((requirement) => this.#activate(node, requirement));
      }
      const implied = node.declared.get(key);
      if (!implied || node.features.has(key)) return;
      node.features.add(key);
      for (const next of implied) this.enable(node, next);
    });
  }

  finish(): Node[] {
    for (const step of this.#queue) step();
    return [...this.#nodes.values()];
  }

  #activate(node: Node, requirement: Requirement): void {
    this.#queue.push(() => {
      if (node.active.has(requirement)) return;
      const found = this.downloads.find(node.manifest, requirement);
      // What a downloaded package depends on by path came with it.
      const isLocal = found?.isLocal &&
        !(node.role === "library" && isWithin(found.manifest.folder, node.manifest.root.folder));
      const role = found && this.members.has(found.manifest) ? "member" : isLocal ? "local" : "library";
      const dependency = found && this.reach(found.manifest, role);
      node.active.set(requirement, dependency);
      if (!dependency) return;
      for (const feature of [...requirement.features, ...node.asked.get(requirement.key) ?? []]) {
        this.enable(dependency, feature);
      }
    });
  }
}

function declaredFeatures(manifest: Manifest, requirements: readonly Requirement[]): Map<string, string[]> {
  const declared = new Map(
    Object.entries(asTable(manifest.table.features)).map(([name, list]) => [name, asStrings(list)]),
  );
  const mentioned = new Set([...declared.values()].flat());
  for (const { key, isOptional } of requirements) {
    if (isOptional && !mentioned.has(`dep:${key}`) && !declared.has(key)) declared.set(key, [`dep:${key}`]);
  }
  return declared;
}

function toPackage({ manifest, role, targets, features, active }: Node): Package {
  return {
    id: manifest.path,
    name: manifest.name,
    version: manifest.version,
    manifest: manifest.path,
    role,
    targets,
    features: [...features].sort(),
    dependencies: [...active].flatMap(([{ key, isRenamed, kind }, found]) => {
      const library = found?.targets.find((target) => target.kind === "lib");
      if (!found || !library) return [];
      return [{ name: (isRenamed ? key : library.name).replaceAll("-", "_"), package: found.manifest.path, kind }];
    }),
    details: packageDetails((field) => manifest.field(field)),
    incomplete: !manifest.table.package || [...active.values()].includes(undefined) ||
      role !== "library" && Boolean(manifest.error ?? manifest.root.error) || undefined,
  };
}
