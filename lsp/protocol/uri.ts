/** URIs to paths and back. Paths use `/`, and on Windows start with an upper-case drive letter or `//server`. */

/** The path that a `file:` URI names, or `undefined` for any other URI. */
export function pathOfUri(uri: string): string | undefined {
  const parts = /^file:(?:\/\/([^/]*))?(\/.*)$/is.exec(uri);
  if (!parts) return;
  const host = parts[1] && parts[1] !== "localhost" ? `//${parts[1]}` : "";
  const segments: string[] = [];
  for (const segment of decode(parts[2]).split("/")) {
    if (segment === "..") segments.pop();
    else if (segment !== "" && segment !== ".") segments.push(segment);
  }
  const path = segments.join("/");
  return !host && /^[a-z]:(\/|$)/i.test(path) ? path[0].toUpperCase() + path.slice(1) : `${host}/${path}`;
}

export function uriOfPath(path: string): string {
  const encoded = encodeURI(path.toWellFormed()).replace(/[?#]/g, encodeURIComponent);
  return `file:${path.startsWith("//") ? "" : path.startsWith("/") ? "//" : "///"}${encoded}`;
}

/** Some clients leave `%` itself unescaped, so what does not decode is kept as written. */
function decode(text: string): string {
  return text.replace(/(%[0-9a-f]{2})+/gi, (escapes) => {
    try {
      return decodeURIComponent(escapes);
    } catch {
      return escapes;
    }
  });
}
