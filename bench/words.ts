import { createHash } from 'node:crypto';

const SYLLABLES = [...'bdfghklmnprstvwz'].flatMap((consonant) =>
  [...'aeiouä'].flatMap((vowel) => ['', 'n', 'r'].map((end) => consonant + vowel + end)),
);
const VOCABULARY = 20_000;

/** The same number for the same seed, in every run. */
export function seeded(seed: string, below: number): number {
  return createHash('sha256').update(seed).digest().readUInt32BE() % below;
}

/** Like `seeded`, and quick enough for millions of names. */
function scrambled(number: number): number {
  const mix = (value: number): number => Math.imul(value ^ (value >>> 16), 0x45d9f3b);
  return mix(mix(mix(number))) >>> 1;
}

const vocabularies = new Map<string, string[]>();

function vocabulary(lang: string): string[] {
  const words =
    vocabularies.get(lang) ??
    Array.from({ length: VOCABULARY }, (_, word) =>
      [1, 2, 3]
        .map((place) => SYLLABLES[seeded(`${lang} ${word} ${place}`, SYLLABLES.length)])
        .join(''),
    );
  vocabularies.set(lang, words);
  return words;
}

/** Two made-up words and the number, like the name of a product. */
export function madeUpName(lang: string, number: number): string {
  const words = vocabulary(lang);
  const first = scrambled(number);
  return `${words[first % VOCABULARY]} ${words[scrambled(first) % VOCABULARY]} ${number}`;
}

/** `count` names in English, nine in ten of them translated into each language. */
export function* madeUpTexts(count: number, languages: string[]): Generator<string[]> {
  for (let number = 1; number <= count; number++) {
    const orig = madeUpName('en', number);
    for (const [place, lang] of languages.entries()) {
      if ((number + place) % 10 !== 0) yield [lang, orig, madeUpName(lang, number)];
    }
  }
}
