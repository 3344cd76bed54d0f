// What is wrong with the text in the box. While that is being typed, it is said quietly.

import { byId, html } from "./dom.js";
import { currentState, isBeingTyped, queryOf } from "./state.js";

const view = byId("problem");

/**
 * @param {string} message
 * @param {string[]} suggestions expressions that can be read
 */
export function complain(message, suggestions = []) {
  const { base } = currentState();
  const links = suggestions.flatMap((q, index) => [
    index === 0 ? " Try " : " or ",
    html("a", { href: queryOf({ q, base }) }, q),
  ]);
  view.classList.toggle("quiet", isBeingTyped());
  view.setAttribute("aria-live", isBeingTyped() ? "off" : "assertive");
  byId("q").setAttribute("aria-invalid", String(!isBeingTyped()));
  view.replaceChildren(message, ...links);
}

export function withdrawComplaint() {
  byId("q").removeAttribute("aria-invalid");
  view.replaceChildren();
}
