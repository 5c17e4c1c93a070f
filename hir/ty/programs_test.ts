import { fixture } from "#fixture";
import { checkProgram, programs } from "./test_support/programs.ts";

for (const [name, source] of programs()) {
  Deno.test(`types of ${name}`, () => {
    const { database, text } = fixture(`//- /main.rs edition:2024\n${source}`, { completeStd: true });
    checkProgram(database.crates[0], text);
  });
}
