// The service's public API. Integers that can pass 2^53 are bigints.

import { arrival, orRefusal, Problem, ranged, request, send } from "./http.js";

/** @import { MathFunction } from "./functions.js" */

/** @typedef {{ fn: MathFunction, args: (bigint | string)[] }} Expression its arguments are n, n and k, or the parts */

/** @typedef {{ fn: MathFunction, args: bigint[], modulus: bigint, value: bigint }} Remainder */

/**
 * The facts are of the decimal value, without its sign.
 *
 * @typedef {object} Summary
 * @property {MathFunction} fn
 * @property {bigint[]} args
 * @property {bigint} n for a list, the sum of its parts
 * @property {boolean} isNegative
 * @property {bigint} digitCount
 * @property {bigint} trailingZeros
 * @property {string} leadingDigits
 * @property {string} lastNonZeroDigits
 */

/**
 * A value that the service can write out, with its digits and trailing zeros counted in the base.
 *
 * @typedef {Summary & { base: number, length: number, zeros: number }} Written
 */

/** @typedef {{ prime: number, exponent: number }} Factor */

/** A value of up to this many digits is shown whole, as a number. */
const SHORT_DIGITS = 100;

const AS_JSON = { Accept: "application/json" };

/**
 * Relative, as the service may live under any path.
 *
 * @param {Expression} expression
 */
export function pathOf({ fn, args }) {
  return `${fn.name}/${args.map((argument) => pathSegment(String(argument))).join(fn.hasList ? "," : "/")}`;
}

/**
 * @param {Expression & { base: number }} value
 * @param {...string} parameters
 */
export function digitsPath(value, ...parameters) {
  const query = [...(value.base === 10 ? [] : [`base=${value.base}`]), ...parameters].join("&");
  return pathOf(value) + (query && `?${query}`);
}

/**
 * @param {Expression} expression with its arguments in any spelling
 * @param {AbortSignal} signal
 * @returns {Promise<Summary>}
 */
export async function fetchSummary(expression, signal) {
  const { body } = await request(`${pathOf(expression)}/summary`, { signal });
  const fields = JSON.parse(body);
  return {
    fn: expression.fn,
    n: BigInt(fields.n),
    args: argumentsIn(fields),
    isNegative: fields.negative === true,
    digitCount: BigInt(fields.digitCount),
    trailingZeros: BigInt(fields.trailingZeros),
    leadingDigits: fields.leadingDigits,
    lastNonZeroDigits: fields.lastNonZeroDigits,
  };
}

/**
 * The number as the service reads it, so that the page needs no reader of its own. P(n, 0) is 1 for every n.
 *
 * @param {string} typed
 * @param {AbortSignal} signal
 */
export async function fetchNumber(typed, signal) {
  const { body } = await request(`permutations/${pathSegment(typed)}/0/summary`, { signal });
  return BigInt(JSON.parse(body).n);
}

/**
 * The value with its length, or why the service would never write it out.
 *
 * @param {Summary} summary
 * @param {number} base
 * @param {AbortSignal} signal
 * @returns {Promise<Written | Problem>}
 */
export async function fetchWritten(summary, base, signal) {
  const path = digitsPath({ ...summary, base });
  const head = await orRefusal(request(path, { method: "HEAD", cache: "no-store", signal }));
  // An answer to HEAD has no body, and so no detail.
  const answer = head instanceof Problem ? await orRefusal(request(path, ranged("0-0", signal))) : head;
  if (answer instanceof Problem) {
    return answer;
  }
  const length = Number(answer.headers.get("Digit-Count"));
  return { ...summary, base, length, zeros: await fetchZeros(summary, base, signal) };
}

/**
 * The trailing zeros in a base, or 0 if the service cannot count them.
 *
 * @param {Summary} summary
 * @param {number} base
 * @param {AbortSignal} signal
 */
async function fetchZeros(summary, base, signal) {
  if (base === 10) {
    return Number(summary.trailingZeros);
  }
  if (!hasFactors(summary)) {
    return 0;
  }
  const answer = await orRefusal(request(`${pathOf(summary)}/exponent/${base}`, { signal }));
  return answer instanceof Problem ? 0 : Number(answer.body);
}

/**
 * Whether the routes of factors and exponents take this value.
 *
 * @param {Summary} summary
 */
export function hasFactors({ fn, leadingDigits }) {
  return fn.isProduct && leadingDigits !== "0";
}

/**
 * The value itself, if it is short.
 *
 * @param {Summary} summary
 * @param {AbortSignal} signal
 */
export async function fetchExact(summary, signal) {
  if (summary.digitCount <= summary.leadingDigits.length) {
    return BigInt(summary.leadingDigits) * (summary.isNegative ? -1n : 1n);
  }
  if (summary.digitCount > SHORT_DIGITS) {
    return undefined;
  }
  const answer = await orRefusal(request(pathOf(summary), { signal }));
  return answer instanceof Problem ? undefined : BigInt(answer.body);
}

/**
 * Where a digit is in the value's text, counted from 0. A minus sign takes the first byte.
 *
 * @param {Summary} value
 * @param {number} position from 1
 */
export function byteOf({ isNegative }, position) {
  return isNegative ? position : position - 1;
}

/**
 * @param {Written} value
 * @param {number} first from 1
 * @param {number} last inclusive
 * @param {AbortSignal} signal
 */
export async function fetchDigits(value, first, last, signal) {
  return (await request(digitsPath(value), ranged(`${byteOf(value, first)}-${byteOf(value, last)}`, signal))).body;
}

/**
 * The digits from a position to the end, piece by piece as they arrive.
 *
 * @param {Written} value
 * @param {number} first from 1
 * @param {AbortSignal} signal
 */
export async function* streamDigits(value, first, signal) {
  let missing = value.length - first + 1;
  if (missing <= 0) {
    return;
  }
  const range = `${byteOf(value, first)}-${byteOf(value, value.length)}`;
  const response = await send(digitsPath(value), ranged(range, signal));
  const reader = response.body?.pipeThrough(new TextDecoderStream()).getReader();
  while (missing > 0) {
    const piece = reader && (await arrival(reader.read(), signal)).value;
    if (piece === undefined) {
      throw new Problem("The digits stopped before their end. Try again.");
    }
    missing -= piece.length;
    yield piece;
  }
}

/**
 * @param {Expression} expression
 * @param {AbortSignal} signal
 * @returns {Promise<Factor[]>} the primes, without a negative value's −1
 */
export async function fetchFactors(expression, signal) {
  const { body } = await request(`${pathOf(expression)}/factors`, { headers: AS_JSON, signal });
  return JSON.parse(body).factors.filter((/** @type {Factor} */ { prime }) => prime > 0);
}

/**
 * @param {Expression} expression
 * @param {string} typed the modulus in any spelling
 * @param {AbortSignal} signal
 * @returns {Promise<Remainder>}
 */
export async function fetchRemainder(expression, typed, signal) {
  const { body } = await request(`${pathOf(expression)}/mod/${pathSegment(typed)}`, { headers: AS_JSON, signal });
  const fields = JSON.parse(body);
  return { fn: expression.fn, args: argumentsIn(fields), modulus: BigInt(fields.modulus), value: BigInt(fields.value) };
}

/**
 * Runs an algorithm, and downloads only the first digit.
 *
 * @param {Summary} value
 * @param {string} algorithm
 * @param {AbortSignal} signal
 * @returns {Promise<number>} the milliseconds that the server took
 */
export async function fetchTiming(value, algorithm, signal) {
  const { headers } = await request(`${pathOf(value)}?algorithm=${algorithm}`, ranged("0-0", signal));
  const timing = /compute;dur=([\d.]+)/.exec(headers.get("Server-Timing") ?? "");
  if (!timing) {
    throw new Problem("The answer has no Server-Timing.");
  }
  return Number(timing[1]);
}

/** @param {{ n: string, k?: string | string[] }} fields */
function argumentsIn({ n, k }) {
  return (Array.isArray(k) ? k : k === undefined ? [n] : [n, k]).map(BigInt);
}

/** @param {string} typed */
function pathSegment(typed) {
  const text = typed.trim().replace(/(.)\/$/, "$1");
  // A browser resolves the segments "." and "..", even encoded. A space, which the service ignores, prevents that.
  return encodeURIComponent(/^\.{0,2}$/.test(text) ? `${text} ` : text);
}
