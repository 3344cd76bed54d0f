// The headline of a whole number, and the exact facts under it.

import { headline } from "./answer.js";
import { whyZero } from "./captions.js";
import { withoutPadding } from "./decimal.js";
import { byId } from "./dom.js";
import { counted, writtenLength } from "./format.js";
import { breakable, LONG_NUMBER, scientific } from "./notation.js";

/** @import { Summary } from "./api.js" */

/**
 * @param {Summary} value
 * @param {number} base that of the digits panel
 */
export function showSummary(value, base) {
  const { whole } = value;
  headline.show(value, "=", whole === undefined ? magnitude(value) : breakable(whole), whole?.toString());
  byId("headline-note").textContent = whole === undefined ? "" : noteOnShort(value);
  byId("rounding").hidden = true;
  byId("facts").hidden = whole !== undefined;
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
 */
function noteOnShort({ whole, formula, digitCount, trailingZeros }) {
  if (whole === 0n) {
    return whyZero(formula);
  }
  const zeros = trailingZeros > 0n ? `, with ${counted(trailingZeros, "trailing zero")}` : "";
  return digitCount > 12 ? `${digitCount} digits${zeros}` : "";
}

/** @param {Summary} value */
function magnitude({ isNegative, leadingDigits, digitCount, trailingZeros }) {
  const ellipsis = digitCount - trailingZeros > leadingDigits.length ? "…" : "";
  const mantissa = `${isNegative ? "-" : ""}${leadingDigits[0]}.${leadingDigits.slice(1)}${ellipsis}`;
  return scientific(withoutPadding(`${mantissa}e${digitCount - 1n}`));
}
