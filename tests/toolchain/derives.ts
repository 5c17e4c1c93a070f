/** Hover, completion, hints and navigation in a program that leans on procedural macros. It needs crates.io. */
import { assert, assertEquals, assertStringIncludes } from "@std/assert";
import { type lsp, LspClient } from "../support/lsp_client.ts";
import { rangeOf } from "../support/lsp_edits.ts";
import { manifest, TestFolder } from "../support/lsp_folder.ts";
import { wholeRange } from "../support/lsp_requests.ts";

const FILE = "src/main.rs";
const MANIFEST = `${manifest("demo")}[dependencies]
clap = { version = "4", default-features = false, features = ["derive", "std"] }
serde = { version = "1", features = ["derive"] }
thiserror = "2"
tokio = { version = "1", features = ["macros", "rt-multi-thread"] }
`;
const PROGRAM = `use clap::Parser;
use serde::{Deserialize, Serialize};

#[derive(Parser)]
struct Options {
    /// Who to greet.
    #[arg(long)]
    name: String,
    #[arg(default_value_t = TWICE)]
    times: u8,
}

const TWICE: u8 = 2;

#[derive(Serialize, Deserialize)]
struct Greeting {
    #[serde(default)]
    text: String,
}

#[derive(Debug, thiserror::Error)]
enum Failure {
    #[error("cannot read: {0}")]
    Read(#[from] std::io::Error),
}

async fn greet(who: &str, times: u8) -> Result<Greeting, Failure> {
    Ok(Greeting { text: who.repeat(times.into()) })
}

#[tokio::main]
async fn main() -> Result<(), Failure> {
    let options = Options::parse();
    let failure = Failure::from(std::io::Error::other("no"));
    let greeting = greet(&options.name, 2).await?;
    println!("{} {failure}", greeting.text);
    // here
    Ok(())
}

#[tokio::test]
async fn greets() {}
`;

Deno.test("serde, thiserror, clap and tokio::main", async (test) => {
  using folder = new TestFolder({ "Cargo.toml": MANIFEST, [FILE]: PROGRAM });
  const fetched = await folder.run(["cargo", "fetch"]);
  assertEquals(fetched.code, 0, fetched.stderr);
  await using client = await LspClient.start({ root: folder.root, env: folder.env, settings: { checkOnSave: false } });
  client.open(FILE);
  assertEquals((await client.quiescent()).health, "ok");
  const at = <Result>(method: string, needle: string) =>
    client.requestIn<Result>(method, FILE, { position: rangeOf(client.text(FILE), needle).start });

  await test.step("hover", async () => {
    const hover = async (needle: string) =>
      (await at<{ contents: lsp.MarkupContent }>("textDocument/hover", needle)).contents.value;
    assertStringIncludes(await hover("options ="), "let options: Options");
    assertStringIncludes(await hover("greeting ="), "let greeting: Greeting");
    assertStringIncludes(await hover("name, 2"), "Who to greet.");
    assertStringIncludes(await hover("parse()"), "fn parse() -> Self");
    assertStringIncludes(await hover("failure}"), "let failure: Failure");
    assertStringIncludes(await hover("Serialize, Deserialize)"), "proc_macro Serialize");
  });

  await test.step("navigation", async () => {
    const target = async (needle: string) => (await at<lsp.Location[]>("textDocument/definition", needle))[0];
    assertEquals((await target("text);")).range.start, rangeOf(PROGRAM, "text: String").start);
    assertEquals((await target("greet(&")).range.start, rangeOf(PROGRAM, "greet(who").start);
    assertEquals((await target("TWICE)")).range.start, rangeOf(PROGRAM, "TWICE: u8").start);
    assertStringIncludes((await target("parse()")).uri, "clap_builder");
  });

  await test.step("hints, signatures and runnables", async () => {
    const hints = await client.requestIn<lsp.InlayHint[]>("textDocument/inlayHint", FILE, {
      range: wholeRange(PROGRAM),
    });
    assertEquals(hints.map(({ label }) => label), [": Options", ": Failure", "error:", ": Greeting", "who:", "times:"]);
    assertEquals((await at<lsp.SignatureHelp>("textDocument/signatureHelp", "2).await")).activeParameter, 1);
    const runnables = await client.requestIn<{ label: string }[]>("experimental/runnables", FILE);
    assertEquals(runnables.slice(0, 3).map(({ label }) => label), ["test-mod", "run demo", "test greets"]);
  });

  await test.step("completion", async () => {
    for (
      const [place, typed, label] of [
        ["// here", "options.", "name"],
        ["// here", "greeting.seri", "serialize"],
        ["// here", "failure.", "to_string"],
        ["// here", "failure.sour", "source"],
        ["// here", "Options::", "try_parse"],
        ["// here", "let a = gre", "greeting"],
        ["// here", "let a = ", "options"],
        ["// here", "options.name.", "let"],
        ["// here", "HashM", "HashMap"],
        ["serde(default)", "se", "serde"],
        ["Serialize, Deserialize)", "Par", "Parser"],
      ]
    ) {
      const { start } = rangeOf(PROGRAM, place);
      client.change(FILE, PROGRAM.replace(place, typed + (place.startsWith("Ser") ? ")" : "")));
      const position = { ...start, character: start.character + typed.length };
      const { items } = await client.requestIn<lsp.CompletionList>("textDocument/completion", FILE, { position });
      assert(items.some((item) => item.label === label), `no ${label} after ${typed}`);
    }
  });
});
