// For text that does not have exactly one reading: why not, and the nearest forms that do.

import { argumentsFor, EXAMPLE, FUNCTIONS, functionNamed, titleOf } from "./functions.js";
import { LONGEST_TEXT, readingsOf, splitModulus, textOf, withModulus } from "./grammar.js";
import { nearestName } from "./names.js";

const MOST_SUGGESTIONS = 3;

/** Roughly a number. It only has to be good enough for a suggestion. */
const NUMBER =
  /(?:(?<![^ ([,])[-−])?\d+(?:[.,_]\d{3}(?!\d))*(?:\.\d+)?(?:(?:e\+?|\^|\*\*)\d+(?:[+-]\d+)?|[⁰¹²³⁴-⁹]+)?/gi;

/**
 * @param {string} text
 * @returns {{ message: string, suggestions: string[] }}
 */
export function hintFor(text) {
  if (text.length > LONGEST_TEXT) {
    return { message: "That is too long to read.", suggestions: [] };
  }
  const readings = readingsOf(text);
  if (readings.length > 1) {
    return {
      message: "A comma here could group digits or separate the numbers.",
      suggestions: readings.slice(0, MOST_SUGGESTIONS).map(textOf),
    };
  }
  const { value, mod } = splitModulus(text);
  const modulus = mod === undefined ? undefined : (mod.match(NUMBER)?.[0] ?? EXAMPLE.mod);
  const { message, nearest } =
    readingsOf(value).length === 1 ? { message: "One number must follow mod.", nearest: value } : mend(value);
  return { message, suggestions: readingsOf(withModulus(nearest, modulus)).slice(0, MOST_SUGGESTIONS).map(textOf) };
}

/** @param {string} value without a modulus */
function mend(value) {
  const named = nearestName(value);
  const closed = value.includes("(") && !value.includes(")") ? `${value})` : value;
  if (readingsOf(closed).length > 0) {
    return { message: closed === value ? "Its commas are ambiguous." : "A bracket is not closed.", nearest: closed };
  }
  const respelt = named ? closed.replace(named.phrase, named.fn.name === "binomial" ? "choose" : named.fn.name) : "";
  if (readingsOf(respelt).length > 0) {
    return { message: `“${named?.phrase}” is not a function’s name.`, nearest: respelt };
  }
  const numbers = value.match(NUMBER) ?? [];
  const fn = named?.fn ?? guess(value, numbers.length);
  const [n = EXAMPLE.n, k = EXAMPLE.k] = numbers;
  const args = argumentsFor(fn, { n, k, parts: numbers.length > 0 ? numbers : EXAMPLE.parts });
  const takes = fn.hasList ? "a list of numbers" : fn.hasK ? "two numbers" : "one number";
  const nearest = textOf({ fn, args });
  if (named && numbers.length !== args.length) {
    return { message: `${titleOf(fn)} takes ${takes}.`, nearest };
  }
  const isArithmetic = /[!#)] ?[-+*/×÷^]/.test(value);
  return { message: isArithmetic ? "The box takes one function, and no arithmetic." : "That cannot be read.", nearest };
}

/**
 * The function whose sign comes first in the text, and of those the longest.
 *
 * @param {string} value
 * @param {number} numberCount
 */
function guess(value, numberCount) {
  const sign = /^!|!!?|[#≀]/.exec(value);
  if (!sign) {
    return functionNamed(numberCount === 2 ? "binomial" : "factorial");
  }
  const notation = sign.index === 0 ? `${sign[0]}{n}` : `{n}${sign[0]}`;
  return FUNCTIONS.find((fn) => fn.notation === notation) ?? FUNCTIONS[0];
}
