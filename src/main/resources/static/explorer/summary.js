// The headline and the exact facts under it.

import { Answer } from "./answer.js";
import { whyZero } from "./captions.js";
import { byId, html } from "./dom.js";
import { counted, writtenLength } from "./format.js";
import { breakable, LONG_NUMBER, notationOf, raised } from "./notation.js";

/** @import { Summary } from "./api.js" */

const headline = new Answer("headline");

/**
 * @param {Summary} value
 * @param {bigint | undefined} exact the value itself, if it is short
 * @param {number} base that of the digits panel
 */
export function showSummary(value, exact, base) {
  headline.show(notationOf(value), exact ?? magnitude(value));
  byId("headline-note").textContent = exact === undefined ? "" : noteOnShort(value, exact);
  byId("facts").hidden = exact !== undefined;
  byId("digit-count-title").textContent = base === 10 ? "Digits" : "Decimal digits";
  byId("summary").classList.toggle("long", value.digitCount >= LONG_NUMBER);
  byId("digit-count").replaceChildren(...breakable(value.digitCount));
  byId("written-length").textContent = writtenLength(value.digitCount);
  byId("trailing-zeros").replaceChildren(...breakable(value.trailingZeros));
  byId("leading-digits").textContent = value.leadingDigits;
  byId("last-digits").textContent = value.lastNonZeroDigits;
}

/**
 * Counts the digits only where the eye cannot.
 *
 * @param {Summary} value
 * @param {bigint} exact
 */
function noteOnShort(value, exact) {
  if (exact === 0n) {
    return whyZero(value);
  }
  const { digitCount, trailingZeros } = value;
  const zeros = trailingZeros > 0n ? `, with ${counted(trailingZeros, "trailing zero")}` : "";
  return digitCount > 12 ? `${digitCount} digits${zeros}` : "";
}

/** @param {Summary} value */
function magnitude({ isNegative, leadingDigits, digitCount, trailingZeros }) {
  const ellipsis = digitCount - trailingZeros > leadingDigits.length ? "…" : "";
  return [
    html("span", {}, `${isNegative ? "−" : ""}${leadingDigits[0]}.${leadingDigits.slice(1)}${ellipsis}`),
    " ×\u00a010",
    raised(...breakable(digitCount - 1n)),
  ];
}
