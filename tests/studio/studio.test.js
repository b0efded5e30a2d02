// The studio's controls, views and downloads.

import assert from "node:assert/strict";
import { test } from "node:test";
import { button, command, downloadEqualsCommand, page, photograph, picture, settled, view } from "./browser.js";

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
  const [bent, line] = [await picture(), await command()];
  assert.notEqual(bent, koch);

  await page.reload();
  await settled(line);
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
  for (const format of ["SVG", "PNG", "PDF", "GIF", "APNG", "MP4", "HPGL", "JSON", "Recipe"]) await downloadEqualsCommand(format);
  await page.locator("#machine").selectOption("grbl-servo");
  await settled(/--machine grbl-servo/);
  await downloadEqualsCommand("GCODE");
});

test("every view shows something else, and zooming sharpens it", async () => {
  await button("truchet").click();
  await settled(/^inkgrove truchet/);
  const pictures = new Set();
  for (const name of ["Animation", "Picture", "Plot", "Before", "Travel"]) {
    await view(name);
    await settled(/truchet/);
    pictures.add(await picture());
  }
  assert.equal(pictures.size, 5);
  const height = () => page.locator("#preview").evaluate((image) => image.decode().then(() => image.naturalHeight));
  const fitted = await height();
  await page.locator("#stage").press("+");
  await settled(/truchet/);
  assert.ok((await height()) > 1.4 * fitted);
  await photograph("travel");
  await page.locator("#stage").press("0");
});

test("own pens and a time, which gives way to a detail", async () => {
  await page.locator("#option-pens").fill("blak");
  await page.locator("#complaint-pens", { hasText: "not a colour" }).waitFor();
  await page.locator("#option-pens").fill("black:0.5,#c22:0.8");
  await page.locator("#option-technique").selectOption("hatch");
  await page.locator("#option-max_time").fill("3h");
  await settled(/--technique hatch --pens 'black:0.5,#c22:0.8' --max-time 3h/);
  for (const format of ["SVG", "Recipe"]) await downloadEqualsCommand(format);
  await page.getByText("Pen work and optimiser").click();
  await page.locator("#option-detail").fill("0.5");
  await settled(/^(?!.*--max-time).*--detail 0.5/);
  assert.equal(await page.locator("#option-max_time").inputValue(), "");
  await photograph("pens");
});

test("the picture does not wait for the optimiser, and old requests are cancelled", async () => {
  const [held, failed] = [[], []];
  page.on("requestfailed", (request) => failed.push(request));
  await page.route("**/api/figures", (route) => held.push(route.request()));
  await view("Picture");
  for (const seed of ["41", "42"]) {
    const asked = page.waitForRequest("**/api/figures");
    await page.locator("#option-seed").fill(seed);
    await asked;
    await page.locator('#stage[aria-busy="false"]').waitFor();
    assert.equal(await page.locator("#figures .time").count(), 0, "the last piece's time is still on show");
  }
  assert.ok(failed.includes(held[0]));
  await page.unroute("**/api/figures");
});

test("each tab remembers its settings, and a new one takes the user's pens", async () => {
  await page.locator("#option-columns").fill("5");
  await settled(/--columns 5/);
  const line = await command();
  await button("life").click();
  await settled(/^inkgrove life --pens 'black:0.5,#c22:0.8' --machine/);
  await page.locator("#option-density").fill("0.4");
  await button("truchet").click();
  await settled(line.split(" --machine")[0]);
  await page.reload();
  await button("life").click();
  await settled(/--density 0.4/);
});

test("pens, a paper colour, a paper of any size and words need no flag's spelling", async () => {
  await button("Remove pen 2").click();
  await button("Add a pen").click();
  await page.getByLabel("Colour of pen 2").fill("#0000ff");
  await page.getByLabel("Width of pen 2").fill("0.7");
  await page.getByLabel("Pick the paper color").fill("#fff8e0");
  await page.locator("#option-paper").selectOption("custom…");
  await page.getByLabel("Size of the paper").fill("4x6in");
  await page.locator("#option-text").fill("It's <b>life</b>");
  await settled(/--paper 4x6in .*--text .*--pens 'black:0.5,#0000ff:0.7' --paper-color '#fff8e0'|--paper 101.6x152.4/);
  await view("Plot");
  await settled(/life/);
  assert.match((await downloadEqualsCommand("SVG")).toString(), /width="101.6mm"[^]*stroke="#0000ff"/);
  await downloadEqualsCommand("PNG");
  assert.match(await command(), /--look plot -o/);
  await photograph("desk");
});

test("a drag moves the drawing by as much as the pointer", async () => {
  const box = await page.locator("#preview").boundingBox();
  const pxPerMm = box.height / 152.4;
  const [x, y] = [box.x + box.width / 2, box.y + box.height / 2];
  await page.mouse.move(x, y);
  await page.mouse.down();
  await page.mouse.move(x + 8 * pxPerMm, y - 5 * pxPerMm, { steps: 4 });
  await page.mouse.up();
  await settled(/--offset 8,-5 /);
  await page.locator("#stage").press("Shift+ArrowLeft");
  await settled(/--offset 7,-5 /);
});

test("the slider runs through the plot, and downloads what remains", async () => {
  const whole = await downloadEqualsCommand("GCODE");
  const finished = await picture();
  const seconds = Number(await page.locator("#scrub").getAttribute("max"));
  await page.locator("#scrub").fill(`${Math.round(0.75 * seconds)}`);
  const rest = await downloadEqualsCommand("The rest as GCODE");
  assert.match(await command(), /&& inkgrove resume life-1.gcode --from stroke:\d+ --machine grbl-servo -o life-1-rest.gcode/);
  assert.ok(rest.length > 0.1 * whole.length && rest.length < 0.4 * whole.length);
  assert.notEqual(await picture(), finished);
  await downloadEqualsCommand("The rest as SVG");
  await photograph("scrub");
  await page.locator("#scrub").press("End");
  await downloadEqualsCommand("The rest as GCODE");
});

test("a download is three keys from the start, and two from anywhere", async () => {
  await page.reload();
  await settled(/life/);
  for (const keys of [["Tab", "Enter", "Enter"], ["d", "Enter"]]) {
    const download = page.waitForEvent("download");
    for (const key of keys) await page.keyboard.press(key);
    assert.equal((await download).suggestedFilename(), "life-1.svg");
    await page.locator("#stage").focus();
  }
});

test("a reaction is shown as it runs, and thumbnails wait for it", async () => {
  const routes = [];
  page.on("request", (request) => routes.push(request.url().split("/api/")[1]));
  await view("Picture");
  await settled(/life/);
  await page.evaluate(() => {
    window.images = 0;
    document.getElementById("preview").addEventListener("load", () => window.images++);
  });
  await button("reaction").click();
  await settled(/^inkgrove reaction/);
  assert.ok((await page.evaluate(() => window.images)) >= 2);
  await page.locator("#gallery img[src]").first().waitFor();
  const since = routes.slice(routes.lastIndexOf("live/picture")).filter(Boolean);
  assert.deepEqual(since.slice(0, 4), ["live/picture", "recipe", "figures", "thumbnail/picture"]);
});

test("it fits a narrow screen", async () => {
  await page.setViewportSize({ width: 375, height: 740 });
  await button("walkers").click();
  await settled(/^inkgrove walkers/);
  assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 375);
  await photograph("narrow");
});
