/** File paths as `hir` holds them: absolute, normalized, with `/`. */

export function folderOf(path: string): string {
  return path.slice(0, Math.max(0, path.lastIndexOf("/")));
}

/** What follows the last `/`. */
export function fileNameOf(path: string): string {
  return path.slice(path.lastIndexOf("/") + 1);
}

/** `relative` as seen from `folder`. It may hold `..`, or be absolute itself. */
export function joinPath(folder: string, relative: string): string {
  const slashed = relative.replaceAll("\\", "/");
  const [root, ...parts] = (/^([A-Za-z]:)?\//.test(slashed) ? slashed : `${folder}/${slashed}`).split("/");
  const kept = [root];
  for (const part of parts) {
    if (part === ".." && kept.length > 1) kept.pop();
    else if (part !== "" && part !== "." && part !== "..") kept.push(part);
  }
  return kept.join("/");
}
