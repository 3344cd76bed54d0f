// The page's state, which lives in the URL and nowhere else.

import { argumentsFor, functionNamed } from "./functions.js";
import { splitModulus, textOf, withModulus } from "./grammar.js";
import { readQuery, writeQuery } from "./query-string.js";

/**
 * Positions count from 1.
 *
 * @typedef {object} State
 * @property {string} q the expression as typed
 * @property {number} base
 * @property {number} [digit] the position to show
 * @property {string} [find] the digits to look for, as typed
 * @property {number} [after] the position after which to look
 */

const DEFAULT_BASE = 10;

export const BASES = Array.from({ length: 35 }, (_, index) => index + 2);
const changes = new EventTarget();

/** Whether the newest history entry is half-typed, and so may be overwritten. */
let isDraft = false;

addEventListener("popstate", () => {
  isDraft = false;
  changes.dispatchEvent(new Event("change"));
});

/**
 * @param {string} href
 * @returns {State}
 */
export function parseState(href) {
  const parameters = readQuery(href);
  const q = parameters.get("q") ?? expressionInParts(parameters);
  return {
    q: q !== "" && splitModulus(q).mod === undefined ? withModulus(q, parameters.get("mod")) : q,
    base: BASES.find((base) => base === Number(parameters.get("base"))) ?? DEFAULT_BASE,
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
  changes.dispatchEvent(new Event("change"));
}

/** @param {State} state */
export function queryOf({ q, base, digit, find, after }) {
  return writeQuery({ q, base: base === DEFAULT_BASE ? undefined : base, digit, find, after });
}

/**
 * Released links name the function, n and k apart, and may leave out each of them.
 *
 * @param {Map<string, string>} parameters
 */
function expressionInParts(parameters) {
  const n = parameters.get("n")?.trim() ?? "1000";
  const k = parameters.get("k") ?? "2";
  if (n === "" || !["function", "n", "base", "mod", "digit", "find"].some((name) => parameters.has(name))) {
    return "";
  }
  const fn = functionNamed(parameters.get("function"));
  // A sign, as in n=7!!, overrules the function.
  return /[!#≀]$/.test(n) ? n : textOf({ fn, args: argumentsFor(fn, { n, k, parts: k.split(",") }) });
}

/** @param {string | undefined} text */
function position(text) {
  const number = Number(text);
  return Number.isSafeInteger(number) && number > 0 ? number : undefined;
}
