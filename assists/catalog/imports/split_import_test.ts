import { check, checkNotOffered } from "../../test_support/check.ts";
import { splitImport } from "./split_import.ts";

Deno.test("all that follows the colons goes in the braces", () => {
  check(splitImport, "use a$0::b::{c, d};", "use a::{b::{c, d}};");
  check(splitImport, "use a::{b::$0c as d, e};", "use a::{b::{c as d}, e};");
  check(splitImport, "use a::$0*;", "use a::{*};");
  checkNotOffered(splitImport, "use a::$0{b};", "use $0::a::b;", "type A = a::$0B;", "use a::$0;");
});
