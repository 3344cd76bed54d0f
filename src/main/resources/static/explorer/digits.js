// The panel that browses a value's digits. It never holds more than one page of them.

import { byteOf, digitsPath, fetchDigits, fetchNumber } from "./api.js";
import { copy } from "./clipboard.js";
import { digitGroups, firstZero, PAGE_DIGITS, pageAround } from "./digit-page.js";
import { byId, onPress, setAvailable, typedById } from "./dom.js";
import { clearSearch, currentMatch, showSearch } from "./find.js";
import { counted, grouped } from "./format.js";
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
const loadButton = byId("load-digits");
const positionField = typedById("position", HTMLInputElement);
const download = typedById("download", HTMLAnchorElement);

const task = new Task(byId("digits-task"), (problem) => {
  problemText.textContent = problem?.message ?? "";
  offer(problem ? "" : "Cancelled.");
  if (!problem) {
    loadButton.focus();
  }
});

const copying = new Task(byId("copy-task"), (problem) => {
  problemText.textContent = problem?.message ?? "";
});

/** @type {Written | undefined} */
let shown;
let awaitsClick = false;

/** Whether the headline has every decimal digit. */
let isShort = false;

onPress(loadButton, () => {
  awaitsClick = false;
  showPart(undefined);
  showPlace();
  task.focusCancel();
});
onPress(byId("first-page"), () => goTo(() => 1));
onPress(byId("previous-page"), () => goTo(({ first }) => Math.max(first - PAGE_DIGITS, 1)));
onPress(byId("next-page"), () => goTo(({ last, count }) => Math.min(last + 1, count)));
onPress(byId("last-page"), () => goTo(({ count }) => count));
onPress(byId("first-zero"), () => goTo(() => (shown && firstZero(shown)) ?? 1));
onPress(byId("copy-value"), () => shown && copyValue(shown));
byId("go-to").addEventListener("submit", (event) => {
  event.preventDefault();
  if (shown) {
    goToTyped(shown, positionField.value);
  }
});

export function clearDigits() {
  task.abandon();
  copying.abandon();
  clearSearch();
  shown = undefined;
}

/**
 * @param {Written | Problem} value or why the service will not write it out
 * @param {boolean} isShortValue
 */
export function showDigits(value, isShortValue) {
  isShort = isShortValue;
  byId("digits").hidden = isShort;
  problemText.textContent = byId("value-copied").textContent = positionField.value = "";
  page.replaceChildren();
  byId("search").hidden = true;
  download.hidden = value instanceof Problem;
  byId("copy-value").hidden = value instanceof Problem || value.length > COPIED_DIGITS;
  byId("digits-title").textContent =
    value instanceof Problem || value.base === 10 ? "Digits" : `Digits in base ${value.base}`;
  if (value instanceof Problem) {
    byId("digits-refusal-detail").textContent = value.message;
    showPart("digits-refusal");
    return;
  }
  shown = value;
  download.href = digitsPath(value, "download");
  download.textContent = `Download all (${fileSize(byteOf(value, value.length) + 2)})`;
  byId("first-zero").hidden = firstZero(value) === undefined || value.length <= PAGE_DIGITS;
  if (value.length > QUICK_DIGITS && !asksForPlace()) {
    offer(`${grouped(value.length)} digits take a while to compute, so they do not load by themselves.`);
  } else {
    awaitsClick = false;
    showPart(undefined);
    showPlace();
  }
}

/** Shows the digit or the search that the URL asks for. A short value needs the panel only for those, or a base. */
export function showPlace() {
  if (!shown || awaitsClick) {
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
  problemText.textContent = "";
  task.run(`Computing ${grouped(count)} digits`, async (signal) => {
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
    showPart("digits-browser");
    // Cancel is about to vanish, and would take the keyboard's place with it.
    if (byId("digits-task").contains(document.activeElement)) {
      page.focus();
    }
  });
}

/** @param {string} reason */
function offer(reason) {
  awaitsClick = true;
  // A search would keep the service computing.
  clearSearch();
  byId("search").hidden = true;
  byId("digits-offer-reason").textContent = reason;
  showPart("digits-offer");
}

/** @param {"digits-refusal" | "digits-offer" | "digits-browser" | undefined} part */
function showPart(part) {
  for (const id of ["digits-refusal", "digits-offer", "digits-browser"]) {
    byId(id).hidden = id !== part;
  }
}

/** @param {(current: ReturnType<typeof pageAround>) => number} target */
function goTo(target) {
  const state = currentState();
  if (shown) {
    navigate({ ...state, digit: target(pageAround(shown, currentPosition())) });
  }
}

/**
 * @param {Written} value
 * @param {string} typed in any spelling that n may have
 */
function goToTyped(value, typed) {
  task.run("Reading the position", async (signal) => {
    const position = await fetchNumber(typed, signal).catch((failure) => {
      if (failure instanceof Problem && (failure.status === 400 || failure.status === 422)) {
        return 0n;
      }
      throw failure;
    });
    if (position >= 1 && position <= value.length) {
      goTo(() => Number(position));
    } else {
      problemText.textContent = `Give a position from 1 to ${grouped(value.length)}.`;
    }
  });
}

/** @param {Written} value */
function copyValue(value) {
  copying.run("Fetching the digits", async (signal) => {
    const worked = await copy((value.isNegative ? "-" : "") + (await fetchDigits(value, 1, value.length, signal)));
    byId("value-copied").textContent = worked ? "Copied" : "The browser refused to copy";
  });
}

/** @param {number} bytes */
function fileSize(bytes) {
  if (bytes < 1000) {
    return `${bytes} bytes`;
  }
  return bytes < 1e6 ? `${(bytes / 1000).toFixed(1)} kB` : `${(bytes / 1e6).toFixed(1)} MB`;
}
