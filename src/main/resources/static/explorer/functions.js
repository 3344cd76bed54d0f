// The functions, from the service's own table.

// @ts-expect-error The service makes this module.
import served from "./table.js";

/**
 * @typedef {object} MathFunction
 * @property {string} name as in the routes
 * @property {string} notation such as `C({n}, {k})`
 * @property {string} formula
 * @property {boolean} hasK
 * @property {boolean} hasAlgorithms
 */

/** @type {{ maxN: number, functions: MathFunction[] }} */
const table = served;

export const FUNCTIONS = table.functions;

/** The largest n whose factors the service lists. */
export const MAX_N = BigInt(table.maxN);

/**
 * The first function stands in for one that does not exist.
 *
 * @param {string | null} name
 */
export function functionNamed(name) {
  return FUNCTIONS.find((each) => each.name === name?.toLowerCase()) ?? FUNCTIONS[0];
}

/** @param {MathFunction} fn */
export function titleOf({ name }) {
  return name[0].toUpperCase() + name.slice(1).replaceAll("-", " ");
}

/**
 * Takes a function's sign off a number, as in 52!, 7!! or 30#. More than two ! make a multifactorial.
 *
 * @param {string} typed
 * @returns {{ n: string, fn?: MathFunction, k?: string }}
 */
export function withoutSign(typed) {
  const text = typed.trimEnd();
  const [, n, marks] = /^(.*[^!])(!{3,})$/s.exec(text) ?? [];
  if (marks) {
    return { n, fn: functionNamed("multifactorial"), k: String(marks.length) };
  }
  const signed = FUNCTIONS.map((fn) => ({ fn, sign: /^\{n\}([^{]+)$/.exec(fn.notation)?.[1] ?? "" }))
    .filter(({ sign }) => sign !== "" && text.endsWith(sign) && text !== sign)
    .sort((one, other) => other.sign.length - one.sign.length);
  return signed.length === 0 ? { n: typed } : { n: text.slice(0, -signed[0].sign.length), fn: signed[0].fn };
}
