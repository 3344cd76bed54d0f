// The line under the box that says how its text was read.

import { byId, html } from "./dom.js";
import { counted } from "./format.js";
import { titleOf } from "./functions.js";
import { argumentOf, shownArguments } from "./notation.js";

const view = byId("reading");

export function clearReading() {
  view.replaceChildren();
}

/**
 * Numbers are shown as typed until the service has read them.
 *
 * @param {import("./api.js").Expression} expression
 * @param {bigint | string | undefined} modulus
 */
export function showReading({ fn, args }, modulus) {
  const named = fn.hasList
    ? [
        `${counted(args.length, "part")}: `,
        ...shownArguments({ fn, args }).flatMap((part, index) => [index === 0 ? "" : ", ", number(part)]),
      ]
    : args.flatMap((each, index) => [index === 0 ? "n\u00a0=\u00a0" : " and k\u00a0=\u00a0", number(each)]);
  view.replaceChildren(
    "Read as ",
    html("b", {}, titleOf(fn)),
    " with ",
    ...named,
    ...(modulus === undefined ? [] : [", modulo ", number(modulus)]),
  );
}

/** @param {bigint | string} argument */
function number(argument) {
  return html("b", {}, ...argumentOf(argument, false));
}
