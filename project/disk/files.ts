/** Reading the disk. What is missing, forbidden or a loop of links is simply not there. */
import { isUtf8 } from "node:buffer";

/** Checking and then decoding is several times faster than a fatal decoder or `readTextFileSync`. */
const DECODER = new TextDecoder("utf-8", { ignoreBOM: true });

/** Larger source files are not read. */
const MAX_FILE_BYTES = 64 * 1024 * 1024;

export function stat(path: string): Deno.FileInfo | undefined {
  try {
    return Deno.statSync(path);
  } catch {
    return undefined;
  }
}

export function isFile(path: string): boolean {
  return stat(path)?.isFile ?? false;
}

export function isFolder(path: string): boolean {
  return stat(path)?.isDirectory ?? false;
}

/** A folder's entries, sorted by name. */
export function entries(folder: string): Deno.DirEntry[] {
  try {
    return [...Deno.readDirSync(folder)].sort((a, b) => a.name < b.name ? -1 : 1);
  } catch {
    return [];
  }
}

export function names(folder: string): string[] {
  return entries(folder).map((entry) => entry.name);
}

/** A file's text, with its byte-order mark and line ends as they are, or the reason that it has none. */
export function readSource(path: string): string | { readonly reason: string } {
  try {
    // Reading a pipe or a device might never end.
    const info = Deno.statSync(path);
    if (!info.isFile) return { reason: `${path} is not a regular file` };
    if (info.size > MAX_FILE_BYTES) return { reason: `${path} is over the limit of ${MAX_FILE_BYTES >> 20} MiB` };
    const bytes = Deno.readFileSync(path);
    return isUtf8(bytes) ? DECODER.decode(bytes) : { reason: `${path} is not valid UTF-8` };
  } catch (error) {
    return { reason: `cannot read ${path}: ${causeOf(error)}` };
  }
}

export function readText(path: string): string | undefined {
  const text = readSource(path);
  return typeof text === "string" ? text : undefined;
}

/** An error's message, without the system call that Deno appends. */
export function causeOf(error: unknown): string {
  return (error instanceof Error ? error.message : String(error)).replace(/ \(os error \d+\).*/s, "");
}
