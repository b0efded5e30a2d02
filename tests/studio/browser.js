// A studio and a real browser to drive it. INKGROVE names the binary, and CHROMIUM the browser if it is not on
// the PATH. Screenshots go to target/studio/.

import assert from "node:assert/strict";
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, dirname, join, resolve } from "node:path";
import { after, before } from "node:test";
import { chromium } from "playwright-core";

const root = resolve(import.meta.dirname, "../..");
const binary = resolve(process.env.INKGROVE ?? join(root, "target/debug/inkgrove"));
export const folder = mkdtempSync(join(tmpdir(), "inkgrove-"));
const complaints = [];
let server, browser;
export let page, address;

export const fixture = (name) => readFileSync(join(root, "fixtures", name));
export const shell = (line) => execFileSync("sh", ["-c", line], { cwd: folder, stdio: "pipe", env: { ...process.env, PATH: dirname(binary) + delimiter + process.env.PATH } });
export const photograph = (name) => page.screenshot({ path: join(root, "target/studio", `${name}.png`) });
export const button = (name) => page.getByRole("button", { name, exact: true });
export const command = () => page.locator("#command").textContent();
export const view = (name) => page.locator("#views").getByText(name).click();

/** Waits until the command line matches, and the picture and figures have caught up. */
export async function settled(pattern) {
  await page.locator("#command:not(.stale)", { hasText: pattern }).waitFor();
  await page.locator('#stage[aria-busy="false"] #preview:not(.stale)').waitFor();
  await page.locator("#figures .time").waitFor();
}

export const picture = (on = page) => on.evaluate(async () => {
  const image = document.getElementById("preview");
  await image.decode();
  const canvas = Object.assign(document.createElement("canvas"), { width: 200, height: 200 });
  canvas.getContext("2d").drawImage(image, 0, 0, 200, 200);
  return canvas.toDataURL();
});

/** Returns the bytes. */
export async function downloadEqualsCommand(label) {
  const [download] = await Promise.all([page.waitForEvent("download"), button(label).click()]);
  shell(await command());
  const bytes = readFileSync(await download.path());
  assert.ok(bytes.equals(readFileSync(join(folder, download.suggestedFilename()))), `${label}: ${await command()}`);
  return bytes;
}

/** Drops files, by their names, and leaves them in the folder for the command line. One with no content is there already. */
export async function drop(files, target = "body") {
  for (const [name, content] of Object.entries(files)) if (content !== null) writeFileSync(join(folder, name), content);
  const all = Object.keys(files).map((name) => [name, readFileSync(join(folder, name)).toString("base64")]);
  const dataTransfer = await page.evaluateHandle((all) => {
    const transfer = new DataTransfer();
    for (const [name, text] of all) transfer.items.add(new File([Uint8Array.from(atob(text), (c) => c.charCodeAt(0))], name));
    return transfer;
  }, all);
  await page.dispatchEvent(target, "drop", { dataTransfer });
}

/** Stops any server that is running, and starts one on the same port. */
export async function serve(...words) {
  if (server?.kill()) await once(server, "exit");
  server = spawn(binary, ["studio", "--port", address ? new URL(address).port : "0", "--no-open", ...words], { cwd: folder });
  address = /http:\S+\//.exec((await once(server.stderr, "data")).toString())[0];
}

/** The page in a browser that shares nothing with the others. */
export async function visit(link) {
  const page = await browser.newPage({ viewport: { width: 1440, height: 900 } });
  page.setDefaultTimeout(60_000);
  page.on("pageerror", (error) => complaints.push(error.message));
  page.on("request", (request) => request.url().includes(address) || complaints.push(`fetched ${request.url()}`));
  await page.goto(link);
  return page;
}

before(async () => {
  await serve();
  const executablePath = process.env.CHROMIUM ?? shell("command -v chromium").toString().trim();
  browser = await chromium.launch({ executablePath, args: ["--disable-quic"] });
  page = await visit(address);
});

after(async () => {
  await browser?.close();
  server?.kill();
  rmSync(folder, { recursive: true });
  assert.deepEqual(complaints, [], "something threw, or came from the network");
});
