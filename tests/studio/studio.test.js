// Drives the studio in a real browser. INKGROVE names the binary, and CHROMIUM the browser if it is not on
// the PATH. Screenshots go to target/studio/.

import assert from "node:assert/strict";
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, dirname, join, resolve } from "node:path";
import { after, before, test } from "node:test";
import { chromium } from "playwright-core";

const root = resolve(import.meta.dirname, "../..");
const binary = resolve(process.env.INKGROVE ?? join(root, "target/debug/inkgrove"));
const folder = mkdtempSync(join(tmpdir(), "inkgrove-"));
const complaints = [];
let server, browser, page, address;

const shell = (line) => execFileSync("sh", ["-c", line], { cwd: folder, stdio: "pipe", env: { ...process.env, PATH: dirname(binary) + delimiter + process.env.PATH } });
const photograph = (name) => page.screenshot({ path: join(root, "target/studio", `${name}.png`) });
const button = (name) => page.getByRole("button", { name, exact: true });

/** Waits until the command line matches, and the picture and figures have caught up. */
async function settled(pattern) {
  await page.locator("#command", { hasText: pattern }).waitFor();
  await page.locator('#stage[aria-busy="false"] #preview:not(.stale)').waitFor();
  await page.locator("#figures:not(.stale) .time").waitFor();
}

const picture = () => page.evaluate(async () => {
  const image = document.getElementById("preview");
  await image.decode();
  const canvas = Object.assign(document.createElement("canvas"), { width: 200, height: 200 });
  canvas.getContext("2d").drawImage(image, 0, 0, 200, 200);
  return canvas.toDataURL();
});

async function downloadEqualsCommand(format) {
  const [download] = await Promise.all([page.waitForEvent("download"), page.locator("#downloads").getByRole("button", { name: format, exact: true }).click()]);
  shell(await page.locator("#command").textContent());
  assert.ok(readFileSync(await download.path()).equals(readFileSync(join(folder, download.suggestedFilename()))), format);
}

before(async () => {
  server = spawn(binary, ["studio", "--port", "0", "--no-open"]);
  address = /http:\S+\//.exec((await once(server.stderr, "data")).toString())[0];
  const executablePath = process.env.CHROMIUM ?? shell("command -v chromium").toString().trim();
  browser = await chromium.launch({ executablePath, args: ["--disable-quic"] });
  page = await browser.newPage({ viewport: { width: 1440, height: 900 } });
  page.setDefaultTimeout(60_000);
  page.on("pageerror", (error) => complaints.push(error.message));
  page.on("request", (request) => request.url().includes(address) || complaints.push(`fetched ${request.url()}`));
  await page.goto(address);
});

after(async () => {
  await browser?.close();
  server?.kill();
  rmSync(folder, { recursive: true });
});

test("it opens on a tree, with its figures and nearby seeds", async () => {
  await settled(/^inkgrove tree -o/);
  await page.locator("#seeds button:last-child img[src]").waitFor();
  await photograph("tree");
  await page.locator("#seeds").getByRole("button", { name: "3" }).click();
  await settled(/--seed 3/);
  await button("New seed").click();
  await settled(/--seed (?!3 )/);
});

test("a preset, a slider, the back button and a reload", async () => {
  await button("lsystem").click();
  await button("koch").click();
  await settled(/--preset koch/);
  const koch = await picture();

  // From the keyboard, as anyone without a mouse would.
  await page.getByRole("slider", { name: "angle slider" }).press("PageDown");
  await settled(/--preset koch.* --angle/);
  const [bent, command] = [await picture(), await page.locator("#command").textContent()];
  assert.notEqual(bent, koch);

  await page.reload();
  await settled(command);
  assert.equal(await picture(), bent);
  await page.goBack();
  await settled(/^(?!.*--angle)/);
  assert.equal(await picture(), koch);
});

test("a broken grammar is marked in place, and mended", async () => {
  const editor = page.locator("#option-grammar");
  await editor.fill("axiom: F\nangle: 25\niterations: 4\nF -> F[+F]F]-F");
  await page.locator("#complaint-grammar", { hasText: "Line 4, column 12" }).waitFor();
  assert.equal(await page.locator(".editor mark").textContent(), "]");
  await photograph("grammar");
  await editor.fill("axiom: F\nangle: 25\niterations: 4\nF -> F[+F]F[-F]F");
  await settled(/--grammar -/);
  assert.ok(await page.locator("#complaint-grammar").isHidden());
});

test("downloads equal the command line's files", async () => {
  for (const format of ["SVG", "PNG", "GIF", "APNG", "HPGL", "JSON", "Recipe"]) await downloadEqualsCommand(format);
  await page.locator("#machine").selectOption("grbl-servo");
  await settled(/--machine grbl-servo/);
  await downloadEqualsCommand("GCODE");
});

test("every view shows something else, and zooming sharpens it", async () => {
  await button("truchet").click();
  await settled(/^inkgrove truchet/);
  const pictures = new Set();
  for (const view of ["Animation", "Picture", "Plot", "Travel"]) {
    await page.locator("#views").getByText(view).click();
    await settled(/truchet/);
    pictures.add(await picture());
  }
  assert.equal(pictures.size, 4);
  const height = () => page.locator("#preview").evaluate((image) => image.decode().then(() => image.naturalHeight));
  const fitted = await height();
  await page.locator("#stage").press("+");
  await settled(/truchet/);
  assert.ok((await height()) > 1.4 * fitted);
  await photograph("travel");
  await page.locator("#stage").press("0");
});

test("own pens and a time, which gives way to a detail", async () => {
  await page.getByText("Pen work and optimiser").click();
  await page.locator("#option-pens").fill("blak");
  await page.locator("#complaint-pens", { hasText: "not a colour" }).waitFor();
  await page.locator("#option-pens").fill("black:0.5,#c22:0.8");
  await page.locator("#option-technique").selectOption("hatch");
  await page.locator("#option-max_time").fill("3h");
  await settled(/--technique hatch --pens 'black:0.5,#c22:0.8' --max-time 3h/);
  for (const format of ["SVG", "Recipe"]) await downloadEqualsCommand(format);
  await page.locator("#option-detail").fill("0.5");
  await settled(/^(?!.*--max-time).*--detail 0.5/);
  assert.equal(await page.locator("#option-max_time").inputValue(), "");
  await photograph("pens");
});

test("the picture does not wait for the optimiser, and old requests are cancelled", async () => {
  const [held, failed] = [[], []];
  page.on("requestfailed", (request) => failed.push(request));
  await page.route("**/api/figures", (route) => held.push(route.request()));
  await page.locator("#views").getByText("Picture").click();
  for (const seed of ["41", "42"]) {
    const asked = page.waitForRequest("**/api/figures");
    await page.locator("#option-seed").fill(seed);
    await asked;
    await page.locator('#stage[aria-busy="false"]').waitFor();
  }
  assert.ok(failed.includes(held[0]));
  await page.unroute("**/api/figures");
});

test("a dropped SVG is shown before and after", async () => {
  const text = readFileSync(join(root, "fixtures/sketch.svg"), "utf8");
  const dataTransfer = await page.evaluateHandle((text) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([text], "<b>sketch.svg"));
    return transfer;
  }, text);
  await page.dispatchEvent("body", "drop", { dataTransfer });
  for (const part of ["#before[src]", "#after[src]", "#drawing-figures .time"]) await page.locator(part).waitFor();
  assert.equal(await page.locator("#drawing-name").textContent(), "<b>sketch.svg");
  await photograph("drawing");
  const [download] = await Promise.all([page.waitForEvent("download"), page.locator("dialog").getByRole("button", { name: "SVG" }).click()]);
  assert.ok(readFileSync(await download.path()).equals(shell(`inkgrove optimize '${root}/fixtures/sketch.svg' --machine grbl-servo -o - --format svg`)));
  await page.keyboard.press("Escape");
});

test("it fits a narrow screen", async () => {
  await page.setViewportSize({ width: 375, height: 740 });
  await button("reaction").click();
  await settled(/^inkgrove reaction/);
  assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 375);
  await photograph("narrow");
});

test("nothing threw, and nothing came from the network", () => assert.deepEqual(complaints, []));
