/**
 * Keeps the server's crate graph true to the disk: loads the projects, runs their build scripts in the background, and
 * starts over when a manifest, a setting or the set of folders changes.
 */
import { dirname } from "node:path/posix";
import {
  buildProject,
  createHost,
  type DiskHost,
  editionOf,
  findProjects,
  loadProjects,
  mergeCrates,
  type Problem,
  type Project,
  type ProjectSettings,
  type ProjectSource,
} from "@ochre/project";
import type { Edition } from "@ochre/syntax";
import { Suspended } from "../server/scheduler.ts";
import type { Server } from "../server/server.ts";
import { isUnsaved } from "../server/workspace.ts";
import { DiskChanges } from "./disk_changes.ts";
import { projectSettings, projectSources } from "./project_settings.ts";
import { StatusReporter } from "./status_reporter.ts";

const MANIFEST = /\/(Cargo\.toml|\.?rust-project\.json)$/;

export class ProjectLoader {
  readonly status: StatusReporter;
  readonly disk: DiskChanges;
  projects: readonly Project[] = [];
  #host: DiskHost = createHost();
  folders: readonly string[];

  readonly #server: Server;
  /** Projects that no folder or setting names, found from the files that were asked about. */
  readonly #discovered = new Map<string, ProjectSource>();
  /** The files whose projects have been looked for. */
  readonly #placed = new Set<string>();
  /** What the latest load was asked for, and what the database was last given, as JSON. */
  #requested = "";
  #installed = "";
  #loading: PromiseWithResolvers<void> | undefined;
  /** The latest load, until its build scripts have run too. */
  #running: Promise<void> | undefined;
  #current = new AbortController();

  constructor(server: Server, readonly isUntrusted: boolean) {
    this.#server = server;
    this.folders = server.client.folders;
    this.status = new StatusReporter(server.client);
    this.disk = new DiskChanges(server, (paths) => this.#follow(paths));
  }

  settings(section?: "check"): ProjectSettings {
    return { ...projectSettings(this.#server.settings, section), untrusted: this.isUntrusted };
  }

  /** Throws `Suspended` until the projects have loaded, the one that holds `path` among them. */
  require(path: string | undefined): void {
    if (!this.#loading && path !== undefined && !this.#placed.has(path)) this.#place(path);
    if (this.#loading) throw new Suspended(this.#loading.promise);
  }

  requireBuilt(): void {
    if (this.#running) throw new Suspended(this.#running);
  }

  edition(path: string): Edition {
    const [crate] = this.#server.workspace.database.cratesNear(path);
    const isKnown = crate && (crate.isLibrary || this.#placed.has(path));
    return isKnown ? crate.data.edition : editionOf(path);
  }

  /** The projects that a file is editable code of. */
  projectsOf(path: string): Project[] {
    const ids = new Set(this.#server.workspace.database.cratesNear(path).map(({ data }) => data.id));
    return this.projects.filter(({ crates }) => crates.some(({ id, origin }) => origin === "workspace" && ids.has(id)));
  }

  /** Loads again if the folders or the settings now ask for something else. */
  reloadIfReconfigured(): void {
    if (JSON.stringify([this.#sources(), this.settings()]) !== this.#requested) this.reload();
  }

  /** With `rebuilds`, build scripts run even where their output is known. */
  reload(rebuilds = false): void {
    this.#current.abort();
    const { signal } = this.#current = new AbortController();
    this.#loading ??= Promise.withResolvers();
    this.#running = this.#load(signal, rebuilds).catch((error) => {
      if (signal.aborted) return;
      this.#server.reportFailure("loading the project", error);
      this.#release();
      this.status.settle([{ severity: "error", message: `Loading the project failed: ${error}` }]);
    }).finally(() => {
      if (!signal.aborted) this.#running = undefined;
    });
  }

  stop(): void {
    this.#current.abort();
    this.disk.close();
    this.#host.close();
  }

  #sources(): ProjectSource[] {
    return [...projectSources(this.#server.settings, this.folders), ...this.#discovered.values()];
  }

  async #load(signal: AbortSignal, rebuilds: boolean): Promise<void> {
    const [sources, settings] = [this.#sources(), this.settings()];
    this.#requested = JSON.stringify([sources, settings]);
    using progress = this.status.begin("Loading the workspace");
    const projects = await loadProjects(sources, { ...settings, signal }, this.projects);
    signal.throwIfAborted();
    this.#install(projects, settings);
    this.#release();
    progress.end();

    const unbuilt = projects.filter(({ needsBuild }) => needsBuild || rebuilds);
    if (unbuilt.length > 0) {
      this.status.report(problemsOf(projects));
      using building = this.status.begin("Running build scripts");
      for (const project of unbuilt) {
        projects[projects.indexOf(project)] = await buildProject(project, { ...settings, signal }, building.report);
        signal.throwIfAborted();
      }
      if (rebuilds) this.#installed = "";
      this.#install(projects, settings);
    }
    this.status.settle(problemsOf(projects));
  }

  #release(): void {
    this.#loading?.resolve();
    this.#loading = undefined;
  }

  /** What has been worked out is kept when the graph is as it was, as after an edit to a manifest's comments. */
  #install(projects: readonly Project[], settings: ProjectSettings): void {
    this.projects = [...projects];
    for (const folder of [...this.folders, ...projects.flatMap(({ folders }) => folders)]) this.disk.watch(folder);
    const crates = mergeCrates(projects);
    const description = JSON.stringify([crates, settings, projects.map(({ buildDigest }) => buildDigest)]);
    if (description === this.#installed) return;
    this.#installed = description;
    this.#host.close();
    this.#host = createHost(projects, settings, (problem) => this.status.add(problem));
    this.#server.workspace.setCrates(crates, this.disk.observe(this.#host));
  }

  /** Starts loading a file's project, unless one that is loaded accounts for the file. */
  #place(path: string): void {
    this.#placed.add(path);
    const { database } = this.#server.workspace;
    if (database.file(path).isLibrary) return;
    // A new target may be asked about before the watcher has reported it.
    this.#follow([path]);
    const [source] = isUnsaved(path) ? [{ kind: "file" as const, path }] : findProjects(path);
    if (!source || this.#discovered.has(source.path)) return;
    const near = database.cratesNear(path).map(({ data }) => data);
    const isLoaded = this.projects.some((project) =>
      project.source.path === source.path ||
      (project.source.kind === "json" && project.crates.some((crate) => near.includes(crate)))
    );
    if (isLoaded || near.some((crate) => crate.package?.manifest === source.path)) return;
    this.#discovered.set(source.path, source);
    this.disk.watch(dirname(source.path));
    this.reload();
  }

  #follow(paths: readonly string[]): void {
    if (!this.#server.settings.boolean("cargo.autoreload", true)) return;
    const isStale = this.projects.some((project) => project.isStale(paths));
    if (!paths.some((path) => MANIFEST.test(path))) return isStale ? this.reload() : undefined;
    // A manifest that has come or gone may give the open files another project.
    for (const [path, { kind }] of this.#discovered) {
      if (isUnsaved(path)) continue;
      if (findProjects(kind === "file" ? path : dirname(path))[0]?.path !== path) this.#discovered.delete(path);
    }
    this.#placed.clear();
    if (isStale || this.#loading) this.reload();
    else this.reloadIfReconfigured();
  }
}

function problemsOf(projects: readonly Project[]): Problem[] {
  return projects.flatMap(({ problems }) => problems);
}
