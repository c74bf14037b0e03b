import { lineage } from '../../../generator/language/tags.js';
import type { LoadedConfig } from '../../config/load-config.js';
import { entryKey } from '../entry.js';
import { requireInstalled, type Queryable } from './database-entries.js';
import { wantedLanguages } from './layers.js';
import { languagesOf, mergeLanguage, readLayers } from './merge-layers.js';
import { shown, stringsOf } from './read-layer.js';

/** `translated`, `fuzzy`, `stale` and `missing` add up to `total`. */
export interface LanguageStatus {
  lang: string;
  total: number;
  translated: number;
  fuzzy: number;
  /** Texts of rows whose source has changed since. */
  stale: number;
  missing: number;
  /** Of those not translated, how many a parent language covers, as de does for de_AT. */
  inherited: number;
  /** The share that is translated or inherited, rounded down to a tenth. */
  percent: number;
}

type Counts = Omit<LanguageStatus, 'translated' | 'percent'>;

function complete({ lang, total, fuzzy, stale, missing, inherited }: Counts): LanguageStatus {
  const translated = total - fuzzy - stale - missing;
  const percent = total === 0 ? 100 : Math.floor(((translated + inherited) * 1000) / total) / 10;
  return { lang, total, translated, fuzzy, stale, missing, inherited, percent };
}

const COUNTS = `
  select reported.lang, counted.*,
    ((select count(*) from i18n.i18n_keys) + (select count(*) from i18n.v_row_texts))::integer as total
  from i18n.reported_languages() as reported (lang)
  cross join lateral (select (i18n.lineage(reported.lang))[2:] offset 0) as family (parents)
  cross join lateral (
    select count(*) filter (where state = 'fuzzy')::integer as fuzzy,
      count(*) filter (where state = 'stale')::integer as stale,
      count(*) filter (where state = 'missing')::integer as missing,
      count(*) filter (where case
        when parents = '{}' then false
        when i18n.source_language() = any (parents) then true
        else exists (
          select from i18n.i18n_translations as parent
          where parent.lang = any (parents) and parent.trans <> '' and not parent.fuzzy
            and i18n.entry_key(parent.context, parent.orig) = i18n.entry_key(gap.context, gap.orig)
        ) or gap.row_ref is not null and gap.row_ref in (
          select row_ref from i18n.v_row_translations
          where lang = any (parents) and not stale and not fuzzy)
      end)::integer as inherited
    from i18n.v_missing_translations as gap
    where gap.lang = reported.lang
  ) as counted
  order by reported.lang collate "C"`;

/** The reported languages of a database, as in `v_missing_translations`, per-row texts included. */
export async function catalogStatus(client: Queryable): Promise<LanguageStatus[]> {
  await requireInstalled(client);
  return (await client.query<Counts>(COUNTS)).rows.map(complete);
}

/** The languages that have translations in a database, but that it does not report on. */
export async function unreportedLanguages(client: Queryable): Promise<string[]> {
  const { rows } = await client.query<{ lang: string }>(`
    select unnest(i18n.stored_languages()) as lang
    except select i18n.reported_languages()
    except select i18n.source_language()
    order by 1`);
  return rows.map(({ lang }) => lang);
}

/** The status of the catalog files, with their layers merged. */
export async function catalogFileStatus(config: LoadedConfig): Promise<LanguageStatus[]> {
  const { model } = config;
  const layers = await readLayers(config);
  if (layers.every(({ template, translations }) => !template && translations.size === 0)) {
    const folders = layers.map(({ folder }) => shown(folder)).join(', ');
    throw new Error(
      `There is no catalog in ${folders}. Run "pg-gettext update", or name a database with --database.`,
    );
  }
  const keys = [...new Set(layers.flatMap(stringsOf).map(entryKey))];
  const keysIn = (lang: string, fuzzy: boolean): string[] =>
    mergeLanguage(layers, lang)
      .entries.filter((entry) => Boolean(entry.fuzzy) === fuzzy)
      .map(entryKey);

  return languagesOf(layers, wantedLanguages(model))
    .filter((lang) => lang !== model.sourceLanguage)
    .map((lang) => {
      const [finished, drafts] = [new Set(keysIn(lang, false)), new Set(keysIn(lang, true))];
      const parents = lineage(lang).slice(1);
      const covered = new Set(
        parents.includes(model.sourceLanguage) ? keys : parents.flatMap((p) => keysIn(p, false)),
      );
      const gaps = keys.filter((key) => !finished.has(key));
      const fuzzy = gaps.filter((key) => drafts.has(key)).length;
      const inherited = gaps.filter((key) => covered.has(key)).length;
      const missing = gaps.length - fuzzy;
      return complete({ lang, total: keys.length, fuzzy, stale: 0, missing, inherited });
    });
}
