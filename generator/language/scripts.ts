// Which script a tag is written in. The codes are those of ISO 15924, and the usual scripts
// follow CLDR's likely subtags. The SQL gets the same tables, so both sides agree.

function scriptByTag(tagsByScript: Record<string, string>): ReadonlyMap<string, string> {
  return new Map(
    Object.entries(tagsByScript).flatMap(([script, tags]) =>
      tags.split(' ').map((tag): [string, string] => [tag, script]),
    ),
  );
}

/** Every language not listed here is taken to be written in Latin letters. */
export const USUAL_SCRIPTS = scriptByTag({
  Arab: 'ar ckb fa ks ps sd ug ur',
  Armn: 'hy',
  Beng: 'as bn mni',
  Cans: 'cr iu',
  Cher: 'chr',
  Cyrl: 'ab ba be bg ce cv kk ky mk mn os ru sah sr tg tt uk',
  Deva: 'brx doi hi kok mai mr ne sa',
  Ethi: 'am ti',
  Geor: 'ka',
  Grek: 'el',
  Gujr: 'gu',
  Guru: 'pa',
  Hans: 'zh',
  Hant: 'lzh yue',
  Hebr: 'he yi',
  Jpan: 'ja',
  Khmr: 'km',
  Knda: 'kn',
  Kore: 'ko',
  Laoo: 'lo',
  Mlym: 'ml',
  Mymr: 'my',
  Olck: 'sat',
  Orya: 'or',
  Sinh: 'si',
  Taml: 'ta',
  Telu: 'te',
  Tfng: 'zgh',
  Thaa: 'dv',
  Thai: 'th',
  Tibt: 'bo dz',
});

/** Tags whose region says the script. */
export const REGIONAL_SCRIPTS = scriptByTag({
  Arab: 'az_IR pa_PK uz_AF',
  Hans: 'zh_CN zh_SG',
  Hant: 'zh_HK zh_MO zh_TW',
  Mong: 'mn_CN',
});

/** The gettext modifiers that name a script, as in `sr@latin`. */
export const MODIFIER_SCRIPTS = scriptByTag({
  Arab: '@arab @arabic',
  Beng: '@bengali',
  Cyrl: '@cyrillic @cyrl',
  Deva: '@deva @devanagari',
  Latn: '@ijekavianlatin @iqtelif @latin @latn @roman',
  Shaw: '@shaw',
});

/** Any other subtag of four letters is made up, and stays as typed. */
export const KNOWN_SCRIPTS: readonly string[] = [
  ...new Set([
    ...USUAL_SCRIPTS.values(),
    ...REGIONAL_SCRIPTS.values(),
    ...MODIFIER_SCRIPTS.values(),
    ...'Adlm Aran Bopo Brai Hang Hani Hira Kana Mtei Nkoo Piqd Syrc Vaii'.split(' '),
  ]),
].sort();
