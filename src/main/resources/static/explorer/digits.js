// The panel that browses a value's digits. It never holds more than one page of them.

import { byteOf, downloadPath, fetchDigits, fetchNumber } from "./api.js";
import { copy } from "./clipboard.js";
import { digitGroups, firstZero, PAGE_DIGITS, pageAround } from "./digit-page.js";
import { byId, onPress, onSubmit, setAvailable, typedById } from "./dom.js";
import { watchDownload } from "./download.js";
import { clearSearch, currentMatch, showSearch } from "./find.js";
import { counted, fileSize, grouped } from "./format.js";
import { Problem } from "./http.js";
import { currentState, navigate } from "./state.js";
import { Task } from "./task.js";

/** @import { Written } from "./api.js" */

/** A value up to this long takes a fraction of a second, so it is computed without asking. */
const QUICK_DIGITS = 100_000_000;

/** Any clipboard, and most programs that it is pasted into, can take this many. */
const COPIED_DIGITS = 1_000_000;

const page = byId("digit-page");
const problemText = byId("digits-problem");
const positionField = typedById("position", HTMLInputElement);
const download = typedById("download", HTMLAnchorElement);
const saving = new Task(byId("saving-task"), download);

const task = new Task(byId("digits-task"), page, () => {
  // Before the first page has come, a search would keep the service computing.
  if (drawn === undefined) {
    clearSearch();
  }
});

/** @type {Written | undefined} */
let shown;

/** @type {string | undefined} the page on show, with its marks */
let drawn;

/** Whether the headline has every decimal digit. */
let isShort = false;

watchDownload(download, saving);
onPress(byId("load-digits"), () => {
  byId("digits-offer").hidden = true;
  showPlace();
  task.focus();
});
onPress(byId("first-page"), () => goTo(() => 1));
onPress(byId("previous-page"), () => goTo(({ first }) => Math.max(first - PAGE_DIGITS, 1)));
onPress(byId("next-page"), () => goTo(({ last, count }) => Math.min(last + 1, count)));
onPress(byId("last-page"), () => goTo(({ count }) => count));
onPress(byId("first-zero"), () => goTo(() => (shown && firstZero(shown)) ?? 1));
onPress(byId("copy-value"), () => shown && copyValue(shown));
onSubmit("go-to", () => shown && goToTyped(shown, positionField.value));

export function clearDigits() {
  task.abandon();
  saving.abandon();
  clearSearch();
  shown = drawn = undefined;
}

/**
 * Prepares the panel. {@link showPlace} fetches the digits.
 *
 * @param {Written | Problem} value or why the service will not write it out
 * @param {boolean} isShortValue
 */
export function showDigits(value, isShortValue) {
  isShort = isShortValue;
  shown = value instanceof Problem ? undefined : value;
  problemText.textContent = byId("value-copied").textContent = positionField.value = "";
  byId("digits").hidden = isShort;
  byId("search").hidden = byId("digits-browser").hidden = true;
  byId("digits-refusal").hidden = shown !== undefined;
  byId("digits-offer").hidden = !shown || shown.length <= QUICK_DIGITS || asksForPlace();
  byId("copy-value").hidden = !shown || shown.length > COPIED_DIGITS;
  byId("digits-title").textContent = !shown || shown.base === 10 ? "Digits" : `Digits in base ${shown.base}`;
  download.hidden = !shown;
  if (value instanceof Problem) {
    byId("digits-refusal-detail").textContent = value.message;
    return;
  }
  download.href = downloadPath(value);
  download.textContent = `Download all (${fileSize(byteOf(value, value.length) + 2)})`;
  byId("first-zero").hidden = firstZero(value) === undefined || value.length <= PAGE_DIGITS;
  byId("digits-offer-reason").textContent =
    `${grouped(value.length)} digits take a while to compute, so they do not load by themselves.`;
}

/** Shows the digit or the search that the URL asks for. A short value needs the panel only for those, or a base. */
export function showPlace() {
  if (!shown || !byId("digits-offer").hidden) {
    return;
  }
  const isPlain = isShort && !asksForPlace();
  byId("digits").hidden = isPlain && shown.base === 10;
  byId("pager").hidden = byId("search").hidden = isPlain;
  showSearch(shown, currentState());
  if (!byId("digits").hidden) {
    showPage(shown);
  }
}

function asksForPlace() {
  const { digit, find } = currentState();
  return digit !== undefined || find !== undefined;
}

/** The digit that the URL names, or else where the search has got to. */
export function currentPosition() {
  const { digit, after } = currentState();
  return digit ?? currentMatch()?.first ?? after;
}

/** @param {Written} value */
function showPage(value) {
  const { digit } = currentState();
  const match = currentMatch();
  const { first, last, count } = pageAround(value, currentPosition());
  // The page runs on to the end of a match that starts in it.
  const end = match && first <= match.first && match.first <= last ? Math.max(last, match.last) : last;
  const marked = [...(match ? [match] : []), ...(digit ? [{ first: digit, last: digit }] : [])];
  const wanted = JSON.stringify([first, marked]);
  problemText.textContent = "";
  if (wanted === drawn) {
    task.abandon();
    return;
  }
  task.run(`Computing ${grouped(count)} digits`, async (signal) => {
    showSearch(value, currentState());
    const digits = await fetchDigits(value, first, end, signal);
    page.replaceChildren(...digitGroups(value, digits, first, marked));
    page.style.setProperty("--label-characters", String(grouped(end).length));
    byId("digit-range").textContent = [
      count === 1 ? "One digit" : `Digits ${grouped(first)} to ${grouped(end)} of ${grouped(count)}`,
      value.isNegative ? ", after a minus sign" : "",
      value.base !== 10 && value.zeros > 0 ? `, with ${counted(value.zeros, "trailing zero")}` : "",
    ].join("");
    setAvailable(byId("first-page"), first > 1);
    setAvailable(byId("previous-page"), first > 1);
    setAvailable(byId("next-page"), last < count);
    setAvailable(byId("last-page"), last < count);
    byId("digits-browser").hidden = false;
    drawn = wanted;
    // Someone who turns the pages wants the buttons to stay where they are.
    if (!document.activeElement?.closest(".steps")) {
      page.querySelector("mark")?.scrollIntoView({ block: "nearest" });
    }
  });
}

/** @param {(current: ReturnType<typeof pageAround>) => number} target */
function goTo(target) {
  if (shown) {
    navigate({ ...currentState(), digit: target(pageAround(shown, currentPosition())) });
  }
}

/**
 * @param {Written} value
 * @param {string} typed in any spelling that n may have
 */
function goToTyped(value, typed) {
  task.run("Reading the position", async (signal) => {
    const position = (await fetchNumber(typed, signal)) ?? 0;
    if (position >= 1 && position <= value.length) {
      goTo(() => Number(position));
    } else {
      problemText.textContent = `Give a position from 1 to ${grouped(value.length)}.`;
    }
  });
}

/** @param {Written} value */
function copyValue(value) {
  saving.run("Fetching the digits", async (signal) => {
    const worked = await copy((value.isNegative ? "-" : "") + (await fetchDigits(value, 1, value.length, signal)));
    byId("value-copied").textContent = worked ? "Copied" : "The browser refused to copy";
  });
}
