import type { ClientBase } from 'pg';
import { languageOf } from '../../../generator/language/tags.js';
import { sampleLanguages } from '../adopt/layouts/find-layouts.js';
import type { OldLayout } from '../adopt/layouts/layout.js';

interface Tally {
  lang: string;
  texts: number;
  /** How many of them repeat the source column. */
  repeats: number;
}

/** The most filled language comes first. */
async function tally(client: ClientBase, layouts: OldLayout[]): Promise<Tally[]> {
  const tallies = new Map<string, Tally>();
  for (const layout of layouts) {
    const columns = layout.source === undefined ? [] : [layout.source];
    for (const { lang, texts, equal } of await sampleLanguages(client, layout, columns)) {
      const before = tallies.get(lang) ?? { texts: 0, repeats: 0 };
      tallies.set(lang, {
        lang,
        texts: before.texts + texts,
        repeats: before.repeats + (equal[0] ?? 0),
      });
    }
  }
  return [...tallies.values()].sort((a, b) => b.texts - a.texts);
}

const isEnglish = ({ lang }: Tally): boolean => languageOf(lang) === 'en';

/** The language of the source columns, as far as the old layouts tell, with a note if in doubt. */
export async function guessSourceLanguage(
  client: ClientBase,
  layouts: OldLayout[],
): Promise<{ lang: string; note?: string }> {
  const beside = await tally(
    client,
    layouts.filter(({ source }) => source !== undefined),
  );
  const within = await tally(
    client,
    layouts.filter(({ source }) => source === undefined),
  );

  // A few names that are the same in German do not make the source German.
  const isComplete = ({ texts }: Tally): boolean => beside.length > 1 && texts === beside[0]?.texts;
  const repeating = beside.filter((own) => own.repeats >= own.texts * 0.9);
  const repeated = repeating.find(isEnglish) ?? repeating.find(isComplete);
  if (repeated) return { lang: repeated.lang };

  const english = beside.find(({ lang }) => lang === 'en');
  if (english && english.repeats < english.texts / 2) {
    const note =
      'The English texts differ from the source columns. Set sourceLanguage to the language of those, and add en to languages.';
    return { lang: 'en', note };
  }
  const [fullest] = within;
  const usable = within.filter(
    ({ texts }) => beside.length > 0 || texts * 2 >= (fullest?.texts ?? 0),
  );
  return {
    lang: (usable.find(isEnglish) ?? (beside.length > 0 ? undefined : fullest))?.lang ?? 'en',
  };
}
