/** Having cargo run build scripts and build procedural macros, and nothing else. */
import { hash } from "../cache/hash.ts";
import { writeAtomically } from "../cache/store.ts";
import { entries, isFile, readText } from "../disk/files.ts";
import { type Observation, Observer, stamp } from "../disk/observer.ts";
import { absolute, parentOf } from "../disk/paths.ts";
import type { Build, Model, Package, ScriptOutput } from "../model.ts";
import { type Problem, type ProjectSource, ToolError } from "../project.ts";
import { type ProjectSettings, variable } from "../settings.ts";
import { spellOption } from "../toolchain/cfg.ts";
import { complaint, runTool } from "../toolchain/process.ts";
import { checkArguments } from "./arguments.ts";
import { parseMessage } from "./messages.ts";

/**
 * Stands between cargo and rustc, and skips each crate that would only be checked. A build script that tries the
 * compiler out, told by the variables that cargo gives it, must get a true answer.
 */
const SKIP_CHECKS = `#!/bin/sh
if [ -z "$CARGO_CFG_TARGET_ARCH" ]; then
  for argument; do [ "$argument" = --emit=dep-info,metadata ] && exit 0; done
fi
exec \${OCHRE_RUSTC_WRAPPER:+"$OCHRE_RUSTC_WRAPPER"} "$@"
`;

export async function runBuild(
  source: ProjectSource,
  model: Model,
  settings: ProjectSettings,
  onProgress: (name: string) => void,
): Promise<Build> {
  const before = new Observer();
  observeCode(model.packages, before);
  const stamps = new Map(
    before.observations.filter(([aspect]) => aspect === "content").map(([, path, seen]) => [path, seen]),
  );
  const folder = absolute(
    model.root,
    typeof settings.targetDir === "string" ? settings.targetDir : model.targetFolder ?? "target",
    "ochre",
  );
  const packages = new Map(model.packages.map((entry) => [entry.id, entry]));
  const scripts: Record<string, ScriptOutput> = {};
  const macros: Record<string, string> = {};
  const errors: string[] = [];
  const problems: Problem[] = [];

  function onLine(line: string): void {
    const message = parseMessage(line);
    const owner = packages.get(message?.package_id ?? "");
    if (!message || !owner) return;
    if (message.reason === "build-script-executed") {
      const env = { ...Object.fromEntries(message.env), OUT_DIR: absolute(message.out_dir) };
      scripts[owner.id] = { cfg: message.cfgs.map(spellOption), env };
      onProgress(owner.name);
    } else if (message.reason === "compiler-artifact" && message.target.kind.includes("proc-macro")) {
      const library = message.filenames.find((name) => /\.(so|dylib|dll)$/.test(name));
      if (library) macros[owner.id] = absolute(library);
      onProgress(owner.name);
    } else if (message.reason === "compiler-message" && message.message.level === "error") {
      errors.push(`${owner.name}: ${message.message.message}`);
    }
  }

  try {
    const command = settings.buildCommand?.length ? settings.buildCommand : [
      ...["cargo", "check", "--quiet", "--workspace", "--all-targets", "--keep-going", "--message-format=json"],
      ...["--manifest-path", source.path, ...checkArguments(settings)],
    ];
    const env = settings.buildCommand?.length ? {} : buildEnvironment(folder, settings);
    const outcome = await runTool(
      { command, folder: parentOf(source.path), env, isBackground: true, onLine },
      settings,
    );
    if (!outcome.success) throw new ToolError(errors[0] ?? complaint(outcome));
  } catch (error) {
    if (!(error instanceof ToolError)) throw error;
    const message = "Some build scripts or procedural macros could not be built, so what they generate is unknown. " +
      `Run \`cargo check\` in ${model.root} to see why.\n${error.message}`;
    problems.push({ severity: "warning", message });
  }

  const [libraries, own] = [new Observer(), new Observer()];
  const variables: Record<string, string | null> = {};
  const outputs: string[] = [];
  observeCode(model.packages, own);
  for (const owner of model.packages) {
    const disk = owner.role === "library" ? libraries : own;
    const [library, outFolder] = [macros[owner.id], scripts[owner.id]?.env.OUT_DIR];
    if (library) disk.note(library);
    if (library) outputs.push(stamp(library));
    if (!outFolder) continue;
    for (const name of observeInputs(owner, outFolder, disk)) variables[name] = variable(name, settings) ?? null;
    outputs.push(owner.role === "library" ? stamp(printedBy(outFolder)) : digestOf(outFolder));
  }
  const ownObservations = own.observations.map(([aspect, path, seen]): Observation => {
    // What was saved during the build may have been read before that, so its stamp is made to match nothing. Only the
    // code that was compiled is doubted, since a script may write to its package, and would then be run without end.
    const isSuspect = stamps.has(path) && aspect === "content" && stamps.get(path) !== seen;
    return [aspect, path, isSuspect ? "?" : seen];
  });
  const digest = hash(outputs.join());
  return { scripts, macros, problems, digest, libraryObservations: libraries.observations, ownObservations, variables };
}

/** A script that names no inputs runs again on every save, and mostly writes the same text. */
function digestOf(folder: string): string {
  const parts = entries(folder).map(({ name, isDirectory }) => {
    const path = `${folder}/${name}`;
    return name + (isDirectory ? digestOf(path) : hash(readText(path) ?? ""));
  });
  return hash(parts.join());
}

/** Cargo keeps what a script printed beside its output folder. */
function printedBy(outFolder: string): string {
  return `${parentOf(outFolder)}/output`;
}

/** A target folder of its own keeps cargo's lock from holding up the user's builds. */
function buildEnvironment(folder: string, settings: ProjectSettings): Record<string, string> {
  const env = { CARGO_TARGET_DIR: folder, CARGO_BUILD_BUILD_DIR: folder };
  const wrapper = `${folder}/skip-checks.sh`;
  const isReady = isFile("/bin/sh") &&
    (readText(wrapper) === SKIP_CHECKS || writeAtomically(wrapper, new TextEncoder().encode(SKIP_CHECKS), 0o755));
  return isReady
    ? { ...env, RUSTC_WRAPPER: wrapper, OCHRE_RUSTC_WRAPPER: variable("RUSTC_WRAPPER", settings) ?? "" }
    : env;
}

/** Notes the user's own code that the build compiles: scripts, procedural macros, and what those depend on. */
function observeCode(packages: readonly Package[], disk: Observer): void {
  const local = new Map(packages.filter(({ role }) => role !== "library").map((entry) => [entry.id, entry]));
  const compiled = new Set<string>();
  for (const { id, manifest, targets, dependencies } of local.values()) {
    for (const { kind, rootFile, isProcMacro } of targets) {
      if (isProcMacro) compiled.add(id);
      if (kind === "build-script") {
        disk.noteTree(parentOf(rootFile) === parentOf(manifest) ? rootFile : parentOf(rootFile));
      }
    }
    for (const edge of dependencies) if (edge.kind === "build") compiled.add(edge.package);
  }
  for (const id of compiled) {
    const { targets = [], dependencies = [] } = local.get(id) ?? {};
    for (const { kind, rootFile } of targets) if (kind === "lib") disk.noteTree(parentOf(rootFile));
    for (const edge of dependencies) if (edge.kind === "normal") compiled.add(edge.package);
  }
}

/** Notes the files whose change would make cargo run a script again, and returns the variables whose change would. */
function observeInputs({ role, manifest }: Package, outFolder: string, disk: Observer): string[] {
  const printed = disk.isFolder(outFolder) && disk.read(printedBy(outFolder)) || "";
  const [files, variables] = [/^cargo::?rerun-if-changed=(.*)/gm, /^cargo::?rerun-if-env-changed=(.*)/gm]
    .map((directive) => [...printed.matchAll(directive)].map((match) => match[1]));
  // A script that names nothing depends on its whole package.
  const inputs = files.length + variables.length > 0 ? files : ["."];
  if (role !== "library") inputs.forEach((path) => disk.noteTree(absolute(parentOf(manifest), path)));
  return variables;
}
