/** The playground in headless Chromium. `CHROMIUM` names the browser; `OCHRE_SCREENSHOT` a file to save a picture in. */
import { assertEquals, assertStringIncludes } from "@std/assert";
import { delimiter, join } from "node:path";
import { existsSync } from "node:fs";
import { chromium, type Page } from "playwright-core";
import { buildPlayground } from "../../playground/build.ts";
import { serveFolder } from "../../playground/serve.ts";
import { TestFolder } from "../support/lsp_folder.ts";

function findChromium(): string {
  const candidates = (Deno.env.get("PATH") ?? "").split(delimiter)
    .flatMap((folder) => ["chromium", "chromium-browser", "google-chrome"].map((name) => join(folder, name)));
  const found = Deno.env.get("CHROMIUM") ?? candidates.find((path) => existsSync(path));
  if (!found) throw new Error("Chromium is not on PATH: install it, or set CHROMIUM");
  return found;
}

/** Replaces the code, and leaves the cursor at `$0`. */
async function setCode(page: Page, code: string): Promise<void> {
  const [before, after] = code.split("$0");
  await page.click(".cm-content");
  await page.keyboard.press("ControlOrMeta+a");
  await page.keyboard.insertText(before + after);
  for (const _ of after) await page.keyboard.press("ArrowLeft");
}

function waitForLine(page: Page, text: string): Promise<void> {
  return page.locator(".cm-line", { hasText: text }).waitFor();
}

/** Moves the mouse to the first occurrence of a word in the code. */
async function hoverOver(page: Page, word: string): Promise<void> {
  await page.mouse.move(0, 0);
  await page.locator(".cm-tooltip-hover").waitFor({ state: "detached" });
  const line = page.locator(".cm-line", { hasText: word }).first();
  const box = (await line.boundingBox())!;
  const column = (await line.textContent())!.indexOf(word) + word.length / 2;
  const width = await line.evaluate((element) => {
    const range = element.ownerDocument.createRange();
    range.selectNodeContents(element);
    return range.getBoundingClientRect().width / element.textContent.length;
  });
  await page.mouse.move(box.x + column * width, box.y + box.height / 2);
}

Deno.test("the playground", { sanitizeOps: false, sanitizeResources: false }, async (test) => {
  using folder = new TestFolder();
  await buildPlayground(folder.root);
  await using server = serveFolder(folder.root, 0);
  await using browser = await chromium.launch({ executablePath: findChromium(), args: ["--disable-gpu"] });
  const page = await browser.newPage({ viewport: { width: 1200, height: 620 } });
  const faults: string[] = [];
  page.on("pageerror", (error) => faults.push(error.message));
  page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
  await page.goto(`http://127.0.0.1:${server.addr.port}/`);

  await test.step("the tree follows the cursor", async () => {
    await page.getByText("Tally", { exact: true }).first().click();
    await page.locator("#tree [aria-current]", { hasText: '"Tally"' }).waitFor();
    await page.locator("#assists button").first().waitFor();
    assertEquals(await page.textContent("#status"), "No problems");
  });

  await test.step("a hover shows the inferred type", async () => {
    await hoverOver(page, "counts");
    await page.locator(".cm-tooltip-hover", { hasText: "HashMap<&str, usize>" }).waitFor();
    const path = Deno.env.get("OCHRE_SCREENSHOT");
    if (path) await page.screenshot({ path });
  });

  await test.step("a method is completed", async () => {
    await setCode(page, "fn f(words: Vec<u8>) -> bool { words$0 }");
    await page.keyboard.type(".is_em");
    await page.locator(".cm-tooltip-autocomplete li", { hasText: "is_empty" }).first().click();
    await waitForLine(page, "words.is_empty()");
  });

  await test.step("a local is renamed", async () => {
    await setCode(page, "fn f($0first: u8) -> u8 { first }");
    await page.keyboard.press("F2");
    await page.locator(".cm-panel input").fill("second");
    await page.keyboard.press("Enter");
    await waitForLine(page, "fn f(second: u8) -> u8 { second }");
  });

  await test.step("errors come and go while typing", async () => {
    await setCode(page, "fn main() { let a = 1$0 let b = a; }");
    await page.getByText("1 problem").waitFor();
    await page.keyboard.type(";");
    await page.getByText("No problems").waitFor();
  });

  await test.step("an assist is applied", async () => {
    await setCode(page, "$0struct Point;");
    await page.locator("#assists button", { hasText: "pub(crate)" }).click();
    await waitForLine(page, "pub(crate) struct Point;");
  });

  await test.step("code is shown as text", async () => {
    await setCode(page, 'const A: &str = "$0<img src=x>";');
    await page.locator("#tree [aria-current]", { hasText: "STRING" }).waitFor();
    assertStringIncludes(await page.textContent("#tree") ?? "", "<img src=x>");
    assertEquals(await page.locator("#tree img").count(), 0);
  });

  assertEquals(faults, []);
});
