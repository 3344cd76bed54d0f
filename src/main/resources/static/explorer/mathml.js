// Typesets a formula as the service read it.

import { html } from "./dom.js";

const NAMESPACE = "http://www.w3.org/1998/Math/MathML";
const ELEMENTS = ["math", "mrow", "mn", "mi", "mo", "mtext", "msup", "msub", "mfrac", "msqrt", "munderover"];
const ATTRIBUTES = ["linethickness", "mathvariant"];

/** A longer formula may not fit a phone, and the keyboard must then be able to scroll it. */
const NARROW_CHARACTERS = 16;

/** @type {{ createHTML(text: string): string }} */
const asIs = { createHTML: (text) => text };

/**
 * Under Trusted Types, parsing needs a policy. What is parsed never enters the page: only a copy of known parts does.
 *
 * @type {typeof asIs}
 */
const policy = Reflect.get(window, "trustedTypes")?.createPolicy("mathml", asIs) ?? asIs;

/**
 * Copied from the page, 2¹⁰ would paste as 210. So a selection takes the formula's hidden text instead.
 *
 * @param {import("./api.js").Reading} reading
 */
export function typeset({ formula, mathml }) {
  const parsed = new DOMParser().parseFromString(policy.createHTML(mathml), "application/xml");
  return html(
    "span",
    { class: "formula", ...(formula.length > NARROW_CHARACTERS ? { tabindex: 0 } : {}) },
    copyOf(parsed.documentElement),
    html("span", { class: "copied-only", "aria-hidden": "true" }, formula),
  );
}

/**
 * @param {Node} node
 * @returns {Node | string}
 */
function copyOf(node) {
  if (!(node instanceof Element && ELEMENTS.includes(node.localName))) {
    return node.textContent ?? "";
  }
  const copy = document.createElementNS(NAMESPACE, node.localName);
  for (const { name, value } of node.attributes) {
    if (ATTRIBUTES.includes(name)) {
      copy.setAttribute(name, value);
    }
  }
  copy.append(...[...node.childNodes].map(copyOf));
  return copy;
}
