/** Finding a dependency among what cargo has already downloaded, by way of `Cargo.lock`. */
import type { Discovery } from "../discover.ts";
import { entries } from "../disk/files.ts";
import { absolute, byVersion } from "../disk/paths.ts";
import { cargoHome } from "../toolchain/locate.ts";
import { asString, asStrings, asTable, asTables, type Table } from "../untyped.ts";
import { readCargoConfig } from "./config.ts";
import type { Manifest, Manifests, Requirement } from "./manifest.ts";
import { parseToml } from "./toml.ts";
import { satisfies } from "./versions.ts";

const MAX_CHECKOUT_DEPTH = 3;

export class Downloads {
  readonly #manifests: Manifests;
  readonly #root: Manifest;
  readonly #home: string;
  /** The folders that hold unpacked packages. */
  readonly #stores: readonly string[];
  readonly #locked: ReadonlyMap<unknown, Table[]>;

  constructor(root: Manifest, manifests: Manifests, { settings, disk }: Discovery) {
    this.#manifests = manifests;
    this.#root = root;
    this.#home = cargoHome(settings);
    const registries = `${this.#home}/registry/src`;
    this.#stores = [
      ...readCargoConfig(root.folder, settings, disk).vendorFolders,
      ...disk.names(registries).map((name) => `${registries}/${name}`),
    ];
    const lock = parseToml(disk.read(absolute(root.folder, "Cargo.lock")) ?? "").table;
    this.#locked = Map.groupBy(asTables(lock.package), (entry) => entry.name);
  }

  /** The manifest of the package that a requirement stands for, and whether it is one that the user can edit. */
  find(dependent: Manifest, requirement: Requirement): { manifest: Manifest; isLocal: boolean } | undefined {
    const locked = this.#lockedFor(dependent, requirement);
    const folder = requirement.folder ?? (locked?.source ? undefined : this.#patchFolder(requirement.package));
    const manifest = folder ? this.#manifests.at(folder) : this.#downloaded(requirement, locked);
    return manifest && { manifest, isLocal: folder !== undefined };
  }

  #lockedFor(dependent: Manifest, { package: name, version }: Requirement): Table | undefined {
    const candidates = (this.#locked.get(name) ?? []).filter((entry) => satisfies(String(entry.version), version));
    // The lock file spells out a dependency's version only where it holds several.
    const edges = asStrings(
      this.#locked.get(dependent.name)?.find((entry) => entry.version === dependent.version)?.dependencies,
    );
    const isNamed = (entry: Table) => edges.some((edge) => `${edge} `.startsWith(`${name} ${entry.version} `));
    return candidates.find(isNamed) ?? candidates.at(-1);
  }

  #patchFolder(name: string): string | undefined {
    const patches = Object.values(asTable(this.#root.table.patch)).flatMap((source) => Object.entries(asTable(source)));
    const path = asString(asTable(patches.find(([key, entry]) => (asTable(entry).package ?? key) === name)?.[1]).path);
    return path === undefined ? undefined : absolute(this.#root.folder, path);
  }

  #downloaded({ package: name, version: wanted }: Requirement, locked: Table | undefined): Manifest | undefined {
    const version = asString(locked?.version);
    for (const store of this.#stores) {
      const release = version ?? this.#newestRelease(store, name, wanted);
      const manifest = this.#manifests.at(`${store}/${name}-${release}`) ?? this.#manifests.at(`${store}/${name}`);
      if (manifest && (version ? manifest.version === version : satisfies(manifest.version, wanted))) return manifest;
    }
    const commit = /^git\+.*#(\w+)$/.exec(asString(locked?.source) ?? "")?.[1];
    return commit === undefined ? undefined : this.#checkedOut(name, commit);
  }

  #newestRelease(store: string, name: string, wanted: string | undefined): string | undefined {
    return this.#manifests.disk.names(store).filter((entry) => entry.startsWith(`${name}-`))
      .map((entry) => entry.slice(name.length + 1))
      .filter((version) => /^\d+\.\d+\.\d+(\+|$)/.test(version) && satisfies(version, wanted))
      .sort(byVersion).at(-1);
  }

  #checkedOut(name: string, commit: string): Manifest | undefined {
    const { disk } = this.#manifests;
    const checkouts = `${this.#home}/git/checkouts`;
    let folders = disk.names(checkouts).flatMap((repository) =>
      disk.names(`${checkouts}/${repository}`).filter((short) => commit.startsWith(short))
        .map((short) => `${checkouts}/${repository}/${short}`)
    );
    for (let depth = 0; depth <= MAX_CHECKOUT_DEPTH; depth++) {
      const found = folders.map((folder) => this.#manifests.at(folder)).find((manifest) =>
        manifest?.field("name") === name
      );
      if (found) return found;
      folders = folders.flatMap((folder) =>
        entries(folder).filter((entry) => entry.isDirectory && entry.name !== ".git").map((entry) =>
          `${folder}/${entry.name}`
        )
      );
    }
  }
}
