// The page's state, which lives in the URL and nowhere else.

import { readQuery, writeQuery } from "./query-string.js";

/**
 * Positions count from 1.
 *
 * @typedef {object} State
 * @property {string} formula as typed
 * @property {number} base
 * @property {number} [precision] the significant digits of a rounded value
 * @property {string} [range] of a table, such as k=0..50
 * @property {number} [digit] the position to show
 * @property {string} [find] the digits to look for, as typed
 * @property {number} [after] the position after which to look
 */

const DEFAULT_BASE = 10;

/** An answer that has stood this long has been read, and Back should return to it. */
const READING_MILLIS = 1500;

export const BASES = Array.from({ length: 35 }, (_, index) => index + 2);
export const PRECISIONS = [20, 100, 1000];

const changes = new EventTarget();

/** Whether the newest history entry is half-typed, and so may be overwritten. */
let isDraft = false;

/** @type {number | undefined} */
let reading;

addEventListener("popstate", () => {
  isDraft = false;
  announce();
});

/**
 * @param {string} href
 * @returns {State}
 */
export function parseState(href) {
  const parameters = readQuery(href);
  return {
    formula: parameters.get("formula") ?? "",
    base: BASES.find((base) => base === Number(parameters.get("base"))) ?? DEFAULT_BASE,
    precision: PRECISIONS.find((digits) => digits === Number(parameters.get("precision"))),
    range: parameters.get("for") || undefined,
    digit: position(parameters.get("digit")),
    find: parameters.get("find") || undefined,
    after: position(parameters.get("after")),
  };
}

export function currentState() {
  return parseState(location.href);
}

/** Whether the state is half-typed, so that it is too early for an alarm. */
export function isBeingTyped() {
  return isDraft;
}

/** Makes what has been typed a step of Back. */
export function endDraft() {
  isDraft = false;
}

/** Does so once its answer, which has just been shown, has stood for a while. */
export function endDraftOnceRead() {
  clearTimeout(reading);
  reading = setTimeout(endDraft, READING_MILLIS);
}

/** @param {() => void} listener */
export function onStateChange(listener) {
  changes.addEventListener("change", listener);
}

/**
 * @param {State} state
 * @param {{ draft?: boolean }} options a run of drafts takes one step of Back, not one for each key
 */
export function navigate(state, { draft = false } = {}) {
  const query = queryOf(state);
  if (isDraft || query === queryOf(currentState())) {
    history.replaceState(null, "", query);
    isDraft &&= draft;
  } else {
    history.pushState(null, "", query);
    isDraft = draft;
  }
  announce();
}

/** @param {State} state */
export function queryOf({ formula, base, precision, range, digit, find, after }) {
  const unusual = base === DEFAULT_BASE ? undefined : base;
  return writeQuery({ formula, for: range, base: unusual, precision, digit, find, after });
}

function announce() {
  clearTimeout(reading);
  changes.dispatchEvent(new Event("change"));
}

/** @param {string | undefined} text */
function position(text) {
  const number = Number(text);
  return Number.isSafeInteger(number) && number > 0 ? number : undefined;
}
