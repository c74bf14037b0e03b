import { normalizeTag } from '../../generator/language/tags.js';
import { languageName } from '../forms/html-language.js';

const LETTERS = [...'abcdefghijklmnopqrstuvwxyz'];
const TWO_LETTERS = LETTERS.flatMap((first) => LETTERS.map((second) => first + second));
const THREE_LETTERS = TWO_LETTERS.flatMap((start) => LETTERS.map((last) => start + last));
/** Any other variant is typed as its tag. */
const VARIANTS =
  `ar_EG de_AT de_CH en_AU en_CA en_GB en_IN en_US es_419 es_AR es_ES es_MX fr_BE fr_CA fr_CH it_CH
  nl_BE pt_BR pt_PT sr_Cyrl sr_Latn zh_CN zh_HK zh_Hans zh_Hant zh_TW`.split(/\s+/);
const MOST_FOUND = 20;

interface Language {
  tag: string;
  /** Without case and accents: in the reader's language, in English, and in its own. */
  names: string[];
}

const plain = (text: string): string =>
  text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase().trim();

const byReader = new Map<string, Language[]>();

/** Intl has no list of the languages that it can name, so each code is tried. */
function languagesFor(reader: string): Language[] {
  const known = byReader.get(reader);
  if (known) return known;
  const dialects = [reader, 'en'].map(
    (lang) => new Intl.DisplayNames(lang, { type: 'language', fallback: 'none' }),
  );
  const codes = [...TWO_LETTERS, ...THREE_LETTERS].filter(
    (code) => dialects[1]?.of(code) && Intl.getCanonicalLocales(code)[0] === code,
  );
  const languages = [...codes, ...VARIANTS].map((tag) => {
    const standard = [reader, 'en', tag].map((lang) => languageName(tag, lang));
    const names = [...standard, ...dialects.map((names) => names.of(tag.replace('_', '-')) ?? tag)];
    return { tag, names: names.map(plain) };
  });
  byReader.set(reader, languages);
  return languages;
}

/** The tags whose name or tag holds the text. Those that start with it come first. */
export function searchLanguages(typed: string, reader: string): string[] {
  const wanted = plain(typed);
  const starts = ({ tag, names }: Language): number =>
    Number([plain(tag), ...names].some((name) => name.startsWith(wanted)));
  return languagesFor(reader)
    .filter((language) => starts(language) || language.names.some((name) => name.includes(wanted)))
    .sort((a, b) => starts(b) - starts(a))
    .slice(0, MOST_FOUND)
    .map(({ tag }) => tag);
}

/** The tag for a name or a tag. A longer word that names no language is a slip, not a made-up tag. */
export function pickLanguage(typed: string, reader: string): string | undefined {
  const languages = languagesFor(reader);
  const named = languages.find(({ names }) => names.includes(plain(typed)));
  const tag = normalizeTag(typed);
  // "Ga" is a language of Ghana, and "ga" is Irish.
  if (named && !languages.some((language) => language.tag === typed.trim())) return named.tag;
  return tag && /^[a-z]{2,3}([_@]|$)/.test(tag) ? tag : undefined;
}
