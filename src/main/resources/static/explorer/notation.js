// Mathematics as elements, which also copy and are spoken as what they show.

import { html } from "./dom.js";
import { grouped } from "./format.js";
import { fillNotation } from "./functions.js";

/** Numbers from here up are too long for a column of their own. */
export const LONG_NUMBER = 10n ** 18n;

/** A longer list is shown by its ends. */
const MOST_PARTS = 12;

/**
 * A raised exponent. Copied, it has a caret; the style sheet hides that, and adds the words for a screen reader.
 *
 * @param {...(Node | string)} exponent
 */
export function raised(...exponent) {
  return html("sup", {}, html("span", { class: "caret", "aria-hidden": "true" }, "^"), ...exponent);
}

/**
 * A grouped number that may wrap after its commas, if it is long.
 *
 * @param {bigint} whole
 */
export function breakable(whole) {
  const text = grouped(whole);
  return -LONG_NUMBER < whole && whole < LONG_NUMBER
    ? [text]
    : text.split(/(?<=,)/).flatMap((group) => [group, html("wbr", {})]);
}

/**
 * Such as 52! or C(49, 6).
 *
 * @param {import("./api.js").Expression} expression
 */
export function notationOf(expression) {
  return fillNotation(expression.fn, shownArguments(expression), argumentOf);
}

/**
 * A list's parts are not grouped, as a comma there always separates.
 *
 * @param {import("./api.js").Expression} expression
 */
export function shownArguments({ fn, args }) {
  const shown = args.length <= MOST_PARTS ? args : [...args.slice(0, MOST_PARTS - 2), "…", ...args.slice(-1)];
  return fn.hasList ? shown.map(String) : shown;
}

/**
 * @param {bigint | string} argument text is left as it is
 * @param {boolean} isBesideSign
 * @returns {(Node | string)[]}
 */
export function argumentOf(argument, isBesideSign) {
  if (typeof argument === "string") {
    return [argument];
  }
  const [, minus, zeros] = /^(-?)1(0{18,})$/.exec(String(argument)) ?? [];
  const pieces = zeros ? [minus ? "−10" : "10", raised(String(zeros.length))] : breakable(argument);
  return isBesideSign && (zeros || argument < 0n) ? ["(", ...pieces, ")"] : pieces;
}
