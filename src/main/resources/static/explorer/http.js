// Requests to the service, and their failures in words that a visitor can use.

/** @import { Reading } from "./api.js" */

/** @typedef {RequestInit & { signal: AbortSignal }} Options */

/**
 * What the service says of a problem.
 *
 * @typedef {object} Members
 * @property {number} [status]
 * @property {string} [type]
 * @property {string} [detail]
 * @property {string} [limit] the largest n that would be accepted
 * @property {number} [position] where a formula's fault is, in characters from 1
 * @property {string[]} [suggestions]
 * @property {string[]} [variables] the letters that have no value
 */

/** A request that failed. The message is fit to show. */
export class Problem extends Error {
  /**
   * @param {string} message
   * @param {Members & Partial<Reading>} members
   */
  constructor(message, members = {}) {
    super(message);
    const { status, formula, mathml, alternatives = [] } = members;
    this.members = members;
    /** Whether the same request would fail again. */
    this.isRefusal = status === 400 || status === 422;
    this.reading = formula && mathml ? { formula, mathml, alternatives } : undefined;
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
    if (failure instanceof Problem && failure.isRefusal) {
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
 * @param {string} path
 * @param {AbortSignal} signal
 */
export async function requestJson(path, signal) {
  return JSON.parse((await request(path, { headers: { Accept: "application/json" }, signal })).body);
}

/**
 * The answer's text, piece by piece as it arrives. To stop reading closes the connection.
 *
 * @param {string} path
 * @param {Options} options
 */
export async function* stream(path, options) {
  const reader = (await send(path, options)).body?.pipeThrough(new TextDecoderStream()).getReader();
  try {
    while (reader) {
      const { done, value } = await arrival(reader.read(), options.signal);
      if (done) {
        return;
      }
      yield value;
    }
  } finally {
    // A broken stream cannot be cancelled, and need not be.
    reader?.cancel().catch(() => {});
  }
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
  const members = { ...(isProblem ? JSON.parse(body) : {}), status: response.status };
  throw new Problem(forVisitors(members) ?? `The service answered with status ${response.status}.`, members);
}

/**
 * Waits for the network. Never returns once the signal is aborted, so a late answer cannot overwrite a newer one.
 *
 * @template T
 * @param {Promise<T>} pending
 * @param {AbortSignal} signal
 */
async function arrival(pending, signal) {
  try {
    return await pending;
  } catch {
    throw new Problem("The service cannot be reached. Check the connection.");
  } finally {
    signal.throwIfAborted();
  }
}

/**
 * Some details tell an operator which setting to change, or a program what to ask for, which is of no use here.
 *
 * @param {Members} problem
 */
function forVisitors({ status, type, detail }) {
  if (type === "/problems/not-enough-memory") {
    return "This copy of the service has too little memory for that.";
  }
  if (type === "/problems/deadline-exceeded") {
    return "That took too long. Try something smaller, or try again later.";
  }
  if (status === 503) {
    return "The service is busy. Try again in a moment.";
  }
  return detail
    ?.replace(/ (?:With digits=|Ask for \/).*|, the setting factorial\.max-n/, "")
    .replace("the factorial of factorial.max-n", "this service writes out")
    .replace("factorial.deadline", "this service");
}
