// The headline and the exact facts under it.

import { byId, html } from "./dom.js";
import { writtenLength } from "./format.js";
import { breakable, LONG_NUMBER, notationOf, raised } from "./notation.js";

/** @import { Summary } from "./api.js" */

/**
 * @param {Summary} value
 * @param {number} base that of the digits panel
 */
export function showSummary(value, base) {
  const name = html("b", {}, ...notationOf(value));
  document.title = `${name.textContent} · Factorial explorer`;
  byId("facts").hidden = value.leadingDigits === "0";
  byId("zero-note").hidden = value.leadingDigits !== "0";
  byId("digit-count-title").textContent = base === 10 ? "Digits" : "Decimal digits";
  byId("summary").classList.toggle("long", value.digitCount >= LONG_NUMBER);
  byId("headline").replaceChildren(name, " = ", ...magnitude(value));
  byId("digit-count").replaceChildren(...breakable(value.digitCount));
  byId("written-length").textContent = writtenLength(value.digitCount);
  byId("trailing-zeros").replaceChildren(...breakable(value.trailingZeros));
  byId("leading-digits").textContent = value.leadingDigits;
  byId("last-digits").textContent = value.lastNonZeroDigits;
}

/** @param {Summary} value */
function magnitude({ leadingDigits, digitCount, trailingZeros }) {
  if (digitCount <= leadingDigits.length) {
    return breakable(BigInt(leadingDigits));
  }
  const ellipsis = digitCount - trailingZeros > leadingDigits.length ? "…" : "";
  return [
    html("span", {}, `${leadingDigits[0]}.${leadingDigits.slice(1)}${ellipsis}`),
    " ×\u00a010",
    raised(...breakable(digitCount - 1n)),
  ];
}
