// Turns the flags in the server's messages into buttons that focus their controls.

import { make } from "./dom.js";

const FLAG = /(--[a-z]+(?:-[a-z]+)*)/;

/**
 * A message, with a button in place of each flag that has a control on the page.
 * @param {string} message
 */
export const withFlagLinks = (message) => message.split(FLAG).map((part) => (FLAG.test(part) ? flagLink(part) : part));

/** @param {string} flag */
function flagLink(flag) {
  const control = document.getElementById(`option-${flag.slice(2).replaceAll("-", "_")}`);
  const label = control?.closest(".row")?.querySelector("label")?.textContent;
  if (!control || !label) return flag;
  const onclick = () => {
    control.closest("details")?.setAttribute("open", "");
    control.focus();
  };
  return make("button", { type: "button", className: "mention", title: flag, onclick }, label.replace(" (mm)", ""));
}
