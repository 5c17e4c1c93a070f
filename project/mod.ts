/**
 * The outside world: the disk, Cargo, the standard library's source, build scripts, procedural macros, rustfmt and the
 * cache. It hands `@ochre/hir` plain data.
 *
 * @module
 */
export { type CheckOptions, checkProject } from "./cargo/check.ts";
export type { CheckDiagnostic, CheckFix, CheckSpan } from "./cargo/diagnostics.ts";
export { editionOf } from "./edition.ts";
export { findProjects } from "./find.ts";
export { mergeCrates } from "./merge.ts";
export { createHost, type DiskHost } from "./host.ts";
export { buildProject, loadProject, loadProjects } from "./load.ts";
export { type Problem, type Project, type ProjectSource, ToolError } from "./project.ts";
export type { ProjectSettings } from "./settings.ts";
export { type FormatOptions, formatRust } from "./toolchain/rustfmt.ts";
