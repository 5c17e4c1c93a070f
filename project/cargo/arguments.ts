/** The arguments that settings add to cargo's commands. */
import type { ProjectSettings } from "../settings.ts";

export function featureArguments({ features = [], noDefaultFeatures }: ProjectSettings): string[] {
  if (features === "all") return ["--all-features"];
  return [
    ...features.length > 0 ? [`--features=${features.join(",")}`] : [],
    ...noDefaultFeatures ? ["--no-default-features"] : [],
  ];
}

/** What makes a `cargo check` compile the same code that Ochre analyses. */
export function checkArguments(settings: ProjectSettings): string[] {
  const target = settings.target ? [`--target=${settings.target}`] : [];
  return [...featureArguments(settings), ...target, ...settings.extraArgs ?? []];
}

/** `cargo metadata` rejects most of what `cargo check` takes, so only what they share is passed on. */
export function metadataArguments(settings: ProjectSettings): string[] {
  const shared = (settings.extraArgs ?? []).filter((argument, index, all) =>
    /^(--(offline|locked|frozen|all-features|no-default-features|features|config)\b|-[ZF])/.test(argument) ||
    /^(--features|--config|-Z|-F)$/.test(all[index - 1] ?? "")
  );
  return [...new Set(featureArguments(settings)).difference(new Set(shared)), ...shared];
}
