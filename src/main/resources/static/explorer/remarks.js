// What the page says under the box: how its text was read, and what is wrong with it.

import { byId, html } from "./dom.js";
import { typeset } from "./mathml.js";
import { currentState, isBeingTyped, queryOf } from "./state.js";

/** How much of the text is quoted on each side of a fault. */
const CONTEXT_CHARACTERS = 30;

const view = byId("problem");

/**
 * @param {import("./api.js").Reading | undefined} reading
 * @param {boolean} isNumberAlone
 */
export function showReading(reading, isNumberAlone) {
  const others = reading?.alternatives ?? [];
  byId("reading").replaceChildren(
    reading && isNumberAlone ? "A number alone asks for its factorial." : "",
    ...(others.length > 0 ? ["Or did you mean ", ...links(others), "?"] : []),
  );
}

/**
 * While the text is being typed, this is said quietly.
 *
 * @param {import("./http.js").Problem} problem
 * @param {string} message
 */
export function complain({ members: { position, suggestions = [] }, reading }, message) {
  // The links say this.
  const text = message.replace(` Write ${suggestions.join(" or ")}.`, "");
  view.classList.toggle("quiet", isBeingTyped());
  view.setAttribute("aria-live", isBeingTyped() ? "off" : "assertive");
  byId("q").setAttribute("aria-invalid", String(!isBeingTyped()));
  view.replaceChildren(
    position ? quoted(currentState().formula, position) : reading ? html("div", {}, typeset(reading)) : "",
    html("p", {}, text, ...(suggestions.length > 0 ? [" Try ", ...links(suggestions)] : [])),
  );
}

export function withdrawComplaint() {
  byId("q").removeAttribute("aria-invalid");
  view.replaceChildren();
}

/**
 * The text around a fault, with its word, number or sign marked. Where something is missing, a gap is.
 *
 * @param {string} text
 * @param {number} position in characters, from 1
 */
function quoted(text, position) {
  const before = [...text].slice(0, position - 1);
  const rest = text.slice(before.join("").length);
  const fault = /^(?:\p{L}{1,20}|\p{Nd}{1,20}|.)/su.exec(rest)?.[0] ?? "";
  const after = [...rest.slice(fault.length)];
  return html(
    "code",
    {},
    before.length > CONTEXT_CHARACTERS ? "…" : "",
    before.slice(-CONTEXT_CHARACTERS).join(""),
    html("mark", {}, fault || "\u00a0"),
    after.slice(0, CONTEXT_CHARACTERS).join(""),
    after.length > CONTEXT_CHARACTERS ? "…" : "",
  );
}

/** @param {string[]} formulas */
function links(formulas) {
  const { base, range } = currentState();
  return formulas.flatMap((formula, index) => [
    index === 0 ? "" : " or ",
    html("a", { href: queryOf({ formula, base, range }) }, formula),
  ]);
}
