// The functions, from the service's own table.

// @ts-expect-error The service makes this module.
import served from "./table.js";

/**
 * @typedef {object} MathFunction
 * @property {string} name as in the routes
 * @property {string} notation such as `C({n}, {k})`
 * @property {string} formula
 * @property {boolean} hasK whether it takes n and k
 * @property {boolean} hasList whether its only argument is a list of parts
 * @property {boolean} hasAlgorithms
 */

/** @typedef {{ fn: MathFunction, args: string[] }} Call one function, of n, of n and k, or of its parts */

/** @type {MathFunction[]} */
export const FUNCTIONS = served;

/** @param {string} name */
export function functionNamed(name) {
  return FUNCTIONS.find((each) => each.name === name.toLowerCase());
}

/**
 * Those of the arguments that the function takes.
 *
 * @param {MathFunction} fn
 * @param {{ n: string, k: string, parts: string[] }} given
 */
export function argumentsFor(fn, { n, k, parts }) {
  if (fn.hasList) {
    return parts;
  }
  return fn.hasK ? [n, k] : [n];
}

/**
 * A call as the service writes it, such as 52!, (10^6)! or C(52, 5).
 *
 * @param {Call} call
 */
export function textOf({ fn, args }) {
  if (/^!?\{n\}[!#]*$/.test(fn.notation)) {
    return fn.notation.replace("{n}", () => operand(args[0]));
  }
  return `${/^\w+(?=\()/.exec(fn.notation)?.[0] ?? fn.name}(${args.join(", ")})`;
}

/**
 * A number as it may stand beside a sign.
 *
 * @param {string} number
 */
export function operand(number) {
  return /^(?:[\d.]+(?:e\d+)?|n)$/.test(number) ? number : `(${number})`;
}

/**
 * Recognises a formula that is one function of whole numbers, or its remainder. The page has more to say of those.
 *
 * @param {string} formula as the service writes it
 * @returns {Call & { dividend?: string } | undefined} the dividend is the text before a mod
 */
export function callIn(formula) {
  const [value, modulus] = formula.split(" mod ");
  const text = value.replace(/^([\de]+)(!{3,})$/, (_, n, marks) => `multifactorial(${n}, ${marks.length})`);
  const args = text.match(/-?\d+(?:[e^]\d+(?:[+-]\d+)?)?/g) ?? [""];
  const fn = FUNCTIONS.find((each) => textOf({ fn: each, args }) === text);
  return fn && { fn, args, dividend: modulus && value };
}
