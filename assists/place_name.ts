import { fileNameOf, type Semantics } from "@ochre/hir/internal";

/** `lib.rs:12`, for a message. */
export function placeName(semantics: Semantics, { path, start }: { path: string; start: number }): string {
  const before = semantics.database.file(path).text()?.slice(0, start) ?? "";
  return `${fileNameOf(path)}:${before.split("\n").length}`;
}
