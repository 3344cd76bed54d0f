// Turns a link with ?q=, or with ?function= and ?n=, into the formula that has its answer. Such a link names one
// function, and a sign in it applies to the entire number beside it: there 10^6! is (10^6)!, and so is 10^6.

import { fetchNumber } from "./api.js";
import { argumentsFor, functionNamed, operand, textOf } from "./functions.js";

const MODULUS = /^(.*?)(?:(?<![a-z])mod(?:ulo)?(?![a-z])|%)(.*)$/i;
const NAME = "[a-z]+(?:[ _-][a-z]+)*";

/** Spellings that mean in a formula what they mean in a route. Any other is replaced by its digits. */
const PLAIN_NUMBER = /^-?\d+(?:[e^]\d+(?:[+-]\d+)?)?$/;

/**
 * Each way to write a function. A group called name is left for the service to read.
 *
 * @type {[RegExp, (numbers: string[], groups: Record<string, string>) => string][]}
 */
const FORMS = [
  [/^(?<n>[^!#≀]+)(?<marks>!*|[#≀])$/, ([n], { marks }) => operand(n) + (marks || "!")],
  [/^!(?<n>[^!]+)$/, ([n]) => `!${operand(n)}`],
  [/^(?<n>[^!]+)!\((?<k>[^!]+)\)$/, ([n, k]) => `multifactorial(${n}, ${k})`],
  [/^(?<n>.+?)(?<![a-z])(?<name>choose|ncr|c|permute|npr|p)(?![a-z])(?<k>.+)$/i, named],
  [new RegExp(`^(?:[a-z]+\\.)*(?!(?:pi|[^cp])(?![a-z]))(?<name>${NAME})(?<list>[^a-z].*)$`, "i"), named],
  [new RegExp(`^(?<list>.*[^a-z _-]) ?(?=[a-z]{2})(?<name>${NAME})$`, "i"), named],
];

/**
 * @param {Map<string, string>} parameters
 * @param {AbortSignal} signal
 * @returns {Promise<string | undefined>} none if this is no such link
 */
export async function formulaInLink(parameters, signal) {
  const q = parameters.get("q");
  const isInParts = ["function", "n", "base", "mod", "digit", "find"].some((name) => parameters.has(name));
  if (parameters.has("formula") || (q === undefined && !isInParts)) {
    return undefined;
  }
  const text = tidy(q ?? "");
  const [, value = text, modulus = parameters.get("mod")?.trim()] = MODULUS.exec(text) ?? [];
  const formula = await (q === undefined ? fromParts(parameters, signal) : fromText(value, signal));
  // What was never answered has no meaning to keep, and is read as any formula is.
  if (formula === undefined && MODULUS.test(text)) {
    return q;
  }
  // A long list must still fit an address.
  const whole = formula && /^multinomial/i.test(formula) ? formula.replaceAll(" ", "") : (formula ?? q);
  return whole && modulus ? `${whole} mod ${(await spelt(modulus, signal)) ?? modulus.trim()}` : whole;
}

/**
 * @param {Map<string, string>} parameters each of which may be left out
 * @param {AbortSignal} signal
 */
async function fromParts(parameters, signal) {
  const n = parameters.get("n")?.trim() ?? "1000";
  const k = parameters.get("k") ?? "2";
  // A sign, as in n=7!!, overrules the function.
  if (/(?:^|[!#≀])$/.test(n)) {
    return (await fromText(n, signal)) ?? n;
  }
  const name = parameters.get("function") || "factorial";
  const fn = functionNamed(name);
  const typed = fn ? argumentsFor(fn, { n, k, parts: k.split(",") }) : parameters.has("k") ? [n, k] : [n];
  const args = await Promise.all(typed.map(async (number) => (await spelt(number, signal)) ?? number));
  return fn ? textOf({ fn, args }) : `${name}(${args.join(", ")})`;
}

/**
 * The first form that fits, and whose numbers the routes read.
 *
 * @param {string} text
 * @param {AbortSignal} signal
 */
async function fromText(text, signal) {
  for (const [pattern, write] of FORMS) {
    const groups = pattern.exec(unbracketed(text))?.groups;
    if (groups) {
      const { n, k, list, name = "" } = groups;
      const separator = /multinomial/i.test(name) ? /[,;]/ : /, |;| and /;
      const typed = list === undefined ? [n, k ?? []].flat() : unbracketed(list).split(separator);
      // Which bare commas separate depends on the function, which the service knows.
      const isUnsplit = list !== undefined && typed.length === 1 && /^[^a-z()]*,/i.test(typed[0]);
      const numbers = isUnsplit
        ? [typed[0].replaceAll(" ", "")]
        : await Promise.all(typed.map((each) => spelt(each, signal)));
      if (numbers.every((number) => number !== undefined)) {
        return write(numbers, groups);
      }
    }
  }
  return undefined;
}

/**
 * @param {string[]} numbers
 * @param {Record<string, string>} groups
 */
function named(numbers, { name }) {
  return `${name.replace(/\b(?:the|of|numbers?|coefficient)\b|[ _-]/gi, "")}(${numbers.join(", ")})`;
}

/**
 * @param {string} typed
 * @param {AbortSignal} signal
 * @returns {Promise<string | undefined>} as a formula spells it, if the routes take it for a number
 */
async function spelt(typed, signal) {
  const text = unbracketed(typed);
  if (PLAIN_NUMBER.test(text)) {
    return text;
  }
  return /[a-df-wyz!#≀()]/i.test(text) ? undefined : (await fetchNumber(text, signal))?.toString();
}

/**
 * Drops what a keyboard, a clipboard or a sentence adds. Normalising all of it would turn 10⁶ into 106.
 *
 * @param {string} text
 */
function tidy(text) {
  return text
    .replace(/[！＃％（），；‼]/g, (sign) => sign.normalize("NFKC"))
    .replace(/\p{Cf}/gu, "")
    .replace(/\s+/g, " ")
    .replace(/(?<=\d)(?:st|nd|rd|th)\b/gi, "")
    .replace(/^ ?=?(?:what is )?(?:the )?|(?<![ =?])[ =?]+$/gi, "")
    .replace(/\( ?(mod[^()]*)\)$/i, " $1");
}

/** @param {string} text */
function unbracketed(text) {
  const [, round, square] = /^\(((?:[^()]|\([^()]*\))*)\)$|^\[([^[\]]*)\]$/.exec(text.trim()) ?? [];
  return (round ?? square ?? text).trim();
}
