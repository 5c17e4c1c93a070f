/** Headless Neovim, 0.7 or later, with its own LSP client. The steps are in `neovim.lua`. */
import { assertEquals } from "@std/assert";
import { join } from "@std/path";
import { OCHRE } from "../support/lsp_client.ts";
import { manifest, TestFolder } from "../support/lsp_folder.ts";

Deno.test("Neovim works with the server", async () => {
  using folder = new TestFolder({ "Cargo.toml": manifest("demo"), "src/main.rs": "fn main() {}\n" });
  const { code, stdout, stderr } = await folder.run(
    ["nvim", "--headless", "--clean", "-n", "src/main.rs", "-c", "lua dofile(vim.env.STEPS)", "-c", "cquit"],
    { STEPS: join(import.meta.dirname!, "neovim.lua"), SERVER: JSON.stringify(OCHRE) },
  );
  assertEquals({ code, stdout }, { code: 0, stdout: "all steps passed\n" }, stdout + stderr);
});
