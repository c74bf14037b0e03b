import { lineage, normalizeTag } from '../../../generator/language/tags.js';

/** Codes that ISO has withdrawn. Some are English words. */
const WITHDRAWN = new Set(['in', 'iw', 'ji', 'jw', 'mo']);
/** What may follow a language: klg_PLUTO is a made-up tag, and de_notes is none. */
const SUBTAGS = /^([_-]([a-zA-Z]{2}|\d{3}|[A-Z][a-z]{3}|[A-Z]+|han[st]|latn|cyrl))*(@[a-z]+)?$/;

function nameOf(code: string, locale = 'en'): string | undefined {
  return new Intl.DisplayNames(locale, { type: 'language', fallback: 'none' }).of(code);
}

/** Most words of three letters are some language's code, so those must have locale data. */
function isCommonCode(code: string): boolean {
  if (code.length === 2) return !WITHDRAWN.has(code) && nameOf(code) !== undefined;
  return Intl.DateTimeFormat.supportedLocalesOf(code)[0] === code;
}

let codesByName: Map<string | undefined, string> | undefined;

/** `German` and `Deutsch` give `de`. */
function codeOfName(name: string): string | undefined {
  if (!codesByName) {
    const letters = [...'abcdefghijklmnopqrstuvwxyz'];
    const codes = letters
      .flatMap((first) => letters.map((second) => first + second))
      .filter((code) => Intl.getCanonicalLocales(code)[0] === code && isCommonCode(code));
    codesByName = new Map(
      codes.flatMap((code) =>
        ['en', code].map((locale) => [nameOf(code, locale)?.toLowerCase(), code]),
      ),
    );
  }
  return codesByName.get(name.toLowerCase());
}

/** The language of a field that is meant to hold one: a tag, or a language's name. */
export function declaredLanguage(text: string): string | undefined {
  const name = text.trim();
  const tag = normalizeTag(name);
  return name === '' || /^[a-z]{2,3}(_|@|$)/.test(tag ?? '') ? tag : (codeOfName(name) ?? tag);
}

/** The tag in a word that may as well be none, such as a file's name. */
export function recognizedTag(word: string): string | undefined {
  const [, code, rest = ''] = /^([a-z]{2,3})([_@-].+)?$/i.exec(word) ?? [];
  if (code === undefined || !SUBTAGS.test(rest)) return undefined;
  const plausible = isCommonCode(code.toLowerCase()) || /^[a-z]+[_-][A-Z]{2,}$/.test(word);
  return plausible ? normalizeTag(word) : undefined;
}

/** A longer text is a title or a cell, and is not searched for a meaning. */
export const MAX_HEADING = 100;

/** The language that a heading names: `de`, `German` or `German (de-AT)`. */
export function recognizedLanguage(heading: string): string | undefined {
  if (heading.length > MAX_HEADING) return undefined;
  const [, before, bracketed] = /^(.*?)\s*\(([^()]+)\)$/.exec(heading) ?? [];
  if (before === undefined || bracketed === undefined) {
    return recognizedTag(heading) ?? codeOfName(heading);
  }
  const [named, detail] = [recognizedLanguage(before), recognizedLanguage(bracketed)];
  // In "English (UK)", the brackets hold a region and not Ukrainian.
  if (named && /^[A-Z]{2}$/.test(bracketed) && detail !== named) {
    return `${named}_${bracketed === 'UK' ? 'GB' : bracketed}`;
  }
  return detail;
}

/** `de` of `de_AT`. */
export function baseLanguage(tag: string): string {
  return tag.split(/[_@]/)[0] ?? tag;
}

/** Who gets the texts of `stored`, for a warning about a file that also claims to be `other`. */
export function readersOf(stored: string, other: string): string {
  return lineage(other).includes(stored)
    ? `for all readers of ${stored}, those of ${other} among them`
    : `for readers of ${stored} only: those of ${other} will not get it`;
}
