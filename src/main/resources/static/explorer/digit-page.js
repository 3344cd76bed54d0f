// One page of digits: which positions it holds, and how it is set out. Positions count from 1.

import { html } from "./dom.js";
import { grouped } from "./format.js";

/** @import { Written } from "./api.js" */

/** @typedef {{ first: number, last: number }} Span */

export const PAGE_DIGITS = 500;
const GROUP_DIGITS = 5;

/**
 * The page that holds this position, or the last page if there is no such digit.
 *
 * @param {Written} value
 * @param {number} position
 */
export function pageAround(value, position = 1) {
  const count = value.length;
  const first = Math.floor((Math.min(position, count) - 1) / PAGE_DIGITS) * PAGE_DIGITS + 1;
  return { first, last: Math.min(first + PAGE_DIGITS - 1, count), count };
}

/**
 * Where the trailing zeros begin, if there are any.
 *
 * @param {Written} value
 */
export function firstZero({ length, zeros }) {
  return zeros > 0 ? length - zeros + 1 : undefined;
}

/**
 * The style sheet breaks the groups into rows and labels them, so that a selection copies digits only.
 *
 * @param {Written} value
 * @param {string} digits
 * @param {number} first the position of the first of them
 * @param {Span[]} marked
 */
export function digitGroups(value, digits, first, marked) {
  const zeros = firstZero(value) ?? Infinity;
  const nodes = [...digits].map((digit, offset) => {
    if (marked.some((span) => span.first <= first + offset && first + offset <= span.last)) {
      return html("mark", {}, digit);
    }
    return first + offset >= zeros ? html("span", { class: "trailing-zero" }, digit) : digit;
  });
  const groups = [];
  for (let offset = 0; offset < nodes.length; offset += GROUP_DIGITS) {
    const attributes = { class: "group", "data-position": grouped(first + offset) };
    groups.push(html("span", attributes, ...nodes.slice(offset, offset + GROUP_DIGITS)));
  }
  return groups;
}
