// The page's state, which lives in the URL and nowhere else.

import { FUNCTIONS, functionNamed, withoutSign } from "./functions.js";

/**
 * Numbers are as typed: only the service reads them.
 *
 * @typedef {object} State
 * @property {import("./functions.js").MathFunction} fn
 * @property {string} n perhaps with the function's sign, as in 52!
 * @property {string} k
 * @property {number} base
 * @property {string} mod empty if no remainder is wanted
 * @property {number} [digit] the position to show, from 1
 */

const DEFAULT_N = "1000";
const DEFAULT_K = "2";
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
 * @param {{ search: string, href: string }} address
 * @returns {State}
 */
export function parseState({ search, href }) {
  // In ?n=30# the browser takes the primorial's sign for the start of a fragment.
  const afterSign = /[?&]n=[^&#]*#(&.*)?$/.exec(href);
  const parameters = new URLSearchParams(afterSign ? `${search}%23${afterSign[1] ?? ""}` : search);
  const n = parameters.get("n") ?? DEFAULT_N;
  const signed = withoutSign(n);
  const digit = Number(parameters.get("digit"));
  return {
    fn: signed.fn ?? functionNamed(parameters.get("function")),
    n,
    k: signed.k ?? parameters.get("k") ?? DEFAULT_K,
    base: BASES.find((base) => base === Number(parameters.get("base"))) ?? DEFAULT_BASE,
    mod: parameters.get("mod") ?? "",
    digit: Number.isSafeInteger(digit) && digit > 0 ? digit : undefined,
  };
}

export function currentState() {
  return parseState(location);
}

/** Whether the state is half-typed, so that it is too early to complain of it. */
export function isBeingTyped() {
  return isDraft;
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
function queryOf({ fn, n, k, base, mod, digit }) {
  const parameters = new URLSearchParams(fn === FUNCTIONS[0] ? { n } : { function: fn.name, n });
  if (fn.hasK) {
    parameters.set("k", k);
  }
  if (base !== DEFAULT_BASE) {
    parameters.set("base", String(base));
  }
  if (mod !== "") {
    parameters.set("mod", mod);
  }
  if (digit !== undefined) {
    parameters.set("digit", String(digit));
  }
  return `?${parameters}`;
}
