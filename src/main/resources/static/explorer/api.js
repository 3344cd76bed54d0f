// The service's public API. Integers that can pass 2^53 are bigints.

import { grouped } from "./format.js";

/** @import { MathFunction } from "./functions.js" */

/** @typedef {{ fn: MathFunction, n: bigint | string, k?: bigint | string }} Expression */

/**
 * The facts are of the decimal value.
 *
 * @typedef {object} Summary
 * @property {MathFunction} fn
 * @property {bigint} n
 * @property {bigint} [k]
 * @property {bigint} digitCount
 * @property {bigint} trailingZeros
 * @property {string} leadingDigits
 * @property {string} lastNonZeroDigits
 */

/**
 * A value that the service can write out, and its number of digits in the base.
 *
 * @typedef {Summary & { base: number, length: number }} Written
 */

/** @typedef {{ prime: number, exponent: number }} Factor */

/** A request that failed. The message is fit to show. */
export class Problem extends Error {
  /**
   * @param {string} detail
   * @param {number} [status]
   * @param {string} [limit] the largest n that would be accepted
   */
  constructor(detail, status, limit) {
    super(detail);
    this.status = status;
    this.limit = limit === undefined ? undefined : BigInt(limit);
  }
}

const UNPROCESSABLE = 422;
const AS_JSON = { Accept: "application/json" };

/**
 * Relative, as the service may live under any path.
 *
 * @param {Expression} expression
 */
export function pathOf({ fn, n, k }) {
  return [fn.name, ...(fn.hasK ? [n, k] : [n]).map((argument) => pathSegment(String(argument)))].join("/");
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
    k: fields.k === undefined ? undefined : BigInt(fields.k),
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
  const answer = head instanceof Problem ? await orRefusal(requestRange(path, 1, 1, signal)) : head;
  return answer instanceof Problem ? answer : { ...summary, base, length: Number(answer.headers.get("Digit-Count")) };
}

/**
 * @param {Written} value
 * @param {number} first from 1
 * @param {number} last inclusive
 * @param {AbortSignal} signal
 */
export async function fetchDigits(value, first, last, signal) {
  return (await requestRange(digitsPath(value), first, last, signal)).body;
}

/**
 * @param {Expression} expression
 * @param {AbortSignal} signal
 * @returns {Promise<Factor[]>}
 */
export async function fetchFactors(expression, signal) {
  const { body } = await request(`${pathOf(expression)}/factors`, { headers: AS_JSON, signal });
  return JSON.parse(body).factors;
}

/**
 * @param {Expression} expression
 * @param {string} typed the modulus in any spelling
 * @param {AbortSignal} signal
 */
export async function fetchRemainder(expression, typed, signal) {
  const { body } = await request(`${pathOf(expression)}/mod/${pathSegment(typed)}`, { headers: AS_JSON, signal });
  const { modulus, value } = JSON.parse(body);
  return { modulus: BigInt(modulus), remainder: BigInt(value) };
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
  const { headers } = await requestRange(`${pathOf(value)}?algorithm=${algorithm}`, 1, 1, signal);
  const timing = /compute;dur=([\d.]+)/.exec(headers.get("Server-Timing") ?? "");
  if (!timing) {
    throw new Problem("The answer has no Server-Timing.");
  }
  return Number(timing[1]);
}

/** @param {string} typed */
function pathSegment(typed) {
  const text = typed.trim().replace(/(.)\/$/, "$1");
  // A browser resolves the segments "." and "..", even encoded. A space, which the service ignores, prevents that.
  return encodeURIComponent(/^\.{0,2}$/.test(text) ? `${text} ` : text);
}

/**
 * @template T
 * @param {Promise<T>} answer
 */
async function orRefusal(answer) {
  try {
    return await answer;
  } catch (failure) {
    if (failure instanceof Problem && failure.status === UNPROCESSABLE) {
      return failure;
    }
    throw failure;
  }
}

/**
 * @param {string} path
 * @param {number} first
 * @param {number} last
 * @param {AbortSignal} signal
 */
function requestRange(path, first, last, signal) {
  // The browser's cache would queue this behind a running download of the same value.
  return request(path, { headers: { Range: `bytes=${first - 1}-${last - 1}` }, cache: "no-store", signal });
}

/**
 * Never returns once the signal is aborted, so a late answer cannot overwrite a newer one.
 *
 * @param {string} path
 * @param {RequestInit & { signal: AbortSignal }} options
 */
async function request(path, options) {
  let response, body;
  try {
    response = await fetch(path, options);
    body = await response.text();
  } catch {
    options.signal.throwIfAborted();
    throw new Problem("The service cannot be reached. Check the connection, and try again.");
  }
  options.signal.throwIfAborted();
  if (response.ok) {
    return { headers: response.headers, body };
  }
  const isProblem = body !== "" && response.headers.get("Content-Type")?.startsWith("application/problem+json");
  const problem = isProblem ? JSON.parse(body) : {};
  throw new Problem(
    forVisitors(problem) ?? `The service answered with status ${response.status}. Try again.`,
    response.status,
    problem.limit,
  );
}

/**
 * Some details tell an operator which setting to change, which is of no use here.
 *
 * @param {{ type?: string, detail?: string, limit?: string }} problem
 */
function forVisitors({ type, detail, limit }) {
  if (type === "/problems/not-enough-memory") {
    return "This copy of the service has too little memory for that.";
  }
  if (type === "/problems/deadline-exceeded") {
    return "That took too long. Try something smaller, or try again later.";
  }
  if (type === "/problems/busy") {
    return "The service is busy. Try again in a moment.";
  }
  if (limit !== undefined && detail?.includes("factorial.max-n")) {
    const most = grouped(BigInt(limit));
    const unit = /^The number of (\w+)/.exec(detail)?.[1];
    return unit ? `This service writes out values of up to ${most} ${unit}.` : `For this, n can be at most ${most}.`;
  }
  return detail;
}
