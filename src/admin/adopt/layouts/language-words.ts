// Tells the language in name_de from the words in ship_to and order_no.
import { ALIASES } from '../../../../generator/language/tables.js';
import { languageOf, normalizeTag } from '../../../../generator/language/tags.js';
import { snakeCase } from '../../init/names.js';

const NAMES = new Intl.DisplayNames('en', { type: 'language', fallback: 'none' });

/** Countries that stand for their language in many schemas. */
const COUNTRIES = new Map(
  Object.entries({
    cn: 'zh_CN',
    cz: 'cs',
    dk: 'da',
    gr: 'el',
    jp: 'ja',
    kr: 'ko',
    tw: 'zh_TW',
    ua: 'uk',
    vn: 'vi',
  }),
);

/** Languages that are also words, units or usual abbreviations, and codes that are never meant as one. */
const ALSO_WORDS =
  'am an as av be co cr cv dv eu gl ia id ie ii in io is kg km lb lg li ln lo mi ml mo ms my na no nr oc or os ' +
  'pi ps rm sa sc sd sg sh sm sn so ss st su tl ty uk vo';
const ONLY_WORDS = 'alt car ch del man men min new to ts was';
const USUAL_LONG_CODES = 'deu eng fil fra fre ger gsw ita jpn nld por rus spa zho';

/** The tag that a key or a value stands for, if it is one of a real language. */
export function knownTag(text: string): string | undefined {
  const tag = normalizeTag(text) ?? '';
  const language = languageOf(tag);
  if (!/^[a-z]{2,3}(_[A-Z][a-z]{3})?(_[A-Z]{2}|_\d{3})?(_[a-z]{6,}|_[xX]_\w+)?(@\w+)?$/.test(tag)) {
    return undefined;
  }
  if (COUNTRIES.has(tag)) return COUNTRIES.get(tag);
  if (!NAMES.of(language) || ONLY_WORDS.split(' ').includes(tag)) return undefined;
  return language.length === 2 ? tag : (ALIASES.get(tag) ?? tag);
}

/** Whether a word that is a tag is hardly anything else. */
export function isClearlyTag(word: string): boolean {
  const [language = '', ...rest] = word.toLowerCase().split(/[_@-]/);
  if (rest.length > 0) return language.length === 2;
  return language.length === 2
    ? !ALSO_WORDS.split(' ').includes(language)
    : USUAL_LONG_CODES.split(' ').includes(language);
}

export interface SplitName {
  stem: string;
  lang: string;
  isClear: boolean;
}

const REGIONS = new Intl.DisplayNames('en', { type: 'region', fallback: 'none' });

/** Among a name's words, `de_at` is a tag and `de_html` is none. */
function tagOfWords(words: string[]): string | undefined {
  const tag = knownTag(words.join('_'));
  const region = words.slice(1).find((word) => word.length === 2);
  const isOdd =
    words.some((word) => word.length > 4) || (region && !REGIONS.of(region.toUpperCase()));
  // Of three letters, too many abbreviations are some rare language.
  const isRare =
    tag && words[0]?.length === 3 && !Intl.DateTimeFormat.supportedLocalesOf(languageOf(tag))[0];
  return isOdd || isRare ? undefined : tag;
}

/** The ways to read `name_de`, `namePtBr` or `de_name` as a stem and a language, longest tag first. */
export function splitName(name: string): SplitName[] {
  const words = snakeCase(name).split('_').filter(Boolean);
  const lengths = [3, 2, 1].filter((length) => length < words.length);
  const read = (stem: string[], tag: string[], isClear: boolean): SplitName[] => {
    const lang = tagOfWords(tag);
    return lang ? [{ stem: stem.join('_'), lang, isClear }] : [];
  };
  return [
    ...lengths.flatMap((length) => {
      const tag = words.slice(-length);
      return read(words.slice(0, -length), tag, isClearlyTag(tag.join('_')));
    }),
    // In front, most codes are also departments, as in hr_manager and it_manager.
    ...lengths.flatMap((length) =>
      read(words.slice(length), words.slice(0, length), /^(de|en|es|fr)$/.test(words[0] ?? '')),
    ),
  ];
}
