// The entry point. Connects links, tabs, files, dragging and the seed button to the session.

import { ServerError, open, post } from "./api.js";
import { defaultSpec, tabOf, withFile, withOption } from "./specs.js";
import { find, make, showMessage } from "./dom.js";
import { enableDragging, movedOffset } from "./drawing.js";
import { enableShortcuts } from "./keys.js";
import { readLink } from "./link.js";
import { acceptFiles, pick, usesOf } from "./open_files.js";
import { Session } from "./session.js";
import { nameOf } from "./store.js";

/** @import { PieceSpec, Catalog, OpenedFile } from "./api.js" */
/** @import { TabState } from "./tabs.js" */

const DEFAULT_PIECE = { spec: { generator: "tree" }, view: "picture" };
const DEFAULT_TEXT = "Hello";
/** The tabs that start from a file, and what the picker offers for each. */
const FILE_TABS = /** @type {Record<string, string>} */ ({ photo: "image/*", optimize: ".svg,.svgz" });
/** File kinds that make a whole piece. They are opened first, since the other kinds are applied to them. */
const PIECE_KINDS = ["recipe", "photo", "drawing", "grammar", "pattern"];
const MAX_NEW_SEED = 99_999;

/** @type {Catalog} */
const catalog = await (await post("catalog", {})).json();
const session = new Session(catalog, chooseTab);
const notice = find("notice", HTMLElement);

/** @type {(name: string, state: TabState | undefined) => void} */
function chooseTab(name, state) {
  if (name in FILE_TABS && (!state || name === session.tabs.current?.name)) return pick({ accept: FILE_TABS[name] });
  const fresh = defaultSpec(name, session.inherited.spec, session.inherited.piece);
  session.goTo(state ?? { spec: name === "text" ? withOption(fresh, "text", DEFAULT_TEXT) : fresh });
}

/**
 * Applies a file's most likely use, and offers buttons for its other uses.
 * @param {OpenedFile} file
 * @param {string} [role] The option that the file was dropped on or picked for.
 */
function use(file, role) {
  const { spec, piece, inherited, tabs, stage } = session;
  const hasAPiece = tabs.current !== undefined;
  if (file.kind === "machine") {
    session.machines.useProfile(file.id);
    return hasAPiece ? session.update(spec, { skipsDrafts: true }) : session.goTo(DEFAULT_PIECE, false);
  }
  if (role) return session.update(withFile(spec, role, file.id));
  const view = stage.view;
  const [likely, ...others] = usesOf(file, { spec, piece, inherited, tab: tabs.current, lastSpecOf: (name) => tabs.stateOf(name)?.spec });
  const targetTab = tabOf(likely.spec);
  const displaced = tabs.stateOf(targetTab);
  session.goTo(likely, hasAPiece);
  const switchUse = (/** @type {TabState} */ other) => {
    if (targetTab) tabs.saveState(targetTab, displaced);
    session.goTo({ view, ...other });
  };
  const offer = find("offer", HTMLElement);
  const buttons = others.map((other) => make("button", { type: "button", onclick: () => switchUse(other) }, other.label));
  const close = make("button", { type: "button", ariaLabel: "Dismiss", onclick: () => showMessage(offer, "") }, "×");
  offer.replaceChildren(`Opened ${nameOf(file.id)}`, ...buttons, close);
  offer.hidden = !others.length;
}

/** @type {(files: File[], role?: string) => Promise<void>} */
async function openFiles(files, role) {
  const outcomes = await Promise.allSettled(files.map(open));
  const opened = outcomes.flatMap((outcome) => (outcome.status === "fulfilled" ? [outcome.value] : []));
  const problems = outcomes.flatMap((outcome) => (outcome.status === "rejected" ? [ServerError.of(outcome.reason).fullMessage] : []));
  const [piece, ...extra] = opened.filter(({ kind }) => PIECE_KINDS.includes(kind));
  showMessage(find("offer", HTMLElement), "");
  if (piece) use(piece, role);
  for (const file of opened.filter(({ kind }) => !PIECE_KINDS.includes(kind))) use(file, role);
  if (extra.length) problems.push(`The studio shows one piece at a time, so it left out ${extra.map(({ id }) => nameOf(id)).join(", ")}.`);
  if (problems.length) showMessage(notice, problems.join(" "));
}

/**
 * Whether the server has a spec's files, after uploading any that this browser has stored.
 * @param {PieceSpec} spec
 */
const hasFiles = (spec) => post("catalog", { files: spec.files }).then(() => true, () => false);

async function followLink() {
  showMessage(notice, "");
  const link = await readLink().catch(() => showMessage(notice, "That link is damaged or cut short, so this is not its piece."));
  if (!link) return catalog.start_file ? use(catalog.start_file) : session.goTo(DEFAULT_PIECE, false);
  const { spec, recipe, machine, view } = link;
  session.machines.follow(machine ?? null);
  // If the link was made with a profile that this browser lacks, only its recipe will give a warning.
  const lacksItsProfile = recipe && !machine && session.machines.builtIn;
  if (spec && !lacksItsProfile && (await hasFiles(spec))) return session.goTo({ spec, view }, false);
  if (recipe) return session.goTo({ spec: { recipe }, view }, false);
  const names = Object.values(spec?.files ?? {}).map(nameOf).join(" and ");
  showMessage(notice, `That link needs ${names}, which no link holds. Drop the same file here, and open the link again.`);
  session.goTo(DEFAULT_PIECE, false);
}

enableShortcuts();
enableDragging(session.stage, (rightMm, downMm) => {
  const typed = session.spec.set?.offset ?? "";
  // The server turns other units into millimetres.
  const offset = /^[-\d.]+,[-\d.]+$/.test(typed) ? typed : String(session.piece?.values.offset ?? "");
  session.change("offset", movedOffset(offset, rightMm, downMm));
});
find("new-seed", HTMLElement).onclick = () => session.change("seed", `${1 + Math.floor(Math.random() * MAX_NEW_SEED)}`);
acceptFiles(openFiles);
addEventListener("popstate", followLink);
if (!session.machines.builtIn && !(await hasFiles(session.machines.addTo({})))) session.machines.useProfile("");
await followLink();
