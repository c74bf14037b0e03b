import { normalizeTag } from '../../../generator/language/tags.js';

const englishName = (code: string): string | undefined => namesIn('en').of(code);

function namesIn(locale: string): Intl.DisplayNames {
  return new Intl.DisplayNames(locale, { type: 'language', fallback: 'none' });
}

let codesByName: Map<string, string> | undefined;

/** `German` and `Deutsch` give `de`. */
function codeOfName(name: string): string | undefined {
  if (!codesByName) {
    const letters = [...'abcdefghijklmnopqrstuvwxyz'];
    const english = namesIn('en');
    const codes = letters
      .flatMap((first) => letters.map((second) => first + second))
      .filter((code) => english.of(code) && Intl.getCanonicalLocales(code)[0] === code);
    codesByName = new Map(
      codes.flatMap((code) =>
        [english, namesIn(code)].map((names) => [names.of(code)?.toLowerCase() ?? code, code]),
      ),
    );
  }
  return codesByName.get(name.toLowerCase());
}

/** The language of a field that is meant to hold one: a tag, or a language's name. */
export function declaredLanguage(text: string): string | undefined {
  const name = text.trim();
  return (/^\p{L}{4,}$/u.test(name) ? codeOfName(name) : undefined) ?? normalizeTag(name);
}

/** The language of a heading or file name, which may as well be any other word. */
export function recognizedLanguage(text: string): string | undefined {
  const name = text.trim();
  const [, code, rest = ''] = /^([a-z]{2,3})([_@-].+)?$/i.exec(name) ?? [];
  if (code === undefined) {
    const bracketed = /[([]([^()[\]]+)[)\]]$/.exec(name)?.[1];
    return bracketed ? recognizedLanguage(bracketed) : codeOfName(name);
  }
  // klg_PLUTO is a made-up tag, and de_notes is none.
  const subtags = /^([_-]([a-zA-Z]{2}|\d{3}|[A-Z][a-z]{3}|[A-Z]+|han[st]|latn|cyrl))*(@[a-z]+)?$/;
  const plausible = englishName(code) !== undefined || /^[a-z]+[_-][A-Z]+$/.test(name);
  return plausible && subtags.test(rest) ? normalizeTag(name) : undefined;
}
