/** Loads the projects that a command's paths lie in. */
import { Database } from "@ochre/hir";
import { buildProject, createHost, findProjects, loadProjects, mergeCrates, type Problem } from "@ochre/project";
import { print } from "../native/output.ts";
import { absolutePath, editionOption } from "./sources.ts";
import { printable, showActivity } from "./terminal.ts";

/** The options of every command that loads a workspace, beside `--untrusted`. */
export const WORKSPACE_OPTIONS = { edition: { type: "string" } } as const;

export const WORKSPACE_HELP =
  `  --edition 2015|2018|2021|2024   the default is that of the nearest Cargo.toml, or else the newest
  --untrusted                     start no process: no cargo, build script or procedural macro
`;

export interface WorkspaceOptions {
  readonly untrusted?: boolean;
  /** The value of `--edition`, which overrides that of every editable crate. */
  readonly edition?: string;
}

/** A loaded workspace. Disposing of it ends the process that expands procedural macros. */
export interface LoadedWorkspace extends Disposable {
  readonly database: Database;
  /** Whether a project could not be loaded as written. */
  readonly isBroken: boolean;
}

/** The paths to load for `named` files and folders: those, and each of their `files` that has no manifest above it. */
export function projectPaths(named: readonly string[], files: readonly string[]): string[] {
  return [...named, ...files.filter((path) => findProjects(path)[0].kind === "file")];
}

/** Build scripts have run when it returns, and whatever went wrong has been said on standard error. */
export async function loadWorkspace(paths: readonly string[], options: WorkspaceOptions): Promise<LoadedWorkspace> {
  const edition = editionOption(options.edition);
  const settings = { untrusted: options.untrusted };
  const sources = new Map(
    paths.flatMap((path) => findProjects(absolutePath(path))).map((found) => [found.path, found]),
  );
  const projects = [];
  for (const project of await loadProjects([...sources.values()], settings)) {
    const report = (name: string) => showActivity(`Running build scripts: ${name}`);
    projects.push(project.needsBuild ? await buildProject(project, settings, report) : project);
    showActivity("");
  }

  const told = new Set<string>();
  const tell = ({ severity, message }: Problem) => {
    if (!told.has(message)) print(`${severity}: ${message.split("\n").map(printable).join("\n")}\n`, Deno.stderr);
    told.add(message);
  };
  const problems = projects.flatMap((project) => project.problems);
  problems.forEach(tell);
  const host = createHost(projects, settings, tell);
  const crates = mergeCrates(projects).map((crate) =>
    edition && crate.origin === "workspace" ? { ...crate, edition } : crate
  );
  return {
    database: new Database(crates, host),
    isBroken: problems.some(({ severity }) => severity === "error"),
    [Symbol.dispose]: () => host.close(),
  };
}
