// Requests to the service, and their failures in words that a visitor can use.

import { grouped } from "./format.js";

/** @typedef {RequestInit & { signal: AbortSignal }} Options */

const UNPROCESSABLE = 422;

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

/**
 * @template T
 * @param {Promise<T>} answer
 */
export async function orRefusal(answer) {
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
 * @param {string} bytes such as 0-499
 * @param {AbortSignal} signal
 * @returns {Options}
 */
export function ranged(bytes, signal) {
  // The browser's cache would queue this behind a running download of the same value.
  return { headers: { Range: `bytes=${bytes}` }, cache: "no-store", signal };
}

/**
 * @param {string} path
 * @param {Options} options
 */
export async function request(path, options) {
  const response = await send(path, options);
  return { headers: response.headers, body: await arrival(response.text(), options.signal) };
}

/**
 * A successful answer, with its body still unread.
 *
 * @param {string} path
 * @param {Options} options
 */
export async function send(path, options) {
  const response = await arrival(fetch(path, options), options.signal);
  if (response.ok) {
    return response;
  }
  const body = await arrival(response.text(), options.signal);
  const isProblem = body !== "" && response.headers.get("Content-Type")?.startsWith("application/problem+json");
  const problem = isProblem ? JSON.parse(body) : {};
  throw new Problem(
    forVisitors(problem) ?? `The service answered with status ${response.status}. Try again.`,
    response.status,
    problem.limit,
  );
}

/**
 * Waits for the network. Never returns once the signal is aborted, so a late answer cannot overwrite a newer one.
 *
 * @template T
 * @param {Promise<T>} pending
 * @param {AbortSignal} signal
 */
export async function arrival(pending, signal) {
  try {
    return await pending;
  } catch {
    throw new Problem("The service cannot be reached. Check the connection, and try again.");
  } finally {
    signal.throwIfAborted();
  }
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
