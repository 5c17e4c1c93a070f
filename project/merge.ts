/** Joining the crate graphs of several projects. */
import type { CrateData } from "@ochre/hir";
import type { Project } from "./project.ts";

/**
 * One graph for several projects. A crate that they share appears once, with the features of all, as it would within
 * one Cargo workspace. The standard library is that of the first project which has the real one.
 */
export function mergeCrates(projects: readonly Project[]): readonly CrateData[] {
  if (projects.length === 1) return projects[0].crates;
  const withStd = projects.find((project) => !project.builtinFiles) ?? projects[0];
  const crates = new Map<string, CrateData>();
  for (const project of projects) {
    for (const crate of project.crates) {
      if (crate.origin === "sysroot" && project !== withStd) continue;
      const known = crates.get(crate.id);
      crates.set(crate.id, known ? unite(known, crate) : crate);
    }
  }
  return [...crates.values()];
}

function unite(first: CrateData, second: CrateData): CrateData {
  const names = new Set(first.dependencies.map((edge) => edge.name));
  // The two may be for different targets, whose options do not mix.
  const added = second.cfg.filter((option) => option === "test" || option.startsWith("feature="));
  return {
    ...first,
    dependencies: [...first.dependencies, ...second.dependencies.filter((edge) => !names.has(edge.name))],
    cfg: [...new Set([...first.cfg, ...added])],
    procMacro: first.procMacro?.library ? first.procMacro : second.procMacro,
    incomplete: first.incomplete || second.incomplete,
  };
}
