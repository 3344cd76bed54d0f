// Numbers as elements, which also copy and are spoken as what they show.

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
  return html("sup", {}, html("span", { class: "copied-only", "aria-hidden": "true" }, "^"), ...exponent);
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
 * @param {string} text a decimal as the service writes it, such as 0.25 or -7.98e-10
 * @returns {(Node | string)[]}
 */
export function scientific(text) {
  const [mantissa, exponent] = text.split("e");
  const power = exponent === undefined ? [] : [" ×\u00a010", raised(...breakable(BigInt(exponent)))];
  return [html("span", {}, mantissa.replace("-", "−")), ...power];
}

/**
 * @param {bigint} numerator
 * @param {bigint} denominator
 */
export function stacked(numerator, denominator) {
  const fraction = html(
    "span",
    { class: "fraction" },
    html("span", {}, ...breakable(numerator < 0n ? -numerator : numerator)),
    html("span", {}, html("span", { class: "copied-only" }, "/"), ...breakable(denominator)),
  );
  return [numerator < 0n ? "−" : "", fraction];
}
