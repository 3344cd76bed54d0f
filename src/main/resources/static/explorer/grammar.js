// Finds the function, its arguments and the modulus in what was typed. It reads no number: only the service does.

import { fillNotation, FUNCTIONS, functionNamed } from "./functions.js";
import { functionCalled, nearestName, PHRASE } from "./names.js";

/** @import { MathFunction } from "./functions.js" */

/** @typedef {{ fn: MathFunction, args: string[], mod?: string }} Question with its numbers as typed */

/** The service takes no longer address. */
export const LONGEST_TEXT = 7500;

const CALL = new RegExp(`^(?:[a-z]+\\.)*(${PHRASE})(.*)$`, "i");
const NAME_LAST = new RegExp(`^(.*[^a-z _-]) ?(${PHRASE})$`, "i");
const NAME_BETWEEN = /^(.+?)(?<![a-z])(choose|ncr|c|permute|npr|p)(?![a-z])(.+)$/i;
const MODULUS = /^(.*?)(?:(?<![a-z])mod(?:ulo)?(?![a-z])|%)(.*)$/i;

/** The notations that have a sign and no name, as 7!! and !9 do. */
const SIGNS = FUNCTIONS.filter(({ notation }) => !/^\w/.test(notation)).map((fn) => ({
  fn,
  pattern: new RegExp(`^${fn.notation.replace(/[$()*+.?[\]^|]/g, "\\$&").replace(/\{[nk]\}/g, "([^!]+)")}$`),
}));

/**
 * Every way to read the text: none, one, or more if commas may group digits or separate arguments.
 *
 * @param {string} text
 * @returns {Question[]}
 */
export function readingsOf(text) {
  if (text.length > LONGEST_TEXT) {
    return [];
  }
  const { value, mod } = splitModulus(text);
  return candidates(unbracketed(value))
    .map(({ fn, args }) => ({ fn, args: args.map(unbracketed), mod }))
    .filter(({ args }) => args.every(mayBeNumber) && (mod === undefined || mayBeNumber(mod)));
}

/**
 * The usual way to write it, which reads back as the same question.
 *
 * @param {Question} question
 */
export function textOf({ fn, args, mod }) {
  const pieces = fillNotation(fn, args, (typed, isBesideSign) => {
    const text = typed.trim();
    return [isBesideSign && /[-−+^*×x⁰¹²³⁴-⁹]/.test(text) ? `(${text})` : text];
  });
  return withModulus(pieces.join(""), mod);
}

/**
 * @param {string} value
 * @param {string | undefined} mod
 */
export function withModulus(value, mod) {
  return mod?.trim() ? `${value} mod ${mod.trim()}` : value;
}

/**
 * @param {string} text
 * @returns {{ value: string, mod?: string }}
 */
export function splitModulus(text) {
  const plain = tidy(text).replace(/\( ?(mod[^()]*)\)$/i, " $1");
  const parts = MODULUS.exec(plain);
  return parts ? { value: parts[1].trim(), mod: unbracketed(parts[2]) } : { value: plain };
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
    .trim();
}

/**
 * @param {string} text
 * @returns {Question[]} whose arguments may yet prove not to be numbers
 */
function candidates(text) {
  const found = [{ fn: FUNCTIONS[0], args: [text] }];
  for (const { fn, pattern } of SIGNS) {
    const parts = pattern.exec(text);
    if (parts) {
      found.push({ fn, args: parts.slice(1) });
    }
  }
  const [, n, marks] = /^([^!]+)(!{3,})$/.exec(text) ?? [];
  if (marks) {
    found.push({ fn: functionNamed("multifactorial"), args: [n, String(marks.length)] });
  }
  const [, left, between = "", right] = NAME_BETWEEN.exec(text) ?? [];
  const infix = functionCalled(between);
  if (infix) {
    found.push({ fn: infix, args: [left, right] });
  }
  const [, first = "", after] = CALL.exec(text) ?? [];
  const [, before, last = ""] = NAME_LAST.exec(text) ?? [];
  return [...found, ...calls(first, after), ...calls(last, before)];
}

/**
 * @param {string} name
 * @param {string} list
 */
function calls(name, list) {
  const fn = functionCalled(name);
  return fn ? splits(fn, unbracketed(list)).map((args) => ({ fn, args })) : [];
}

/**
 * The ways to cut the list into the function's arguments. Between two, a comma and a space always separate. A comma
 * alone does if all the others group digits: so 1,000,5 has one reading, and 10,100,200 has two.
 *
 * @param {MathFunction} fn
 * @param {string} list
 */
function splits(fn, list) {
  if (fn.hasList) {
    return [list.split(/[,;]/)];
  }
  const parts = list.split(/, |;| and /);
  if (!fn.hasK || parts.length > 1) {
    return parts.length === (fn.hasK ? 2 : 1) ? [parts] : [];
  }
  return [...list.matchAll(/,(?!0\d\d(?!\d))/g)]
    .map(({ index }) => [list.slice(0, index), list.slice(index + 1)])
    .filter((sides) => sides.every((side) => !/,(?!\d{3}(?!\d))|\d{4},/.test(side)));
}

/** @param {string} text */
function unbracketed(text) {
  const [, round, square] = /^\(((?:[^()]|\([^()]*\))*)\)$|^\[([^[\]]*)\]$/.exec(text.trim()) ?? [];
  return (round ?? square ?? text).trim();
}

/**
 * False for what is surely more than a number. The service reads the rest, or says why it cannot.
 *
 * @param {string} text
 */
function mayBeNumber(text) {
  return /\p{Nd}/u.test(text) && !/^[a-z]|[!#≀%;()[\]{}]|, |[a-z]{2} ?\d/i.test(text) && !nearestName(text);
}
