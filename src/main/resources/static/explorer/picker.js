// The box, and the controls that follow it and rewrite it: the menu, the base and the modulus.

import { byId, html, typedById } from "./dom.js";
import { argumentsFor, EXAMPLE, FUNCTIONS, functionNamed, titleOf } from "./functions.js";
import { splitModulus, textOf, withModulus } from "./grammar.js";
import { BASES, endDraft, navigate, parseState } from "./state.js";

/** @import { Question } from "./grammar.js" */
/** @import { State } from "./state.js" */

/** Long enough to skip the numbers that are passed on the way to the one that is meant. */
const TYPING_PAUSE_MILLIS = 250;

const box = typedById("q", HTMLInputElement);
const menu = typedById("function", HTMLSelectElement);
const bases = typedById("base", HTMLSelectElement);
const modulus = typedById("mod", HTMLInputElement);
const more = typedById("more", HTMLDetailsElement);

/** The arguments last read, so that going through the menu loses none. */
const recent = { ...EXAMPLE };

/** @type {number | undefined} */
let pause;

menu.append(...FUNCTIONS.map((fn) => html("option", { value: fn.name }, titleOf(fn))));
bases.append(...BASES.map((base) => html("option", {}, String(base))));

modulus.addEventListener("input", () => {
  box.value = withModulus(splitModulus(box.value).value || textFor(FUNCTIONS[0]), modulus.value);
});
for (const field of [box, modulus]) {
  field.addEventListener("input", () => {
    clearTimeout(pause);
    pause = setTimeout(() => navigate(choice(), { draft: true }), TYPING_PAUSE_MILLIS);
  });
  field.addEventListener("blur", () => {
    if (pause !== undefined) {
      navigate(choice());
    }
    endDraft();
  });
}
menu.addEventListener("change", () => {
  box.value = withModulus(textFor(functionNamed(menu.value)), splitModulus(box.value).mod);
  navigate(choice());
});
bases.addEventListener("change", () => navigate(choice()));
byId("picker").addEventListener("submit", (event) => {
  event.preventDefault();
  navigate(choice());
});

// Examples and suggestions are links, so that they can also be copied or opened in a new tab.
document.addEventListener("click", (event) => {
  const link = event.target instanceof Element ? event.target.closest("a[href^='?']") : null;
  if (link instanceof HTMLAnchorElement && !(event.ctrlKey || event.metaKey || event.shiftKey)) {
    event.preventDefault();
    navigate(parseState(link.href));
    if (!link.isConnected || link.offsetParent === null) {
      focusBox();
    }
  }
});

/** Typing then replaces what is there. On a touch screen the keyboard would cover the answer. */
export function focusBox() {
  if (box.value === "" || !matchMedia("(pointer: coarse)").matches) {
    box.focus();
    box.select();
  }
}

/**
 * @param {State} state
 * @param {Question | undefined} question how its text was read
 */
export function showChoice({ q, base }, question) {
  clearTimeout(pause);
  pause = undefined;
  // Setting the same text again could move the caret.
  if (box.value !== q) {
    box.value = q;
  }
  const { mod = "" } = splitModulus(q);
  if (modulus.value.trim() !== mod) {
    modulus.value = mod;
  }
  bases.value = String(base);
  more.open ||= base !== 10;
  menu.value = question?.fn.name ?? "";
  byId("formula").textContent = question ? definitionOf(question.fn) : "";
  if (question?.fn.hasList) {
    recent.parts = question.args;
  } else if (question) {
    [recent.n, recent.k = recent.k] = question.args;
  }
}

/** @param {import("./functions.js").MathFunction} fn */
function textFor(fn) {
  return textOf({ fn, args: argumentsFor(fn, recent) });
}

/** @param {import("./functions.js").MathFunction} fn */
function definitionOf(fn) {
  return fn.hasList ? fn.formula : `${fn.notation.replace(/[{}]/g, "")} = ${fn.formula}`;
}

/** @returns {State} */
function choice() {
  return { q: box.value, base: Number(bases.value) };
}
