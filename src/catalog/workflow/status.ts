import { lineage } from '../../../generator/language/tags.js';
import type { LoadedConfig } from '../../config/load-config.js';
import {
  hasFeature,
  hasRelation,
  requireInstall,
  requireUpgraded,
  type Queryable,
} from '../../database/installed.js';
import { entryKey } from '../entry.js';
import { OR_FILES_ALONE } from './database-entries.js';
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

const PROGRESS = `
  select lang, total::integer, fuzzy::integer, stale::integer, missing::integer from i18n.v_progress
  order by lang collate "C"`;

/** The same, more slowly, for an install without `v_progress`. */
const gapCounts = (hasRows: boolean): string => `
  select lang,
    (select count(*) from i18n.v_sources)::integer
      ${hasRows ? '+ (select count(*) from i18n.v_row_texts)::integer' : ''} as total,
    count(*) filter (where state = 'fuzzy')::integer as fuzzy,
    count(*) filter (where state = 'stale')::integer as stale,
    count(*) filter (where state = 'missing')::integer as missing
  from i18n.reported_languages() as lang left join i18n.v_missing_translations using (lang)
  group by lang order by lang collate "C"`;

const inheritedCount = (hasRows: boolean): string => `
  select count(*)::integer as inherited
  from i18n.v_missing_translations as gap
  left join (
    select distinct context, orig from i18n.i18n_translations where lang = any ($2) and trans <> '' and not fuzzy
  ) as parent using (context, orig)
  ${
    hasRows
      ? `left join (
    select distinct row_ref from i18n.v_row_translations where lang = any ($2) and not stale and not fuzzy
  ) as parent_row using (row_ref)`
      : ''
  }
  where gap.lang = $1 and (parent.orig is not null ${hasRows ? 'or parent_row.row_ref is not null' : ''})`;

/** The reported languages of a database, as in `v_missing_translations`, per-row texts included. */
export async function catalogStatus(client: Queryable): Promise<LanguageStatus[]> {
  await requireInstall(client, OR_FILES_ALONE);
  await requireUpgraded(client);
  const hasRows = await hasFeature(client, 'rows');
  const query = (await hasRelation(client, 'i18n.v_progress')) ? PROGRESS : gapCounts(hasRows);
  const { source } = (await client.query('select i18n.source_language() as source')).rows[0];
  const languages: LanguageStatus[] = [];
  for (const counts of (await client.query<Omit<Counts, 'inherited'>>(query)).rows) {
    const parents = lineage(counts.lang).slice(1);
    let inherited = 0;
    if (parents.includes(source)) inherited = counts.fuzzy + counts.stale + counts.missing;
    else if (parents.length > 0) {
      ({ inherited } = (
        await client.query(inheritedCount(hasRows), [counts.lang, parents])
      ).rows[0]);
    }
    languages.push(complete({ ...counts, inherited }));
  }
  return languages;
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
