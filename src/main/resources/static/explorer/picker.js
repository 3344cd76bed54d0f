// The box, and the controls that follow it and rewrite it: the menu, the base and the modulus.

import { byId, html, onSubmit, typedById } from "./dom.js";
import { argumentsFor, FUNCTIONS, textOf } from "./functions.js";
import { BASES, currentState, endDraft, navigate, parseState } from "./state.js";

/** @import { Call, MathFunction } from "./functions.js" */
/** @import { State } from "./state.js" */

/** Long enough to skip the numbers that are passed on the way to the one that is meant. */
const TYPING_PAUSE_MILLIS = 250;

const NUMBER_ALONE = /^[\s\p{Cf}]*\+?\.?\p{Nd}[\p{Nd}\p{Cf}\s,._'’]*(?:e[+-]?\p{Nd}+\s*)?$/iu;

/** With no bracket after it, a mod applies to the whole formula. */
const MODULUS = /\s*(?:mod(?:ulo)?|%)([^()]*|\s*\([^()]*\)\s*)$/i;

const box = typedById("q", HTMLInputElement);
const menu = typedById("function", HTMLSelectElement);
const bases = typedById("base", HTMLSelectElement);
const modulus = typedById("mod", HTMLInputElement);
const more = typedById("more", HTMLDetailsElement);

/** The arguments last read, so that going through the menu loses none. */
const recent = { n: "20", k: "2", parts: ["1", "4", "4", "2"] };

/** @type {number | undefined} */
let pause;

menu.append(...FUNCTIONS.map((fn) => html("option", { value: fn.name }, titleOf(fn))));
bases.append(...BASES.map((base) => html("option", {}, String(base))));

modulus.addEventListener("input", () => rewrite(questionIn(box.value.replace(MODULUS, "")) || textFor(FUNCTIONS[0])));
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
  rewrite(textFor(FUNCTIONS[menu.selectedIndex - 1]));
  navigate(choice());
});
bases.addEventListener("change", () => navigate(choice()));
onSubmit("picker", () => navigate(choice()));

// Examples and suggestions are links, so that they can also be copied or opened in a new tab.
document.addEventListener("click", (event) => {
  const link = event.target instanceof Element ? event.target.closest("a[href^='?']") : null;
  if (link instanceof HTMLAnchorElement && !(event.ctrlKey || event.metaKey || event.shiftKey)) {
    event.preventDefault();
    navigate(parseState(link.href));
    focusBox();
  }
});

/**
 * What the service is asked for a text in the box. It is the text itself, but for a number alone.
 *
 * @param {string} text
 */
export function questionIn(text) {
  return NUMBER_ALONE.test(text) ? `${text.trimEnd()}!` : text;
}

/** Typing then replaces what is there. On a touch screen the keyboard would cover the answer. */
export function focusBox() {
  if (box.value === "" || !matchMedia("(pointer: coarse)").matches) {
    box.focus();
    box.select();
  }
}

/** @param {State} state */
export function showChoice({ formula, base }) {
  clearTimeout(pause);
  pause = undefined;
  // Setting the same text again could move the caret.
  if (box.value !== formula) {
    box.value = formula;
  }
  const mod = MODULUS.exec(formula)?.[1].trim() ?? "";
  if (modulus.value.trim() !== mod) {
    modulus.value = mod;
  }
  bases.value = String(base);
  more.open ||= base !== 10;
}

/** @param {Call | undefined} call the formula, if it is one function */
export function showFunction(call) {
  menu.value = call?.fn.name ?? "";
  byId("definition").textContent = call ? definitionOf(call.fn) : "";
  if (call?.fn.hasList) {
    recent.parts = call.args;
  } else if (call) {
    [recent.n, recent.k = recent.k] = call.args;
  }
}

/** @param {string} value */
function rewrite(value) {
  box.value = modulus.value.trim() ? `${value} mod ${modulus.value.trim()}` : value;
}

/** @param {MathFunction} fn */
function textFor(fn) {
  return textOf({ fn, args: argumentsFor(fn, recent) });
}

/** @param {MathFunction} fn */
function titleOf({ name }) {
  return name[0].toUpperCase() + name.slice(1).replaceAll("-", " ");
}

/** @param {MathFunction} fn */
function definitionOf(fn) {
  return fn.hasList ? fn.formula : `${textOf({ fn, args: fn.hasK ? ["n", "k"] : ["n"] })} = ${fn.formula}`;
}

/**
 * A table keeps its range while its formula is edited.
 *
 * @returns {State}
 */
function choice() {
  const { range } = currentState();
  return {
    formula: box.value,
    base: Number(bases.value),
    range: range && box.value.includes(range[0]) ? range : undefined,
  };
}
