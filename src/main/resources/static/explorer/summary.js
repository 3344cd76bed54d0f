// The headline and the exact facts under it.

import { byId, html } from "./dom.js";
import { grouped, writtenLength } from "./format.js";

/** @import { Summary } from "./api.js" */

/** Numbers from here up are too long for a column of their own. */
const LONG_NUMBER = 10n ** 18n;

/** @param {Summary} value */
export function showSummary(value) {
  const sign = value.formula === "swing" ? "≀" : "!";
  document.title = `${grouped(value.n)}${sign} · Factorial explorer`;
  byId("summary").classList.toggle("long", value.digitCount >= LONG_NUMBER);
  byId("headline").replaceChildren(html("b", {}, ...argument(value.n), sign), " = ", ...magnitude(value));
  byId("digit-count").replaceChildren(...breakable(value.digitCount));
  byId("written-length").textContent = writtenLength(value.digitCount);
  byId("trailing-zeros").replaceChildren(...breakable(value.trailingZeros));
  byId("leading-digits").textContent = value.leadingDigits;
  byId("last-digits").textContent = value.lastNonZeroDigits;
}

/** @param {bigint} n */
function argument(n) {
  const digits = String(n);
  return n >= LONG_NUMBER && /^10+$/.test(digits)
    ? ["(10", html("sup", {}, String(digits.length - 1)), ")"]
    : breakable(n);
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
    html("sup", {}, ...breakable(digitCount - 1n)),
  ];
}

/**
 * A grouped number that may wrap after its commas, if it is long.
 *
 * @param {bigint} whole
 */
function breakable(whole) {
  const text = grouped(whole);
  return whole < LONG_NUMBER ? [text] : text.split(/(?<=,)/).flatMap((group) => [group, html("wbr", {})]);
}
