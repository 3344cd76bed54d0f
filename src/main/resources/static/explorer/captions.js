// What the page says about each function: what the plot of its factors shows, and why a value is 0.

import { callIn } from "./functions.js";

/** @type {Record<string, string | undefined>} */
const CAPTIONS = {
  factorial: "A prime p divides n! exactly ⌊n/p⌋ + ⌊n/p²⌋ + … times.",
  swing:
    "Above √n a prime is there once if ⌊n/p⌋ is odd, and not at all if it is even. So the swing is cheap to build, and n!\u00a0=\u00a0⌊n/2⌋!²\u00a0·\u00a0n≀ does the rest.",
  binomial:
    "The exponent of a prime p is the number of carries in adding k and n\u00a0−\u00a0k in base p. That is Kummer’s theorem.",
  permutations:
    "The exponent of a prime p counts the multiples of p, of p² and so on among the k numbers up to n. Every prime up to k has one there.",
  catalan:
    "Each prime above n\u00a0+\u00a01 and below 2n divides (2n)! once and neither factorial below the line, so it is there exactly once.",
  "double-factorial":
    "For an odd n every term is odd, so 2 is absent. For an even n the value is 2^(n/2) · (n/2)!, so no odd prime above n/2 is there.",
  multifactorial:
    "The terms are k apart. A prime that divides k divides all of them or none, and any other prime p divides every p-th.",
  primorial: "Every prime up to n is there, exactly once.",
  "rising-factorial":
    "The exponent of a prime p counts the multiples of p, of p² and so on among the k numbers from n up. Every prime up to k has one there.",
  multinomial: "The exponent of a prime p is the sum of the carries in adding all the parts in base p.",
  superfactorial: "The exponent of a prime p is the sum of its exponents in 1!, 2! and so on up to n!.",
};

/** @param {string} formula as the service writes it */
export function captionOf(formula) {
  const call = callIn(formula);
  // The captions reason about an n from 0 up.
  const own = call && !call.args[0].startsWith("-") ? CAPTIONS[call.fn.name] : undefined;
  return own ?? "Each mark shows how many times a prime divides the value, or its denominator if below 0.";
}

/** @param {string} formula as the service writes it */
export function whyZero(formula) {
  const call = callIn(formula);
  if (!call) {
    return "";
  }
  if (call.fn.name === "subfactorial") {
    return "One thing alone cannot leave its place, so the value is 0.";
  }
  if (call.fn.name === "rising-factorial") {
    return "One of its terms is 0.";
  }
  const things = call.args[1].startsWith("-") ? "fewer things than none" : "more things than there are";
  return `There is no way to pick ${things}, so the value is 0.`;
}
