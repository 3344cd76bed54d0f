// Mathematics as elements, which also copy and are spoken as what they show.

import { html } from "./dom.js";
import { grouped } from "./format.js";

/** Numbers from here up are too long for a column of their own. */
export const LONG_NUMBER = 10n ** 18n;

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
  return whole < LONG_NUMBER ? [text] : text.split(/(?<=,)/).flatMap((group) => [group, html("wbr", {})]);
}

/**
 * Such as 52! or C(49, 6).
 *
 * @param {import("./api.js").Summary} value
 */
export function notationOf({ fn, n, k = 0n }) {
  return fn.notation.split(/(\{[nk]\})/).flatMap((part) => {
    if (part === "{n}") {
      return argument(n, fn.notation.startsWith(part));
    }
    return part === "{k}" ? argument(k, false) : [part];
  });
}

/**
 * @param {bigint} whole
 * @param {boolean} isBeforeSign
 */
function argument(whole, isBeforeSign) {
  const digits = String(whole);
  if (whole < LONG_NUMBER || !/^10+$/.test(digits)) {
    return breakable(whole);
  }
  const power = ["10", raised(String(digits.length - 1))];
  return isBeforeSign ? ["(", ...power, ")"] : power;
}
