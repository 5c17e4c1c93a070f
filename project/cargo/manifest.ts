/** One `Cargo.toml`, read without cargo. */
import type { Observer } from "../disk/observer.ts";
import { absolute, ancestors, isWithin, nameOf, parentOf } from "../disk/paths.ts";
import type { PackageEdge } from "../model.ts";
import { asString, asStrings, asTable, type Table } from "../untyped.ts";
import { parseToml } from "./toml.ts";

/** One entry of a table of dependencies. */
export interface Requirement {
  /** The key of the entry, by which features name it. */
  readonly key: string;
  /** The package's own name. */
  readonly package: string;
  readonly isRenamed: boolean;
  readonly kind: PackageEdge["kind"];
  /** The key of the `[target]` table that it is under. */
  readonly platform: string | undefined;
  readonly version: string | undefined;
  readonly folder: string | undefined;
  readonly isOptional: boolean;
  /** Includes `default`, unless that is turned off. */
  readonly features: readonly string[];
}

const DEPENDENCY_TABLES: Record<string, PackageEdge["kind"]> = {
  dependencies: "normal",
  "dev-dependencies": "dev",
  dev_dependencies: "dev",
  "build-dependencies": "build",
  build_dependencies: "build",
};

/** Reads each manifest once. */
export class Manifests {
  readonly #byFolder = new Map<string, Manifest | undefined>();

  constructor(readonly disk: Observer) {}

  at(folder: string): Manifest | undefined {
    if (!this.#byFolder.has(folder)) {
      const text = this.disk.read(absolute(folder, "Cargo.toml"));
      this.#byFolder.set(folder, text === undefined ? undefined : new Manifest(folder, text, this));
    }
    return this.#byFolder.get(folder);
  }
}

export class Manifest {
  readonly path: string;
  readonly table: Table;
  /** The first syntax error, if there is one. */
  readonly error: string | undefined;
  readonly #others: Manifests;

  constructor(readonly folder: string, text: string, others: Manifests) {
    ({ table: this.table, error: this.error } = parseToml(text));
    this.path = absolute(folder, "Cargo.toml");
    this.#others = others;
  }

  /** A manifest that is neither a package nor a workspace is taken for a package whose header is missing. */
  get isPackage(): boolean {
    return "package" in this.table || !("workspace" in this.table);
  }

  get name(): string {
    return asString(this.field("name")) ?? nameOf(this.folder);
  }

  get version(): string {
    return asString(this.field("version")) ?? "0.0.0";
  }

  /** The root manifest of its workspace, which may be itself. */
  get root(): Manifest {
    const named = asString(asTable(this.table.package).workspace);
    for (const folder of named ? [absolute(this.folder, named)] : ancestors(this.folder)) {
      const manifest = this.#others.at(folder);
      if (manifest?.table.workspace && !manifest.excludes(this.folder)) return manifest;
    }
    return this;
  }

  excludes(folder: string): boolean {
    const covers = (list: unknown) => asStrings(list).some((entry) => isWithin(folder, absolute(this.folder, entry)));
    const { exclude, members } = asTable(this.table.workspace);
    return covers(exclude) && !covers(members);
  }

  /** A field of `[package]`, or the workspace's if it is inherited. */
  field(name: string): unknown {
    const value = asTable(this.table.package)[name];
    return asTable(value).workspace ? asTable(asTable(this.root.table.workspace).package)[name] : value;
  }

  requirements(): Requirement[] {
    const sections = [[undefined, this.table] as const, ...Object.entries(asTable(this.table.target))];
    return sections.flatMap(([platform, section]) =>
      Object.entries(DEPENDENCY_TABLES).flatMap(([name, kind]) =>
        Object.entries(asTable(asTable(section)[name])).map(([key, entry]) =>
          this.#requirement(key, entry, kind, platform)
        )
      )
    );
  }

  #requirement(key: string, entry: unknown, kind: Requirement["kind"], platform: string | undefined): Requirement {
    const own = detailed(entry);
    const home = own.workspace ? this.root : this;
    const base = own.workspace ? detailed(asTable(asTable(home.table.workspace).dependencies)[key]) : own;
    const defaults = (table: Table) => table["default-features"] ?? table.default_features;
    const hasDefault = defaults(base) !== false || defaults(own) === true;
    const path = asString(base.path);
    return {
      key,
      package: asString(base.package) ?? key,
      isRenamed: base.package !== undefined,
      kind,
      platform,
      version: asString(base.version),
      folder: path === undefined ? undefined : absolute(home.folder, path),
      isOptional: own.optional === true,
      features: [...asStrings(base.features), ...asStrings(own.features), ...hasDefault ? ["default"] : []],
    };
  }
}

/** The manifest at a path, or an empty one in its place, so that the usual layout is still found. */
export function manifestOrEmpty(path: string, manifests: Manifests): Manifest {
  return manifests.at(parentOf(path)) ?? new Manifest(parentOf(path), "", manifests);
}

function detailed(entry: unknown): Table {
  return typeof entry === "string" ? { version: entry } : asTable(entry);
}
