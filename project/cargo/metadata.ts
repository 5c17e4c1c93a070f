/** A workspace's packages, as `cargo metadata` reports them. */
import type { Discovery } from "../discover.ts";
import { absolute, parentOf } from "../disk/paths.ts";
import { toEdition } from "../edition.ts";
import { type Package, packageDetails, type Target } from "../model.ts";
import { ToolError } from "../project.ts";
import { complaint, runTool } from "../toolchain/process.ts";
import { metadataArguments } from "./arguments.ts";

/** It may have to download every dependency. */
const TIMEOUT_SECONDS = 300;

/** The parts of the format, version 1, that Ochre reads. */
interface Metadata {
  packages: MetadataPackage[];
  workspace_members: string[];
  workspace_root: string;
  target_directory: string;
  resolve: { nodes: ResolvedNode[] };
}

interface MetadataPackage extends Record<string, unknown> {
  id: string;
  name: string;
  version: string;
  source: string | null;
  manifest_path: string;
  targets: { kind: string[]; name: string; src_path: string; edition: string; "required-features"?: string[] }[];
}

interface ResolvedNode {
  id: string;
  features: string[];
  deps: { name: string; pkg: string; dep_kinds: { kind: "dev" | "build" | null }[] }[];
}

const TARGET_KINDS: Record<string, Target["kind"]> = {
  bin: "bin",
  test: "test",
  bench: "bench",
  example: "example",
  "custom-build": "build-script",
};

export interface CargoWorkspace {
  readonly root: string;
  readonly targetFolder: string;
  readonly packages: Package[];
}

export async function readMetadata({ source, settings, toolchain }: Discovery): Promise<CargoWorkspace> {
  const command = [
    ...["cargo", "metadata", "--format-version=1", "--manifest-path", source.path],
    ...["--filter-platform", toolchain.target],
    // Build scripts and procedural macros run on the host, and have its dependencies.
    ...toolchain.host === toolchain.target ? [] : ["--filter-platform", toolchain.host],
    ...metadataArguments(settings),
  ];
  const outcome = await runTool({ command, folder: parentOf(source.path), timeoutSeconds: TIMEOUT_SECONDS }, settings);
  if (!outcome.success) throw new ToolError(`\`cargo metadata\` failed:\n${complaint(outcome)}`);
  try {
    return fromMetadata(JSON.parse(outcome.output.slice(outcome.output.search(/^\{/m))));
  } catch {
    throw new ToolError("`cargo metadata` printed something other than metadata. Check which cargo is on PATH.");
  }
}

function fromMetadata(metadata: Metadata): CargoWorkspace {
  const nodes = new Map(metadata.resolve.nodes.map((node) => [node.id, node]));
  const members = new Set(metadata.workspace_members);
  const packages = metadata.packages.flatMap((entry): Package[] => {
    const node = nodes.get(entry.id);
    if (!node) return [];
    const role = members.has(entry.id) ? "member" : entry.source === null ? "local" : "library";
    const targets = entry.targets.map((target): Target => ({
      kind: TARGET_KINDS[target.kind[0]] ?? "lib",
      name: target.name,
      rootFile: absolute(target.src_path),
      edition: toEdition(target.edition),
      isProcMacro: target.kind.includes("proc-macro") || undefined,
      requiredFeatures: target["required-features"],
    }));
    return [{
      id: entry.id,
      name: entry.name,
      version: entry.version,
      manifest: absolute(entry.manifest_path),
      role,
      targets: targets.filter(({ kind }) => role === "member" || kind === "lib" || kind === "build-script"),
      features: node.features,
      dependencies: node.deps.flatMap(({ name, pkg, dep_kinds }) =>
        dep_kinds.map(({ kind }) => ({ name, package: pkg, kind: kind ?? "normal" }))
      ),
      details: packageDetails((field) => entry[field.replace("-", "_")]),
    }];
  });
  return { root: absolute(metadata.workspace_root), targetFolder: absolute(metadata.target_directory), packages };
}
