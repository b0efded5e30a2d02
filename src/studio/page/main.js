// The entry point. Connects links, tabs, files, dragging and the seed button to the session.

import { Fault, open, post } from "./api.js";
import { afresh, tabOf, withFile, withOption } from "./asks.js";
import { find, make, tell } from "./dom.js";
import { enableDragging, movedOffset } from "./drawing.js";
import { enableShortcuts } from "./keys.js";
import { readLink } from "./link.js";
import { acceptFiles, pick, usesOf } from "./opening.js";
import { Session } from "./session.js";
import { nameOf } from "./store.js";

/** @import { Ask, Catalog, Opened } from "./api.js" */
/** @import { Place } from "./tabs.js" */

const FIRST_PIECE = { ask: { generator: "tree" }, view: "picture" };
const FIRST_WORDS = "Hello";
/** The tabs that start from a file, and what the picker offers for each. */
const NEED_A_FILE = /** @type {Record<string, string>} */ ({ photo: "image/*", optimize: ".svg,.svgz" });
/** File kinds that make a whole piece. They are opened first, since the other kinds are applied to them. */
const WHOLE_PIECES = ["recipe", "photo", "drawing", "grammar", "pattern"];
const MOST_NEW_SEED = 99_999;

/** @type {Catalog} */
const catalog = await (await post("catalog", {})).json();
const session = new Session(catalog, chooseTab);
const notice = find("notice", HTMLElement);

/** @type {(name: string, place: Place | undefined) => void} */
function chooseTab(name, place) {
  if (name in NEED_A_FILE && (!place || name === session.tabs.current?.name)) return pick({ accept: NEED_A_FILE[name] });
  const fresh = afresh(name, session.desk.ask, session.desk.piece);
  session.goTo(place ?? { ask: name === "text" ? withOption(fresh, "text", FIRST_WORDS) : fresh });
}

/**
 * Applies a file's most likely use, and offers buttons for its other uses.
 * @param {Opened} file
 * @param {string} [role] The option that the file was dropped on or picked for.
 */
function use(file, role) {
  const { ask, piece, desk, tabs, stage } = session;
  const hasAPiece = tabs.current !== undefined;
  if (file.kind === "machine") {
    session.machines.useProfile(file.id);
    return hasAPiece ? session.want(ask, { skipsDrafts: true }) : session.goTo(FIRST_PIECE, false);
  }
  if (role) return session.want(withFile(ask, role, file.id));
  const view = stage.view;
  const [likely, ...others] = usesOf(file, { ask, piece, desk, tab: tabs.current, lastAskOf: (name) => tabs.placeOf(name)?.ask });
  const taken = tabOf(likely.ask);
  const displaced = tabs.placeOf(taken);
  session.goTo(likely, hasAPiece);
  const useOtherwise = (/** @type {Place} */ other) => {
    if (taken) tabs.keep(taken, displaced);
    session.goTo({ view, ...other });
  };
  const offer = find("offer", HTMLElement);
  const buttons = others.map((other) => make("button", { type: "button", onclick: () => useOtherwise(other) }, other.label));
  const close = make("button", { type: "button", ariaLabel: "Dismiss", onclick: () => tell(offer, "") }, "×");
  offer.replaceChildren(`Opened ${nameOf(file.id)}`, ...buttons, close);
  offer.hidden = !others.length;
}

/** @type {(files: File[], role?: string) => Promise<void>} */
async function openFiles(files, role) {
  const outcomes = await Promise.allSettled(files.map(open));
  const opened = outcomes.flatMap((outcome) => (outcome.status === "fulfilled" ? [outcome.value] : []));
  const troubles = outcomes.flatMap((outcome) => (outcome.status === "rejected" ? [Fault.of(outcome.reason).sentence] : []));
  const [piece, ...spare] = opened.filter(({ kind }) => WHOLE_PIECES.includes(kind));
  tell(find("offer", HTMLElement), "");
  if (piece) use(piece, role);
  for (const file of opened.filter(({ kind }) => !WHOLE_PIECES.includes(kind))) use(file, role);
  if (spare.length) troubles.push(`The studio shows one piece at a time, so it left out ${spare.map(({ id }) => nameOf(id)).join(", ")}.`);
  if (troubles.length) tell(notice, troubles.join(" "));
}

/**
 * Whether the server has a spec's files, after uploading any that this browser has stored.
 * @param {Ask} ask
 */
const hasTheFiles = (ask) => post("catalog", { files: ask.files }).then(() => true, () => false);

async function followLink() {
  tell(notice, "");
  const link = await readLink().catch(() => tell(notice, "That link is damaged or cut short, so this is not its piece."));
  if (!link) return catalog.start_file ? use(catalog.start_file) : session.goTo(FIRST_PIECE, false);
  const { ask, recipe, machine, view } = link;
  session.machines.follow(machine ?? null);
  // If the link was made with a profile that this browser lacks, only its recipe will give a warning.
  const lacksItsProfile = recipe && !machine && session.machines.builtIn;
  if (ask && !lacksItsProfile && (await hasTheFiles(ask))) return session.goTo({ ask, view }, false);
  if (recipe) return session.goTo({ ask: { recipe }, view }, false);
  const names = Object.values(ask?.files ?? {}).map(nameOf).join(" and ");
  tell(notice, `That link needs ${names}, which no link holds. Drop the same file here, and open the link again.`);
  session.goTo(FIRST_PIECE, false);
}

enableShortcuts();
enableDragging(session.stage, (rightMm, downMm) => {
  const typed = session.ask.set?.offset ?? "";
  // The server turns other units into millimetres.
  const offset = /^[-\d.]+,[-\d.]+$/.test(typed) ? typed : String(session.piece?.values.offset ?? "");
  session.change("offset", movedOffset(offset, rightMm, downMm));
});
find("new-seed", HTMLElement).onclick = () => session.change("seed", `${1 + Math.floor(Math.random() * MOST_NEW_SEED)}`);
acceptFiles(openFiles);
addEventListener("popstate", followLink);
if (!session.machines.builtIn && !(await hasTheFiles(session.machines.addTo({})))) session.machines.useProfile("");
await followLink();
