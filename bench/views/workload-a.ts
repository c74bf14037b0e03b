// Workload A: many rows that share their strings.
import { copyRows } from '../../tests/harness/copy-rows.js';
import type { Session } from '../../tests/harness/database.js';
import { hasIsoCodes, readIsoCodes } from '../../tests/harness/iso-codes.js';
import { figure } from '../report.js';
import { madeUpName, madeUpTexts } from '../words.js';
import { jsonbCopy, LANGUAGES, type Design } from './design.js';

export const ROWS = 500_000;
export const TABLES = [{ table: 'item', translate: ['name'], collect: false }];

export const JSONB: Design = {
  name: '`jsonb`',
  from: 'item_jsonb',
  text: `coalesce(name ->> 'de_AT', name ->> 'de', name ->> 'en')`,
};
export const VIEW: Design = { name: 'plain view', from: 'v_item', text: 'l10n_name' };
export const TRANSLATION_OF: Design = {
  name: '`translation_of`',
  from: 'item left join i18n.translation_of(name) as found on true',
  text: 'coalesce(found.trans, name)',
};

function catalog(): { origin: string; names: string[]; texts: string[][] } {
  if (hasIsoCodes()) {
    const { names, translations } = readIsoCodes();
    const texts = LANGUAGES.flatMap((lang) =>
      [...(translations.get(lang) ?? [])].map((pair) => [lang, ...pair]),
    );
    return { origin: 'iso-codes', names, texts: texts.filter(([, , trans]) => trans) };
  }
  const named = (text: string): string => `${text}a`;
  return {
    origin: 'made up',
    names: Array.from({ length: 15_000 }, (_, index) => named(madeUpName('en', index + 1))),
    texts: [...madeUpTexts(15_000, LANGUAGES)].map(([lang = '', ...pair]) => [
      lang,
      ...pair.map(named),
    ]),
  };
}

/** Creates the tables, adds their translations to `texts`, and says what it made. */
export async function create(owner: Session, rows: number): Promise<string> {
  const { origin, names, texts } = catalog();
  await owner.run(
    'create table item (id integer primary key, name text not null, price integer not null)',
  );
  await copyRows(owner.client, 'texts', texts);
  await copyRows(
    owner.client,
    'item',
    Array.from({ length: rows }, (_, index) => [
      index + 1,
      names[(index * 7919) % names.length],
      index % 1000,
    ]),
  );
  await owner.run(jsonbCopy('item'));
  return `Workload A: ${figure(rows)} rows over ${figure(names.length)} names (${origin})`;
}
