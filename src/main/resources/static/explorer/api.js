// The service's public API. Integers that can pass 2^53 are bigints.

/** @typedef {"factorial" | "swing"} Formula */

/**
 * @typedef {object} Summary
 * @property {Formula} formula
 * @property {bigint} n
 * @property {bigint} digitCount
 * @property {bigint} trailingZeros
 * @property {string} leadingDigits
 * @property {string} lastNonZeroDigits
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

/** @param {{ formula: Formula, n: bigint }} value */
export function valuePath({ formula, n }) {
  return `/${formula}/${n}`;
}

/**
 * @param {Formula} formula
 * @param {string} typed n in any spelling
 * @param {AbortSignal} signal
 * @returns {Promise<Summary>}
 */
export async function fetchSummary(formula, typed, signal) {
  const { body } = await request(`/${formula}/${pathSegment(typed)}/summary`, { signal });
  const fields = JSON.parse(body);
  return {
    formula,
    n: BigInt(fields.n),
    digitCount: BigInt(fields.digitCount),
    trailingZeros: BigInt(fields.trailingZeros),
    leadingDigits: fields.leadingDigits,
    lastNonZeroDigits: fields.lastNonZeroDigits,
  };
}

/**
 * Why the service would never compute this value, if so. Asking computes nothing.
 *
 * @param {Summary} value
 * @param {AbortSignal} signal
 * @returns {Promise<Problem | undefined>}
 */
export async function fetchRefusal(value, signal) {
  if (!(await refusalOf(request(valuePath(value), { method: "HEAD", cache: "no-store", signal })))) {
    return undefined;
  }
  // An answer to HEAD has no body, and so no detail.
  return refusalOf(requestRange(valuePath(value), 1, 1, signal));
}

/**
 * @param {Summary} value
 * @param {number} first from 1
 * @param {number} last inclusive
 * @param {AbortSignal} signal
 */
export async function fetchDigits(value, first, last, signal) {
  return (await requestRange(valuePath(value), first, last, signal)).body;
}

/**
 * @param {Formula} formula
 * @param {bigint} n
 * @param {AbortSignal} signal
 * @returns {Promise<Factor[]>}
 */
export async function fetchFactors(formula, n, signal) {
  const headers = { Accept: "application/json" };
  const { body } = await request(`${valuePath({ formula, n })}/factors`, { headers, signal });
  return JSON.parse(body).factors;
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
  const { headers } = await requestRange(`${valuePath(value)}?algorithm=${algorithm}`, 1, 1, signal);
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
  return encodeURIComponent(/^\.\.?$/.test(text) ? `${text} ` : text);
}

/** @param {Promise<unknown>} answer */
async function refusalOf(answer) {
  try {
    await answer;
    return undefined;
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
  const { detail, limit } = isProblem ? JSON.parse(body) : {};
  throw new Problem(
    detail ?? `The service answered with status ${response.status}. Try again.`,
    response.status,
    limit,
  );
}
