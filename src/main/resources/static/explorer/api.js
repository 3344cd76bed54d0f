// The service's public API. Integers that can pass 2^53 are bigints. A q is a formula in any spelling.

import { callIn } from "./functions.js";
import { orRefusal, Problem, ranged, request, requestJson, stream } from "./http.js";
import { longListIn } from "./long-list.js";
import { writeQuery } from "./query-string.js";

/** @typedef {{ formula: string, mathml: string, alternatives: string[] }} Reading how the service read a q */

/** @typedef {Reading & { q: string, value: string, exact: boolean }} Rounded */

/**
 * A whole number. The facts are of its decimal digits, without its sign.
 *
 * @typedef {object} Facts
 * @property {string} q
 * @property {boolean} isNegative
 * @property {bigint} digitCount
 * @property {bigint} trailingZeros
 * @property {string} leadingDigits
 * @property {string} lastNonZeroDigits
 * @property {bigint} [whole] the number itself, if it is short
 */

/** @typedef {Reading & Facts} Summary */

/**
 * A value that the service can write out, with its digits and trailing zeros counted in the base.
 *
 * @typedef {Summary & { base: number, length: number, zeros: number }} Written
 */

/**
 * What there is of a value besides its rounded digits.
 *
 * @typedef {{ kind: "real" }
 *   | { kind: "fraction", numerator: bigint, denominator: bigint }
 *   | { kind: "long", bytes: number }
 *   | { kind: "unknown", reason: string }} Exact
 */

/** @typedef {{ prime: bigint, exponent: bigint }} Factor */

/** @typedef {Record<string, string | number | undefined>} Parameters */

/** A value of up to this many digits is shown whole, as a number. */
const SHORT_DIGITS = 100;

/** A fraction of more characters is offered as a file. */
const SHORT_FRACTION = 2000;

/** The most of a list that is downloaded. The factors of 1,000,000! take 700 kB. */
const LIST_BYTES = 1_000_000;

/**
 * Relative, as the service may live under any path.
 *
 * @param {string} q
 * @param {string} ending such as /summary, or none
 * @param {Parameters} parameters
 */
export function pathOf(q, ending = "", parameters = {}) {
  const route = longListIn(q)?.route;
  return (route ?? "formula") + ending + writeQuery({ q: route ? undefined : q, ...parameters });
}

/** @param {{ q: string, base: number }} value */
function digitsPath({ q, base }) {
  return pathOf(q, "", { base: base === 10 ? undefined : base });
}

/**
 * A function's own route gives the file a name that says what it holds, such as factorial-1000.txt.
 *
 * @param {Written} value
 */
export function downloadPath({ q, formula, base }) {
  const call = callIn(formula);
  const parameters = { base: base === 10 ? undefined : base, download: "true" };
  if (!call) {
    return pathOf(q, "", parameters);
  }
  return `${call.fn.name}/${call.args.map(encodeURIComponent).join(call.fn.hasList ? "," : "/")}${writeQuery(parameters)}`;
}

/**
 * Any formula has this answer, however long its value is. A remainder is never rounded.
 *
 * @param {string} q
 * @param {number} digits
 * @param {AbortSignal} signal
 * @returns {Promise<Rounded>}
 */
export async function fetchRounded(q, digits, signal) {
  return { ...longListIn(q)?.reading, ...(await requestJson(pathOf(q, "", { digits }), signal)), q };
}

/**
 * @param {string} q
 * @param {AbortSignal} signal
 * @returns {Promise<Summary>}
 */
export async function fetchSummary(q, signal) {
  const fields = await requestJson(pathOf(q, "/summary"), signal);
  const digitCount = BigInt(fields.digitCount);
  const isNegative = fields.negative === true;
  let whole;
  if (digitCount <= fields.leadingDigits.length) {
    whole = BigInt(fields.leadingDigits) * (isNegative ? -1n : 1n);
  } else if (digitCount <= SHORT_DIGITS) {
    const answer = await orRefusal(request(pathOf(q), { signal }));
    whole = answer instanceof Problem ? undefined : BigInt(answer.body);
  }
  return {
    ...longListIn(q)?.reading,
    ...fields,
    q,
    isNegative,
    digitCount,
    trailingZeros: BigInt(fields.trailingZeros),
    whole,
  };
}

/**
 * @param {string} q whose value is not known to be whole
 * @param {AbortSignal} signal
 * @returns {Promise<Exact>}
 */
export async function fetchExact(q, signal) {
  const headers = await fetchHeaders(pathOf(q), signal);
  if (headers instanceof Problem) {
    return { kind: "unknown", reason: headers.message };
  }
  const bytes = Number(headers.get("Content-Length"));
  if (bytes > SHORT_FRACTION) {
    return { kind: "long", bytes };
  }
  const { numerator, denominator } = await requestJson(pathOf(q), signal);
  return numerator === undefined
    ? { kind: "real" }
    : { kind: "fraction", numerator: BigInt(numerator), denominator: BigInt(denominator) };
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
  const headers = await fetchHeaders(digitsPath({ ...summary, base }), signal);
  if (headers instanceof Problem) {
    return headers;
  }
  const zeros = base === 10 ? summary.trailingZeros : await orRefusal(fetchExponent(summary.q, base, signal));
  const length = Number(headers.get("Digit-Count"));
  return { ...summary, base, length, zeros: zeros instanceof Problem ? 0 : Number(zeros) };
}

/**
 * @param {string} path
 * @param {AbortSignal} signal
 */
async function fetchHeaders(path, signal) {
  const head = await orRefusal(request(path, { method: "HEAD", cache: "no-store", signal }));
  // An answer to HEAD has no body, and so no detail.
  const answer = head instanceof Problem ? await orRefusal(request(path, ranged("0-0", signal))) : head;
  return answer instanceof Problem ? answer : answer.headers;
}

/**
 * @param {string} q
 * @param {bigint | number} divisor
 * @param {AbortSignal} signal
 */
export async function fetchExponent(q, divisor, signal) {
  return BigInt((await request(pathOf(q, `/exponent/${divisor}`), { signal })).body);
}

/**
 * The whole number that a function's route takes this text for, if any. P(n, 0) is 1 for every n.
 *
 * @param {string} typed
 * @param {AbortSignal} signal
 */
export async function fetchNumber(typed, signal) {
  const text = typed.trim().replace(/\/$/, "");
  if (/^\d+$/.test(text)) {
    return BigInt(text);
  }
  // Anything else could be taken for a part of the path.
  if (!/\p{Nd}/u.test(text) || /[/\\;\p{Cs}]/u.test(text)) {
    return undefined;
  }
  const answer = await orRefusal(requestJson(`permutations/${encodeURIComponent(text)}/0/summary`, signal));
  return answer instanceof Problem ? undefined : BigInt(answer.n);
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
  for await (const piece of stream(digitsPath(value), ranged(range, signal))) {
    missing -= piece.length;
    yield piece;
  }
  if (missing > 0) {
    throw new Problem("The digits stopped before their end.");
  }
}

/**
 * @param {string} q
 * @param {AbortSignal} signal
 * @returns {Promise<{ factors: Factor[], isAll: boolean }>} the smallest primes, without a negative value's −1
 */
export async function fetchFactors(q, signal) {
  const { lines, isAll } = await fetchLines(pathOf(q, "/factors"), signal);
  const factors = lines.map((line) => line.split("^").map(BigInt)).map(([prime, exponent]) => ({ prime, exponent }));
  return { factors: factors.filter(({ prime }) => prime > 0n), isAll };
}

/**
 * The first rows of a table, each a value of the letter and one of the formula.
 *
 * @param {string} q
 * @param {Parameters} parameters
 * @param {AbortSignal} signal
 */
export async function fetchRows(q, parameters, signal) {
  const { lines, isAll } = await fetchLines(pathOf(q, "", { ...parameters, format: "csv" }), signal);
  return { rows: lines.slice(1).map((line) => line.split(",")), isAll };
}

/**
 * @param {string} path
 * @param {AbortSignal} signal
 */
async function fetchLines(path, signal) {
  let text = "";
  for await (const piece of stream(path, { signal })) {
    text += piece;
    if (text.length > LIST_BYTES) {
      break;
    }
  }
  return { lines: text.slice(0, LIST_BYTES).split(/\r?\n/).slice(0, -1), isAll: text.length <= LIST_BYTES };
}

/**
 * Runs an algorithm, and downloads only the first digit.
 *
 * @param {string} n
 * @param {string} algorithm
 * @param {AbortSignal} signal
 * @returns {Promise<number>} the milliseconds of computing, without those in the queue
 */
export async function fetchTiming(n, algorithm, signal) {
  const { headers } = await request(`factorial/${encodeURIComponent(n)}?algorithm=${algorithm}`, ranged("0-0", signal));
  const timing = /\bwork;dur=([\d.]+)/.exec(headers.get("Server-Timing") ?? "");
  if (!timing) {
    throw new Problem("The answer does not say how long it took.");
  }
  return Number(timing[1]);
}
