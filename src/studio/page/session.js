// The current piece, and the requests that follow each change to it.
//
// Requests run in the order that the user needs them: a draft, the values of the controls, the final image, the plot
// statistics, and last the thumbnails. Each change cancels whatever is still pending.

import { post } from "./api.js";
import { tabOf, withOption } from "./asks.js";
import { Controls } from "./controls.js";
import { find, tell } from "./dom.js";
import { Downloads } from "./downloads.js";
import { clearFigures, showFigures } from "./figures.js";
import { Lane } from "./lane.js";
import { writeLink } from "./link.js";
import { Machines } from "./machines.js";
import { withControls } from "./mentions.js";
import { Scrubber } from "./scrub.js";
import { Stage } from "./stage.js";
import { showGallery, showSeeds } from "./strips.js";
import { Tabs } from "./tabs.js";
import { pauseThumbnails } from "./thumbnails.js";

/** @import { Ask, Catalog, Fault, Piece } from "./api.js" */
/** @import { Place } from "./tabs.js" */

/** The debounce delay, after which a control counts as released. */
const SETTLE_MS = 400;
/** How long the request for a piece's description waits for its first frame. */
const FIRST_FRAME_MS = 200;

export class Session {
  /** @type {Ask} The requested piece, without the machine. */
  ask = {};
  /** @type {Piece | undefined} The last piece that the server accepted. */
  piece;
  /** @type {{ask: Ask, piece?: Piece}} The piece whose pens and paper a new one inherits. Never an SVG, which has its own. */
  desk = { ask: {} };
  /** @type {string[] | undefined} */
  #entries;
  /** @type {Controls | undefined} */
  #controls;
  /** The steps completed for the current spec. */
  #done = { isSettled: false, isAsked: false, isDescribed: false, isDrawn: false, isMeasured: false };
  #isStep = false;
  #timer = 0;
  #catalog;

  #scrubber = new Scrubber(() => this.#scrub());
  #describing = new Lane((fault) => this.#refuse(fault));
  #measuring = new Lane((fault) => this.#finish(() => clearFigures(fault.sentence)));
  stage = new Stage({
    onFault: (fault) => this.#fail(fault),
    onZoom: () => this.#draw({ isMoving: true, skipsDrafts: true }),
    onView: () => this.#changeView(),
  });

  /**
   * @param {Catalog} catalog
   * @param {(name: string, place: Place | undefined) => void} chooseTab
   */
  constructor(catalog, chooseTab) {
    this.#catalog = catalog;
    this.tabs = new Tabs(catalog, chooseTab);
    this.machines = new Machines(catalog.profiles, () => this.want(this.ask, { skipsDrafts: true }));
    this.downloads = new Downloads(catalog.formats, () => ({
      ask: this.machines.addTo(this.ask),
      piece: this.#done.isDescribed ? this.piece : undefined,
      showsThePlot: this.stage.showsThePlot,
      from: this.#scrubber.rest?.from,
    }));
  }

  /**
   * Switches to another piece, and to its saved view if it has one.
   * @param {Place} place
   * @param {boolean} [isStep] Whether to add a history entry for the back button.
   */
  goTo({ ask, view, entries }, isStep = true) {
    if (view) this.stage.view = view;
    this.#entries = entries;
    this.want(ask, { isStep });
  }

  /**
   * Shows a change to the piece. While a control is still moving, only the preview is updated.
   * @param {Ask} ask
   * @param {{settled?: boolean, isStep?: boolean, skipsDrafts?: boolean}} [how]
   */
  want(ask, { settled = true, isStep = true, skipsDrafts = false } = {}) {
    this.ask = ask;
    if (!ask.files?.drawing) this.desk = { ask };
    this.#isStep = isStep;
    this.#done = { isSettled: false, isAsked: false, isDescribed: false, isDrawn: false, isMeasured: false };
    this.#describing.cancel();
    this.#scrubber.reset(0);
    this.#draw({ isMoving: !settled, skipsDrafts });
    clearFigures();
    this.downloads.refresh();
    if (isStep) for (const id of ["notice", "offer"]) tell(find(id, HTMLElement), "");
    this.#showTab(tabOf(ask));
    clearTimeout(this.#timer);
    if (settled) this.#settle();
    else this.#timer = setTimeout(() => this.#settle(), SETTLE_MS);
  }

  /** @type {(name: string, text: string | null, settled?: boolean) => void} */
  change(name, text, settled = true) {
    const ask = withOption(this.ask, name, text, this.#catalog.rivals);
    // Releasing a control repeats its last value.
    const isRepeated = this.ask.set?.[name] === text && !this.ask.files?.[name];
    if (isRepeated) return settled ? this.#settle() : undefined;
    // A draft shows the picture, on which plot options have no effect.
    const section = this.tabs.current?.fields.find((field) => field.name === name)?.section;
    this.want(ask, { settled, skipsDrafts: this.stage.showsThePlot && section === "plot" });
  }

  /** @param {{isMoving?: boolean, skipsDrafts?: boolean}} how */
  #draw({ isMoving = false, skipsDrafts = false }) {
    pauseThumbnails(true);
    this.#measuring.cancel();
    this.#done.isDrawn = false;
    const ask = { ...this.machines.addTo(this.ask), from: this.#scrubber.from, skips_drafts: skipsDrafts };
    this.stage.draw(ask, isMoving, ({ isFinal, rest }) => {
      this.#complain(null);
      this.#done.isDrawn = isFinal;
      if (rest) this.#scrubber.showRest(rest);
      if (rest) this.downloads.refresh();
      this.#describe();
      this.#measure();
    });
  }

  #settle() {
    if (this.#done.isSettled) return;
    this.#done.isSettled = true;
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.#describe(), this.stage.element.ariaBusy === "true" ? FIRST_FRAME_MS : 0);
  }

  #describe() {
    if (!this.#done.isSettled || this.#done.isAsked) return;
    this.#done.isAsked = true;
    this.#describing.run(async (signal) => {
      /** @type {Piece} */
      const piece = await (await post("recipe", this.machines.addTo(this.ask), signal)).json();
      signal.throwIfAborted();
      this.piece = piece;
      if (this.desk.ask === this.ask) this.desk.piece = piece;
      this.#done.isDescribed = true;
      this.#showTab(piece.generator);
      this.#controls?.show(piece.values, this.ask);
      this.downloads.refresh();
      this.#showStrips(piece);
      this.#measure();
      await this.#writeLink(this.#isStep);
    });
  }

  #measure() {
    const { isDescribed, isDrawn, isMeasured } = this.#done;
    if (!isDescribed || !isDrawn) return;
    if (isMeasured) return pauseThumbnails(false);
    this.#measuring.run(async (signal) => {
      /** @type {import("./figures.js").Report} */
      const report = await (await post("figures", this.machines.addTo(this.ask), signal)).json();
      signal.throwIfAborted();
      this.downloads.offerTheRest(report.format);
      this.#scrubber.reset(report.after.plot_s);
      this.#finish(() => showFigures(report));
    });
  }

  /** @param {() => void} showOutcome */
  #finish(showOutcome) {
    showOutcome();
    this.#done.isMeasured = true;
    pauseThumbnails(false);
  }

  /** @param {string | undefined} name */
  #showTab(name) {
    const tab = name && this.tabs.show(name, { ask: this.ask, view: this.stage.view, entries: this.#entries });
    if (!tab) return;
    this.#controls = new Controls(find("controls", HTMLElement), tab, (...change) => this.change(...change));
    // Show the requested values at once, in case the server rejects the piece.
    this.#controls.show(this.ask.set ?? {}, this.ask);
    this.#showStrips(undefined);
  }

  /** @param {Piece | undefined} piece */
  #showStrips(piece) {
    const tab = this.tabs.current;
    if (!tab) return;
    const session = { ask: () => this.ask, piece: () => this.piece, want: (/** @type {Ask} */ ask) => this.want(ask) };
    showGallery(tab, this.#entries, session);
    showSeeds(this.#catalog.generators.includes(tab) ? Number(piece?.values.seed ?? 1) : undefined, session);
  }

  /** @param {boolean} isStep */
  async #writeLink(isStep) {
    if (!this.#done.isDescribed || !this.piece) return;
    const recipe = (this.piece.suits_a_link && this.piece.recipe) || undefined;
    const needsItsAsk = !recipe || Object.keys(this.ask.files ?? {}).length > 0;
    await writeLink({ recipe, ask: needsItsAsk ? this.ask : undefined, machine: this.machines.builtIn, view: this.stage.view }, isStep);
  }

  #changeView() {
    this.#scrubber.rewind();
    this.#draw({});
    this.#noteView();
  }

  #scrub() {
    const isAnotherView = this.stage.view !== "plot";
    this.stage.view = "plot";
    this.#draw({ isMoving: true, skipsDrafts: true });
    if (isAnotherView) this.#noteView();
  }

  #noteView() {
    this.#showTab(this.#done.isDescribed ? this.piece?.generator : tabOf(this.ask));
    this.downloads.refresh();
    this.#writeLink(false);
  }

  /** @param {Fault | null} fault */
  #complain(fault) {
    const isPlaced = this.#controls?.complain(fault);
    const element = find("fault", HTMLElement);
    tell(element, fault && !isPlaced ? fault.sentence : "");
    element.replaceChildren(...withControls(element.textContent ?? ""));
  }

  /** The preview failed, but the options may still be valid. @param {Fault} fault */
  #fail(fault) {
    this.#refuse(fault);
    this.#describe();
  }

  /** @param {Fault} fault */
  #refuse(fault) {
    this.#complain(fault);
    if (!this.#done.isMeasured) clearFigures("There is no plot of this.");
    pauseThumbnails(false);
  }
}
