// The page's state, which lives in the URL and nowhere else.

/**
 * @typedef {object} State
 * @property {import("./api.js").Formula} formula
 * @property {string} n as typed: only the service reads it
 * @property {number} [digit] the position to show, from 1
 */

const DEFAULT_N = "1000";
const changes = new EventTarget();

/** Whether the newest history entry is half-typed, and so may be overwritten. */
let isDraft = false;

addEventListener("popstate", () => {
  isDraft = false;
  changes.dispatchEvent(new Event("change"));
});

/**
 * @param {string} query
 * @returns {State}
 */
export function parseState(query) {
  const parameters = new URLSearchParams(query);
  const digit = Number(parameters.get("digit"));
  return {
    formula: parameters.get("function")?.toLowerCase() === "swing" ? "swing" : "factorial",
    n: parameters.get("n") ?? DEFAULT_N,
    digit: Number.isSafeInteger(digit) && digit > 0 ? digit : undefined,
  };
}

export function currentState() {
  return parseState(location.search);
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

/** Keeps the newest history entry from being overwritten. */
export function endDraft() {
  isDraft = false;
}

/** @param {State} state */
function queryOf({ formula, n, digit }) {
  const parameters = new URLSearchParams(formula === "swing" ? { function: formula, n } : { n });
  if (digit !== undefined) {
    parameters.set("digit", String(digit));
  }
  return `?${parameters}`;
}
