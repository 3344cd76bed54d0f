// The choice of function and n, and the examples under it.

import { byId, typedById } from "./dom.js";
import { endDraft, navigate, parseState } from "./state.js";

/** Long enough to skip the numbers that are passed on the way to the one that is meant. */
const TYPING_PAUSE_MILLIS = 250;

const field = typedById("n", HTMLInputElement);
const factorial = typedById("factorial", HTMLInputElement);
const swing = typedById("swing", HTMLInputElement);

/** @type {number | undefined} */
let pause;

field.addEventListener("input", () => {
  clearTimeout(pause);
  pause = setTimeout(() => navigate(choice(), { draft: true }), TYPING_PAUSE_MILLIS);
});
field.addEventListener("blur", () => (pause === undefined ? endDraft() : navigate(choice())));
factorial.addEventListener("change", () => navigate(choice()));
swing.addEventListener("change", () => navigate(choice()));
byId("picker").addEventListener("submit", (event) => {
  event.preventDefault();
  navigate(choice());
});

for (const link of byId("examples").querySelectorAll("a")) {
  link.addEventListener("click", (event) => {
    if (!(event.ctrlKey || event.metaKey || event.shiftKey)) {
      event.preventDefault();
      navigate(parseState(link.search));
    }
  });
}

/**
 * @param {import("./api.js").Formula} formula
 * @param {string} n
 */
export function showChoice(formula, n) {
  clearTimeout(pause);
  pause = undefined;
  (formula === "swing" ? swing : factorial).checked = true;
  // Setting the same text again could move the caret.
  if (field.value !== n) {
    field.value = n;
  }
}

/** @returns {import("./state.js").State} */
function choice() {
  return { formula: swing.checked ? "swing" : "factorial", n: field.value };
}
