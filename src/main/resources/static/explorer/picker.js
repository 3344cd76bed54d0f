// The choice of a function, its arguments, a base and a modulus, and the examples under them.

import { byId, html, typedById } from "./dom.js";
import { FUNCTIONS, functionNamed, titleOf, withoutSign } from "./functions.js";
import { BASES, isBeingTyped, navigate, parseState } from "./state.js";

/** @import { State } from "./state.js" */

/** Long enough to skip the numbers that are passed on the way to the one that is meant. */
const TYPING_PAUSE_MILLIS = 250;

const menu = typedById("function", HTMLSelectElement);
const bases = typedById("base", HTMLSelectElement);
const more = typedById("more", HTMLDetailsElement);
const fields = {
  n: typedById("n", HTMLInputElement),
  k: typedById("k", HTMLInputElement),
  mod: typedById("mod", HTMLInputElement),
};

/** @type {number | undefined} */
let pause;

menu.append(...FUNCTIONS.map((fn) => html("option", { value: fn.name }, titleOf(fn))));
bases.append(...BASES.map((base) => html("option", {}, String(base))));

for (const field of Object.values(fields)) {
  field.addEventListener("input", () => {
    // A sign in n would overrule the k that is being typed.
    if (field === fields.k) {
      dropSign();
    }
    clearTimeout(pause);
    pause = setTimeout(() => navigate(choice(), { draft: true }), TYPING_PAUSE_MILLIS);
  });
  field.addEventListener("blur", () => {
    if (pause !== undefined || isBeingTyped()) {
      navigate(choice());
    }
  });
}
menu.addEventListener("change", () => {
  dropSign();
  navigate(choice());
});
bases.addEventListener("change", () => navigate(choice()));
byId("picker").addEventListener("submit", (event) => {
  event.preventDefault();
  navigate(choice());
});

for (const link of byId("examples").querySelectorAll("a")) {
  link.addEventListener("click", (event) => {
    if (!(event.ctrlKey || event.metaKey || event.shiftKey)) {
      event.preventDefault();
      navigate(parseState(link));
    }
  });
}

/** @param {State} state */
export function showChoice(state) {
  clearTimeout(pause);
  pause = undefined;
  menu.value = state.fn.name;
  byId("formula").textContent = `${state.fn.notation.replace(/[{}]/g, "")} = ${state.fn.formula}`;
  byId("k-field").hidden = !state.fn.hasK;
  bases.value = String(state.base);
  more.open ||= state.base !== 10 || state.mod !== "";
  for (const name of /** @type {const} */ (["n", "k", "mod"])) {
    // Setting the same text again could move the caret.
    if (fields[name].value !== state[name]) {
      fields[name].value = state[name];
    }
  }
}

function dropSign() {
  fields.n.value = withoutSign(fields.n.value).n;
}

/** @returns {State} */
function choice() {
  const { fn = functionNamed(menu.value), k = fields.k.value } = withoutSign(fields.n.value);
  return { fn, n: fields.n.value, k, base: Number(bases.value), mod: fields.mod.value };
}
