// The headline of a fraction or a real number, and the other ways to write it.

import { headline } from "./answer.js";
import { pathOf } from "./api.js";
import { chanceOf, withoutPadding } from "./decimal.js";
import { byId, html, onPress, setAvailable, typedById } from "./dom.js";
import { watchDownload } from "./download.js";
import { fileSize } from "./format.js";
import { breakable, LONG_NUMBER, scientific, stacked } from "./notation.js";
import { currentState, navigate, PRECISIONS } from "./state.js";
import { Task } from "./task.js";

/** @import { Exact, Rounded } from "./api.js" */

const more = byId("more-digits");
const download = typedById("download-exact", HTMLAnchorElement);
const task = new Task(byId("exact-task"), download);

watchDownload(download, task);
onPress(more, () => navigate({ ...currentState(), precision: nextPrecision() }));

export function clearRounded() {
  task.abandon();
}

/**
 * @param {Rounded} rounded
 * @param {Exact} [exact] none while the service is still working that out
 */
export function showRounded(rounded, exact) {
  const sign = rounded.exact ? "=" : "≈";
  const decimal = rounded.exact ? withoutPadding(rounded.value) : rounded.value;
  const facts = exact?.kind === "real" ? [] : chanceFacts(rounded, exact);
  if (exact?.kind !== "fraction") {
    headline.show(rounded, sign, scientific(decimal), decimal);
  } else if (exact.denominator < LONG_NUMBER && exact.numerator ** 2n < LONG_NUMBER ** 2n) {
    const { numerator, denominator } = exact;
    headline.show(rounded, "=", stacked(numerator, denominator), `${numerator}/${denominator}`);
    facts.unshift(fact("decimal", "Decimal", rounded.exact ? "" : "≈\u00a0", ...scientific(decimal)));
  } else {
    headline.show(rounded, sign, scientific(decimal), decimal);
    facts.push(fact("exact-fraction", "Exactly", ...stacked(exact.numerator, exact.denominator)));
  }
  byId("headline-note").textContent = noteOn(exact);
  byId("summary").classList.remove("long");
  byId("facts").hidden = true;
  byId("rounding").hidden = false;
  byId("other-forms").replaceChildren(...facts);
  more.hidden = rounded.exact;
  setAvailable(more, nextPrecision() !== undefined);
  download.hidden = exact?.kind !== "long";
  if (exact?.kind === "long") {
    download.href = pathOf(rounded.q, "", { download: "true" });
    download.textContent = `Download the exact fraction (${fileSize(exact.bytes)})`;
  }
}

function nextPrecision() {
  return PRECISIONS[PRECISIONS.indexOf(currentState().precision ?? PRECISIONS[0]) + 1];
}

/** @param {Exact | undefined} exact */
function noteOn(exact) {
  if (exact?.kind === "unknown") {
    return `The exact value is out of reach. ${exact.reason}`;
  }
  return exact && currentState().base !== 10 ? "Only whole numbers are shown in another base." : "";
}

/**
 * @param {Rounded} rounded
 * @param {Exact | undefined} exact
 */
function chanceFacts(rounded, exact) {
  const chance = chanceOf(rounded.value);
  if (!chance) {
    return [];
  }
  const isUnit = exact?.kind === "fraction" && exact.numerator === 1n && exact.denominator < LONG_NUMBER;
  const about = chance.isRounded || !rounded.exact ? "≈\u00a0" : "";
  const odds = isUnit ? ["1 in ", ...breakable(exact.denominator)] : ["≈\u00a01 in ", ...scientific(chance.oneIn)];
  return [
    fact("percentage", "Percentage", about, ...scientific(chance.percent), "%"),
    fact("chance", "Chance", ...odds),
  ];
}

/**
 * @param {string} id
 * @param {string} title
 * @param {...(Node | string)} value
 */
function fact(id, title, ...value) {
  return html("div", {}, html("dt", {}, title), html("dd", { id }, ...value));
}
