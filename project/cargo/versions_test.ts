import { assertEquals } from "@std/assert";
import { satisfies } from "./versions.ts";

Deno.test("requirements mean what they do to Cargo", () => {
  const versions = ["0.0.3", "0.2.3", "0.2.9", "0.3.0", "1.2.3", "1.2.9", "1.9.0", "2.0.0"];
  const expected = {
    "1.2.3": "1.2.3 1.2.9 1.9.0",
    "^0.2.4": "0.2.9",
    "0.0.2": "",
    "0": "0.0.3 0.2.3 0.2.9 0.3.0",
    "~1.2.3": "1.2.3 1.2.9",
    "=1.2": "1.2.3 1.2.9",
    "1.2.*": "1.2.3 1.2.9",
    ">= 0.3, < 1.9": "0.3.0 1.2.3 1.2.9",
    ">1.2": "1.9.0 2.0.0",
    "*": versions.join(" "),
  };
  for (const [requirement, matching] of Object.entries(expected)) {
    assertEquals(versions.filter((version) => satisfies(version, requirement)).join(" "), matching, requirement);
  }
});
