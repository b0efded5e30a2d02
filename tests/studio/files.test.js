// Files that are dropped on the studio.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { inflateRawSync } from "node:zlib";
import { address, button, command, downloadEqualsCommand, drop, fixture, page, photograph, picture, serve, settled, shell, visit } from "./browser.js";

const DISC = '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 10 10"><circle cx="5" cy="5" r="4"/></svg>';
const FONT = '<svg xmlns="http://www.w3.org/2000/svg"><font horiz-adv-x="600"><glyph unicode="T" d="M0 700H500M250 700V0"/></font></svg>';
const FRACTINT = "Steps { ; a remark\r\n Angle 4\r\n Axiom F\r\n F=F+F-F\r\n}\r\nFlake {\r\n Angle 6\r\n Axiom F--F--F\r\n F=F+F--F+F\r\n}\r\n";

/** All that the address holds, unpacked. */
function linkText() {
  const parts = new URLSearchParams(new URL(page.url()).hash.slice(1));
  const unpacked = ["ask", "recipe"].filter((name) => parts.has(name)).map((name) => inflateRawSync(Buffer.from(parts.get(name), "base64url")));
  return [page.url(), ...unpacked].join("\n");
}

test("a photograph is drawn in ink, and stays out of the link", async () => {
  await settled(/tree/);
  shell("inkgrove tree --width 300 -o made.png && ffmpeg -v error -i made.png 'my photo.jpg'");
  await drop({ "my photo.jpg": null });
  await settled(/^inkgrove photo 'my photo.jpg' -o my-photo-ink.svg/);
  await page.locator("#option-paper").selectOption("a6");
  await page.locator("#option-pens").fill("black:0.5,#c22:0.5");
  await page.locator("#option-max_time").fill("4min");
  await settled(/--max-time 4min/);
  for (const format of ["SVG", "GCODE", "PNG", "Recipe"]) await downloadEqualsCommand(format);
  await photograph("photo");
  assert.ok(linkText().length < 2000);

  await serve();
  const stranger = await visit(page.url());
  await stranger.locator("#notice", { hasText: "That link needs my photo.jpg" }).waitFor();
  await stranger.close();
});

test("its own browser finds it again, even for a new server", async () => {
  const drawn = await picture();
  await page.reload();
  await settled(/^inkgrove photo 'my photo.jpg'/);
  assert.equal(await picture(), drawn);
});

test("a recipe with a photograph in it, and a picture with a recipe", async () => {
  await drop({ "my-photo-ink.recipe.json": null });
  await settled(/^inkgrove render my-photo-ink.recipe.json/);
  await page.locator("#option-contrast").fill("0.3");
  await settled(/--contrast 0.3/);
  await downloadEqualsCommand("SVG");
  await drop({ "made.png": null });
  await settled(/^inkgrove tree --width 300/);
});

test("an SVG has the controls and the downloads of any piece", async () => {
  await drop({ "<b>sketch.svg": fixture("sketch.svg") });
  await settled(/^inkgrove optimize '<b>sketch.svg' -o/);
  assert.match(await page.locator("#offer").textContent(), /^Opened <b>sketch.svg/);
  assert.ok(await button("Recipe").isHidden());
  await downloadEqualsCommand("SVG");
  await page.locator("#option-paper").selectOption("a5");
  await page.locator("#option-technique").selectOption("hatch");
  await page.locator("#option-pens").fill("navy:0.5");
  await page.locator("#option-text").fill("Sketch");
  await page.locator("#option-hide").check();
  await page.locator("#stage").press("Shift+ArrowUp");
  await settled(/--offset 0,-1/);
  for (const format of ["SVG", "GCODE", "HPGL", "PDF", "PNG", "GIF"]) await downloadEqualsCommand(format);
  await photograph("drawing");
});

test("an edited file keeps its settings, and a mask leaves them alone", async () => {
  await drop({ "<b>sketch.svg": `${fixture("sketch.svg")}<!-- edited -->` });
  await settled(/--offset 0,-1/);
  await button("truchet").click();
  await settled(/^inkgrove truchet/);
  await drop({ "disc.svg": DISC });
  await button("Use it as a mask").click();
  await settled(/^inkgrove truchet.* --mask disc.svg/);
  await button("Remove the mask").click();
  await button("your SVG").click();
  await settled(/^inkgrove optimize '<b>sketch.svg'.* --offset 0,-1/);
});

test("a photograph's presets bring their own pens, and take them away again", async () => {
  await drop({ "my photo.jpg": null });
  await settled(/^inkgrove photo/);
  await page.locator("#option-paper").selectOption("a6");
  for (const [preset, wanted] of [["cmyk", /--preset cmyk/], ["night", /--preset night/], ["default", /^(?!.*--preset)/]]) {
    await button(preset).click();
    await settled(wanted);
    assert.doesNotMatch(await command(), /--pens|--paper-color/);
  }
});

test("a grammar, a Fractint file and a Life pattern, whatever their names", async () => {
  await drop({ "plant.txt": "axiom: F\nangle: 25\niterations: 3\nF -> F[+F]F[-F]F\n" });
  await settled(/^inkgrove lsystem --grammar plant.txt/);
  assert.match(await page.locator("#option-grammar").inputValue(), /^axiom: F/);
  await drop({ "CURVES.L": FRACTINT });
  await settled(/--grammar CURVES.L .*--entry Steps/);
  await button("Flake").click();
  await settled(/--grammar CURVES.L .*--entry Flake/);
  await downloadEqualsCommand("SVG");
  await photograph("fractint");
  await drop({ glider: Buffer.from("\ufeff#N Glider\r\nx = 3, y = 3, rule = B3/S23\r\nbob$2bo$3o!\r\n", "utf16le") });
  await settled(/^inkgrove life --pattern .\/glider/);
  await downloadEqualsCommand("SVG");
});

test("a style, a font, a mask and a guide go to the piece on show", async () => {
  await button("truchet").click();
  await settled(/^inkgrove truchet/);
  await drop({ "mine.json": fixture("style.json"), "tee.svg": FONT });
  await settled(/--style mine.json --font tee.svg .*--text/);
  await page.locator("#option-text").fill("TT");
  await drop({ "disc.svg": DISC });
  await button("Use it as a mask").click();
  await settled(/^inkgrove truchet --style mine.json --mask disc.svg --font tee.svg .*--text TT/);
  await downloadEqualsCommand("SVG");
  await photograph("mask");

  const stranger = await visit(page.url().replace(/ask=[^&]*&/, ""));
  await stranger.locator('#stage[aria-busy="false"]').waitFor();
  assert.equal(await picture(stranger), await picture());
  await stranger.close();

  await button("Remove the mask").click();
  await drop({ "my photo.jpg": null }, "#option-guide");
  await settled(/^(?!.*--mask)inkgrove truchet .*--guide 'my photo.jpg'/);
  await downloadEqualsCommand("SVG");
});

test("a profile's commands reach the download, and never a link", async () => {
  await button("life").click();
  const profile = JSON.parse(shell("inkgrove list machines grbl-servo"));
  profile.pen_up.commands = ["M3 S777"];
  await drop({ "my machine.json": JSON.stringify(profile) });
  await settled(/^inkgrove life .*--machine 'my machine.json'/);
  assert.match((await downloadEqualsCommand("GCODE")).toString(), /M3 S777/);
  for (const format of ["SVG", "Recipe"]) assert.doesNotMatch((await downloadEqualsCommand(format)).toString(), /S777/);
  assert.doesNotMatch(linkText(), /S777|my machine|machine=/);

  const stranger = await visit(page.url());
  await stranger.locator("#command", { hasText: /inkgrove life --pattern -/ }).waitFor();
  assert.equal(await stranger.locator("#machine").inputValue(), "generic");
  await stranger.locator("#figures .warning", { hasText: "made for the profile file named `grbl-servo`" }).waitFor();
  const [download] = await Promise.all([stranger.waitForEvent("download"), stranger.locator("#save-profile").click()]);
  assert.equal(readFileSync(await download.path(), "utf8").trim(), shell("inkgrove list machines generic").toString().trim());
  await stranger.close();
  await page.reload();
  await settled(/--machine 'my machine.json'/);
});

test("a warning leads to the control that it names, and Escape leaves that", async () => {
  await page.locator("#option-paper_color").fill("black");
  await page.locator("#option-pens").fill("black");
  await page.locator("#figures .warning").getByRole("button", { name: "paper colour" }).click();
  assert.equal(await page.evaluate(() => document.activeElement.id), "option-paper_color");
  for (const key of ["Escape", "d"]) await page.keyboard.press(key);
  assert.equal(await page.evaluate(() => document.activeElement.textContent), "SVG");
  for (const name of ["paper_color", "pens"]) await page.locator(`#option-${name}`).fill("");
  await settled(/^(?!.*--pens|.*--paper-color)inkgrove life/);
});

test("a file that cannot be used is named, and the piece stays", async () => {
  const line = await command();
  for (const [name, content, wanted] of [
    ["notes.txt", "Buy more ink.\nAnd paper.", /notes.txt: this file is of no kind/],
    ["cut.json", '{"version": 1, "roles": {', /cut.json, line 1, column/],
    ["empty.svg", "", /empty.svg: this file is empty/],
    ["done.gcode", "G0 X1", /inkgrove resume/],
    ["broken.jpg", Buffer.from([0xff, 0xd8, 0xff, 0xe0, 1, 2, 3]), /broken.jpg: /],
  ]) {
    await drop({ [name]: content });
    await page.locator("#notice", { hasText: wanted }).waitFor();
  }
  assert.equal(await command(), line);
});

test("the command opens any of them, and a page of parts or of words", async () => {
  shell("inkgrove compose disc.svg made.png --grid 2x1 --paper a6 --save-recipe page.json");
  for (const [name, wanted] of [["my photo.jpg", /^inkgrove photo/], ["page.json", /^inkgrove render page.json/]]) {
    await serve(name);
    await page.goto(address);
    await settled(wanted);
  }
  await page.locator("#option-pens").fill("black");
  await settled(/--pens black/);
  await downloadEqualsCommand("SVG");
  await button("text").click();
  await settled(/^inkgrove text Hello/);
  await downloadEqualsCommand("SVG");
});
