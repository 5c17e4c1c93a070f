/** Paths as `hir` wants them: absolute, normalized, and with `/` on every platform. */
import { resolve } from "node:path";

const IS_WINDOWS = Deno.build.os === "windows";

/** Resolves each part against those before it, and the first against the current folder. Links are not followed. */
export function absolute(...parts: string[]): string {
  const path = resolve(...parts);
  return IS_WINDOWS ? path.replaceAll("\\", "/").replace(/^[a-z]:/, (drive) => drive.toUpperCase()) : path;
}

export function parentOf(path: string): string {
  const slash = path.lastIndexOf("/");
  return path.slice(0, slash === path.indexOf("/") ? slash + 1 : slash);
}

export function nameOf(path: string): string {
  return path.slice(path.lastIndexOf("/") + 1);
}

/** A folder and those above it, nearest first. */
export function ancestors(folder: string): string[] {
  const parent = parentOf(folder);
  return parent === folder || parent === "" ? [folder] : [folder, ...ancestors(parent)];
}

/** Whether `path` is `folder` or lies below it. */
export function isWithin(path: string, folder: string): boolean {
  return path.startsWith(folder) && (path.length === folder.length || path[folder.length] === "/" || folder === "/");
}

export function homeFolder(): string | undefined {
  return Deno.env.get(IS_WINDOWS ? "USERPROFILE" : "HOME") || undefined;
}

/** Orders names so that `rustc-1.100` comes after `rustc-1.96`. */
export function byVersion(a: string, b: string): number {
  const [left, right] = [a, b].map((name) => name.replace(/\d+/g, (digits) => digits.padStart(12, "0")));
  return left < right ? -1 : left > right ? 1 : 0;
}
