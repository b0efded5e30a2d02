// The current piece, and the requests that follow each change to it.
//
// Requests run in the order that the user needs them: a draft, the values of the controls, the final image, the plot
// statistics, and last the thumbnails. Each change cancels whatever is still pending.

import { post } from "./api.js";
import { tabOf, withOption } from "./specs.js";
import { Controls } from "./controls.js";
import { find, showMessage } from "./dom.js";
import { Downloads } from "./downloads.js";
import { clearFigures, showFigures } from "./figures.js";
import { LatestTask } from "./latest_task.js";
import { writeLink } from "./link.js";
import { Machines } from "./machines.js";
import { withFlagLinks } from "./flag_links.js";
import { Scrubber } from "./scrub.js";
import { Stage } from "./stage.js";
import { showGallery, showSeeds } from "./strips.js";
import { Tabs } from "./tabs.js";
import { pauseThumbnails } from "./thumbnails.js";

/** @import { PieceSpec, Catalog, ServerError, Piece } from "./api.js" */
/** @import { TabState } from "./tabs.js" */

/** The debounce delay, after which a control counts as released. */
const SETTLE_MS = 400;
/** How long the request for a piece's description waits for its first frame. */
const FIRST_FRAME_MS = 200;

export class Session {
  /** @type {PieceSpec} The requested piece, without the machine. */
  spec = {};
  /** @type {Piece | undefined} The last piece that the server accepted. */
  piece;
  /** @type {{spec: PieceSpec, piece?: Piece}} The piece whose pens and paper a new one inherits. Never an SVG, which has its own. */
  inherited = { spec: {} };
  /** @type {string[] | undefined} */
  #entries;
  /** @type {Controls | undefined} */
  #controls;
  /** The steps completed for the current spec. */
  #done = { isSettled: false, isRequested: false, isDescribed: false, isDrawn: false, isMeasured: false };
  #pushHistory = false;
  #timer = 0;
  #catalog;

  #scrubber = new Scrubber(() => this.#scrub());
  #describeTask = new LatestTask((error) => this.#reject(error));
  #measureTask = new LatestTask((error) => this.#finish(() => clearFigures(error.fullMessage)));
  stage = new Stage({
    onError: (error) => this.#onPreviewError(error),
    onZoom: () => this.#draw({ isMoving: true, skipsDrafts: true }),
    onView: () => this.#changeView(),
  });

  /**
   * @param {Catalog} catalog
   * @param {(name: string, state: TabState | undefined) => void} chooseTab
   */
  constructor(catalog, chooseTab) {
    this.#catalog = catalog;
    this.tabs = new Tabs(catalog, chooseTab);
    this.machines = new Machines(catalog.profiles, () => this.update(this.spec, { skipsDrafts: true }));
    this.downloads = new Downloads(catalog.formats, () => ({
      spec: this.machines.addTo(this.spec),
      piece: this.#done.isDescribed ? this.piece : undefined,
      showsThePlot: this.stage.showsThePlot,
      from: this.#scrubber.rest?.from,
    }));
  }

  /**
   * Switches to another piece, and to its saved view if it has one.
   * @param {TabState} state
   * @param {boolean} [pushHistory] Whether to add a history entry for the back button.
   */
  goTo({ spec, view, entries }, pushHistory = true) {
    if (view) this.stage.view = view;
    this.#entries = entries;
    this.update(spec, { pushHistory });
  }

  /**
   * Shows a change to the piece. While a control is still moving, only the preview is updated.
   * @param {PieceSpec} spec
   * @param {{settled?: boolean, pushHistory?: boolean, skipsDrafts?: boolean}} [how]
   */
  update(spec, { settled = true, pushHistory = true, skipsDrafts = false } = {}) {
    this.spec = spec;
    if (!spec.files?.drawing) this.inherited = { spec };
    this.#pushHistory = pushHistory;
    this.#done = { isSettled: false, isRequested: false, isDescribed: false, isDrawn: false, isMeasured: false };
    this.#describeTask.cancel();
    this.#scrubber.reset(0);
    this.#draw({ isMoving: !settled, skipsDrafts });
    clearFigures();
    this.downloads.refresh();
    if (pushHistory) for (const id of ["notice", "offer"]) showMessage(find(id, HTMLElement), "");
    this.#showTab(tabOf(spec));
    clearTimeout(this.#timer);
    if (settled) this.#settle();
    else this.#timer = setTimeout(() => this.#settle(), SETTLE_MS);
  }

  /** @type {(name: string, text: string | null, settled?: boolean) => void} */
  change(name, text, settled = true) {
    const spec = withOption(this.spec, name, text, this.#catalog.rivals);
    // Releasing a control repeats its last value.
    const isRepeated = this.spec.set?.[name] === text && !this.spec.files?.[name];
    if (isRepeated) return settled ? this.#settle() : undefined;
    // A draft shows the picture, on which plot options have no effect.
    const section = this.tabs.current?.fields.find((field) => field.name === name)?.section;
    this.update(spec, { settled, skipsDrafts: this.stage.showsThePlot && section === "plot" });
  }

  /** @param {{isMoving?: boolean, skipsDrafts?: boolean}} how */
  #draw({ isMoving = false, skipsDrafts = false }) {
    pauseThumbnails(true);
    this.#measureTask.cancel();
    this.#done.isDrawn = false;
    const spec = { ...this.machines.addTo(this.spec), from: this.#scrubber.from, skips_drafts: skipsDrafts };
    this.stage.draw(spec, isMoving, ({ isFinal, rest }) => {
      this.#showError(null);
      this.#done.isDrawn = isFinal;
      if (rest) this.#scrubber.showResumePoint(rest);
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
    if (!this.#done.isSettled || this.#done.isRequested) return;
    this.#done.isRequested = true;
    this.#describeTask.run(async (signal) => {
      /** @type {Piece} */
      const piece = await (await post("recipe", this.machines.addTo(this.spec), signal)).json();
      signal.throwIfAborted();
      this.piece = piece;
      if (this.inherited.spec === this.spec) this.inherited.piece = piece;
      this.#done.isDescribed = true;
      this.#showTab(piece.generator);
      this.#controls?.show(piece.values, this.spec);
      this.downloads.refresh();
      this.#showStrips(piece);
      this.#measure();
      await this.#writeLink(this.#pushHistory);
    });
  }

  #measure() {
    const { isDescribed, isDrawn, isMeasured } = this.#done;
    if (!isDescribed || !isDrawn) return;
    if (isMeasured) return pauseThumbnails(false);
    this.#measureTask.run(async (signal) => {
      /** @type {import("./figures.js").Report} */
      const report = await (await post("figures", this.machines.addTo(this.spec), signal)).json();
      signal.throwIfAborted();
      this.downloads.showResumeButtons(report.format);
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
    const tab = name && this.tabs.show(name, { spec: this.spec, view: this.stage.view, entries: this.#entries });
    if (!tab) return;
    this.#controls = new Controls(find("controls", HTMLElement), tab, (...change) => this.change(...change));
    // Show the requested values at once, in case the server rejects the piece.
    this.#controls.show(this.spec.set ?? {}, this.spec);
    this.#showStrips(undefined);
  }

  /** @param {Piece | undefined} piece */
  #showStrips(piece) {
    const tab = this.tabs.current;
    if (!tab) return;
    const session = { spec: () => this.spec, piece: () => this.piece, update: (/** @type {PieceSpec} */ spec) => this.update(spec) };
    showGallery(tab, this.#entries, session);
    showSeeds(this.#catalog.generators.includes(tab) ? Number(piece?.values.seed ?? 1) : undefined, session);
  }

  /** @param {boolean} pushHistory */
  async #writeLink(pushHistory) {
    if (!this.#done.isDescribed || !this.piece) return;
    const recipe = (this.piece.suits_a_link && this.piece.recipe) || undefined;
    const needsSpec = !recipe || Object.keys(this.spec.files ?? {}).length > 0;
    await writeLink({ recipe, spec: needsSpec ? this.spec : undefined, machine: this.machines.builtIn, view: this.stage.view }, pushHistory);
  }

  #changeView() {
    this.#scrubber.rewind();
    this.#draw({});
    this.#saveView();
  }

  #scrub() {
    const isAnotherView = this.stage.view !== "plot";
    this.stage.view = "plot";
    this.#draw({ isMoving: true, skipsDrafts: true });
    if (isAnotherView) this.#saveView();
  }

  #saveView() {
    this.#showTab(this.#done.isDescribed ? this.piece?.generator : tabOf(this.spec));
    this.downloads.refresh();
    this.#writeLink(false);
  }

  /** @param {ServerError | null} error */
  #showError(error) {
    const isAtControl = this.#controls?.showError(error);
    const element = find("fault", HTMLElement);
    const message = error && !isAtControl ? error.fullMessage : "";
    element.replaceChildren(...withFlagLinks(message));
    element.hidden = !message;
  }

  /** The preview failed, but the options may still be valid. @param {ServerError} error */
  #onPreviewError(error) {
    this.#reject(error);
    this.#describe();
  }

  /** @param {ServerError} error */
  #reject(error) {
    this.#showError(error);
    if (!this.#done.isMeasured) clearFigures("There is no plot of this.");
    pauseThumbnails(false);
  }
}
