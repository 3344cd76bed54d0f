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
 * @property {boolean} isProduct whether the service knows its prime factors
 * @property {boolean} hasAlgorithms
 * @property {number} maxN the largest n whose factors the service lists
 */

/** @typedef {Omit<MathFunction, "hasK" | "hasList"> & { arguments: { isList: boolean }[] }} Row */

/** @type {{ functions: Row[] }} */
const table = served;

/** @type {MathFunction[]} */
export const FUNCTIONS = table.functions.map((row) => ({
  ...row,
  hasK: row.arguments.length === 2,
  hasList: row.arguments[0].isList,
}));

/** What stands in for an argument that has not been given. */
export const EXAMPLE = { n: "20", k: "2", parts: ["1", "4", "4", "2"], mod: "1e9+7" };

/**
 * The first function stands in for one that does not exist.
 *
 * @param {string | undefined} name
 */
export function functionNamed(name) {
  return FUNCTIONS.find((each) => each.name === name?.toLowerCase()) ?? FUNCTIONS[0];
}

/** @param {MathFunction} fn */
export function titleOf({ name }) {
  return name[0].toUpperCase() + name.slice(1).replaceAll("-", " ");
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
 * The function's notation in pieces, with the arguments in their places.
 *
 * @template Argument, Piece
 * @param {MathFunction} fn
 * @param {Argument[]} args
 * @param {(argument: Argument, isBesideSign: boolean) => Piece[]} write beside a sign, it may need brackets
 * @returns {(Piece | string)[]}
 */
export function fillNotation({ notation, hasList }, args, write) {
  return notation.split(/(\{[nk]\})/).flatMap((part) => {
    if (!part.startsWith("{")) {
      return [part];
    }
    if (hasList) {
      return args.flatMap((each, index) => [index === 0 ? "" : ", ", ...write(each, false)]);
    }
    return write(args[part === "{n}" ? 0 : 1], notation.startsWith(part) || notation.endsWith(part));
  });
}
