// What people call the functions, and which of them a misspelt word may mean.

import { FUNCTIONS, functionNamed } from "./functions.js";

/** @import { MathFunction } from "./functions.js" */

/** From calculators, spreadsheets and libraries. A function's own name, and the one in its notation, need no entry. */
const ALIASES = {
  factorial: ["fact", "fac"],
  swing: ["swingingfactorial"],
  binomial: ["choose", "ncr", "nck", "binom", "comb", "combin", "combination", "combinations", "nchoosek"],
  permutations: ["npr", "perm", "permut", "permute", "permutation", "falling", "fallingfactorial", "ff"],
  "double-factorial": ["factdouble"],
  "rising-factorial": ["rising", "pochhammer", "poch", "rf"],
  subfactorial: ["derangement", "derangements"],
};

/** @type {Map<string, MathFunction>} */
const NAMES = new Map();

for (const fn of FUNCTIONS) {
  NAMES.set(keyOf(fn.name), fn).set(keyOf(/^\w+(?=\()/.exec(fn.notation)?.[0] ?? fn.name), fn);
}
for (const [name, aliases] of Object.entries(ALIASES)) {
  aliases.forEach((alias) => NAMES.set(alias, functionNamed(name)));
}

/** Words with nothing but a space, a hyphen or an underscore between them. */
export const PHRASE = "[a-z]+(?:[ _-][a-z]+)*";

/** @param {string} phrase such as "double_factorial" or "the Catalan number of" */
export function functionCalled(phrase) {
  return NAMES.get(keyOf(phrase));
}

/**
 * The first phrase in the text that is a function's name or nearly, and that function. Failing that, the first word.
 *
 * @param {string} text
 */
export function nearestName(text) {
  const phrases = [...(text.match(new RegExp(PHRASE, "gi")) ?? []), ...(text.match(/[a-z]+/gi) ?? [])];
  for (const phrase of phrases) {
    const key = keyOf(phrase);
    const [nearest] = [...NAMES]
      .map(([name, fn]) => ({ fn, slips: editDistance(key, name) }))
      .sort((one, other) => one.slips - other.slips);
    if (nearest.slips <= Math.floor(key.length / 4)) {
      return { phrase, fn: nearest.fn };
    }
  }
  return undefined;
}

/** @param {string} phrase */
function keyOf(phrase) {
  return phrase.toLowerCase().replace(/\b(?:the|of|numbers?|coefficient)\b|[ _-]/g, "");
}

/**
 * Levenshtein's: how many letters must be added, dropped or changed.
 *
 * @param {string} one
 * @param {string} other
 */
function editDistance(one, other) {
  let row = Array.from({ length: other.length + 1 }, (_, index) => index);
  for (const letter of one) {
    const next = [row[0] + 1];
    for (let at = 0; at < other.length; at++) {
      next.push(Math.min(row[at] + Number(letter !== other[at]), row[at + 1] + 1, next[at] + 1));
    }
    row = next;
  }
  return row[other.length];
}
