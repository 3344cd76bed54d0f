// What the plot of its factors shows about each function.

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
    "For an odd n every factor is odd, so 2 is absent. For an even n the value is 2^(n/2) · (n/2)!, so no odd prime above n/2 is there.",
  multifactorial:
    "The factors are k apart. A prime that divides k divides all of them or none, and any other prime p divides every p-th.",
  primorial: "Every prime up to n is there, exactly once.",
};

/** @param {import("./functions.js").MathFunction} fn */
export function captionOf({ name }) {
  return CAPTIONS[name] ?? "Each mark shows how many times a prime divides the value.";
}
