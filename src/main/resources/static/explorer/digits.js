// The panel that browses a value's digits. It never holds more than one page of them.

import { digitsPath, fetchDigits, fetchNumber, Problem } from "./api.js";
import { copy } from "./clipboard.js";
import { digitGroups, firstZero, PAGE_DIGITS, pageAround } from "./digit-page.js";
import { byId, onPress, setAvailable, typedById } from "./dom.js";
import { grouped } from "./format.js";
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

onPress(loadButton, () => {
  awaitsClick = false;
  showPart(undefined);
  showPosition(currentState().digit);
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
  shown = undefined;
}

/**
 * @param {Written | Problem} value or why the service will not write it out
 * @param {number | undefined} position
 */
export function showDigits(value, position) {
  problemText.textContent = byId("value-copied").textContent = positionField.value = "";
  page.replaceChildren();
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
  download.textContent = `Download all (${fileSize(value.length + 1)})`;
  byId("pager").hidden = value.length === 1;
  byId("first-zero").hidden = firstZero(value) === undefined || value.length <= PAGE_DIGITS;
  // A link to a digit has asked for it already.
  if (value.length > QUICK_DIGITS && position === undefined) {
    offer(`${grouped(value.length)} digits take a while to compute, so they do not load by themselves.`);
  } else {
    awaitsClick = false;
    showPart(undefined);
    showPosition(position);
  }
}

/** @param {number | undefined} position */
export function showPosition(position) {
  const value = shown;
  if (!value || awaitsClick) {
    return;
  }
  const { first, last, count } = pageAround(value, position);
  problemText.textContent = "";
  task.run(`Computing ${grouped(count)} digits`, async (signal) => {
    const digits = await fetchDigits(value, first, last, signal);
    page.replaceChildren(...digitGroups(value, digits, first, position));
    page.style.setProperty("--label-characters", String(grouped(last).length));
    byId("digit-range").textContent =
      count === 1 ? "One digit" : `Digits ${grouped(first)} to ${grouped(last)} of ${grouped(count)}`;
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
    navigate({ ...state, digit: target(pageAround(shown, state.digit)) });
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
    const worked = await copy(await fetchDigits(value, 1, value.length, signal));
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
