/**
 * How cost grows: with ten times the files, a file or a function of ten times the size, and a thousand edits.
 * Arguments: `files`, `file`, `function` or `edits` for some of those.
 */
import { OCHRE } from "../support/lsp_client.ts";
import { manifest, TestFolder } from "../support/lsp_folder.ts";
import { positionOf, showFile } from "../support/lsp_requests.ts";
import { settle, startServer } from "../support/servers.ts";
import { realStd, WORK_DIR, workspace } from "../support/workspaces.ts";
import { type Cost, measureCommand, MIB } from "./server/process.ts";

const MAX_GROWTH = 12;
/** How much more the heap may hold after the last edits than after the first. */
const MAX_DRIFT = 1.25;

/** Crates by their size. */
const SHAPES: Record<string, { size: number; files(size: number): Record<string, string> }> = {
  files: {
    size: 200,
    files: (size) => ({
      "src/lib.rs": repeat(size, (file) => `pub mod m${file};\n`),
      ...Object.fromEntries(Array.from({ length: size }, (_, file) => [
        `src/m${file}.rs`,
        `pub fn earlier() -> crate::m${file >> 1}::Shape0 { crate::m${file >> 1}::Shape0::new(1) }\n${
          repeat(5, items)
        }`,
      ])),
    }),
  },
  file: { size: 1000, files: (size) => ({ "src/lib.rs": repeat(size, items) }) },
  function: {
    size: 2000,
    files: (size) => ({
      "src/lib.rs": `${items(0)}pub fn long(v0: usize) {\n${
        repeat(size, (index) => `    let v${index + 1} = Shape0::new(v${index}).total() + 1;\n`)
      }}\n`,
    }),
  },
};

export async function run(args: string[]): Promise<boolean> {
  const isChosen = (name: string) => args.length === 0 || args.includes(name);
  let passed = true;
  for (const [name, { size, files }] of Object.entries(SHAPES).filter(([name]) => isChosen(name))) {
    // This fills the cache with what is needed of `std`, whose reading would otherwise hide how the rest grows.
    await check(files(1));
    const [small, large] = [await check(files(size)), await check(files(size * 10))];
    const [time, memory] = [large.milliseconds / small.milliseconds, large.bytes / small.bytes];
    const show = ({ milliseconds, bytes }: Cost) =>
      `${(milliseconds / 1000).toFixed(1)} s and ${(bytes / MIB).toFixed(0)} MiB`;
    console.log(
      `${name} times 10: from ${show(small)} to ${show(large)}; time ×${time.toFixed(1)}, memory ×${memory.toFixed(1)}`,
    );
    passed &&= time <= MAX_GROWTH && memory <= MAX_GROWTH;
  }
  return (!isChosen("edits") || await edits()) && passed;
}

async function check(files: Record<string, string>): Promise<Cost> {
  using folder = new TestFolder({ "Cargo.toml": manifest("generated"), ...files });
  const env = { ...folder.env, RUST_SRC_PATH: realStd(), XDG_CACHE_HOME: `${WORK_DIR}/bench-cache` };
  const { code, output, ...cost } = await measureCommand([...OCHRE, "check", "."], { cwd: folder.root, env });
  if (code !== 0) throw new Error(`ochre check exited with ${code}:\n${output.slice(0, 2000)}`);
  return cost;
}

/** Every edit brings in a name that was never seen, and every tenth an item, since those are what tables keep. */
async function edits(): Promise<boolean> {
  const file = "crates/core/flags/hiargs.rs";
  await using client = await startServer("ochre", workspace("ripgrep"));
  await settle("ochre", client);
  await showFile(client, file);
  const original = client.text(file);
  const peaks: number[] = [];
  for (let edit = 1; edit <= 1200; edit++) {
    const typed = `let typed${edit} = vec![${edit}]; typed${edit}.`;
    const text = original.replace("paths.push(", `${typed}; paths.push(`) + `struct Typed${Math.floor(edit / 10)};\n`;
    client.change(file, text);
    await client.requestIn("textDocument/completion", file, { position: positionOf(text, typed, typed.length) });
    if (edit % 10 === 0) await client.requestIn("textDocument/diagnostic", file);
    if (edit % 200 === 0) peaks.push(client.peakMemory() / MIB);
  }
  console.log(`peak memory after each 200 edits: ${peaks.map((peak) => peak.toFixed(0)).join(", ")} MiB`);
  return peaks[peaks.length - 1] <= peaks[0] * MAX_DRIFT;
}

function repeat(count: number, text: (index: number) => string): string {
  return Array.from({ length: count }, (_, index) => text(index)).join("");
}

function items(index: number): string {
  return `#[derive(Clone, Debug)]
pub struct Shape${index} { sides: Vec<usize>, name: Option<String> }

impl Shape${index} {
    pub fn new(count: usize) -> Self {
        Self { sides: (0..count).map(|side| side * 2).collect(), name: Some(format!("shape {count}")) }
    }

    pub fn total(&self) -> usize {
        match &self.name {
            Some(name) => self.sides.iter().sum::<usize>() + name.len(),
            None => Shape${index >> 1}::new(1).sides.len(),
        }
    }
}

`;
}
