import { assertEquals } from "@std/assert";
import { pathOfUri, uriOfPath } from "./uri.ts";

Deno.test("paths survive the trip through a URI", () => {
  for (const path of ["/", "/a b/é#?%41.rs", "C:/src/main.rs", "//server/share/a.rs"]) {
    assertEquals(pathOfUri(uriOfPath(path)), path);
  }
  assertEquals(uriOfPath("/a b/é#.rs"), "file:///a%20b/%C3%A9%23.rs");
});

Deno.test("every client's spelling of a path gives the same path", () => {
  const cases = {
    "file:///c%3A/a.rs": "C:/a.rs",
    "file:/a/b.rs": "/a/b.rs",
    "file://localhost/a//b/../c/": "/a/c",
    "file:///100%/é x.rs": "/100%/é x.rs",
    "untitled:Untitled-1": undefined,
  };
  for (const [uri, path] of Object.entries(cases)) assertEquals(pathOfUri(uri), path);
});
