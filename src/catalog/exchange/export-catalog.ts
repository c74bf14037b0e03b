import type pg from 'pg';
import { parsePluralForms } from '../../../generator/language/plurals/index.js';
import { hasFeature, pluralFormsOf, requireUpgraded } from '../../database/installed.js';
import type { Entry } from '../entry.js';
import { writeCatalog, type WriteOptions } from '../formats/write-catalog.js';
import { requireTag } from './require-tag.js';

export interface ExportOptions extends Omit<WriteOptions, 'sourceLanguage'> {
  lang: string;
  /** Only what is untranslated, fuzzy or stale. */
  missing?: boolean;
}

interface Row {
  context: string;
  orig: string;
  plural: string | null;
  trans: string | null;
  plurals: (string | null)[] | null;
  fuzzy: boolean | null;
  comment: string | null;
  source_comment: string | null;
  locations: (string | null)[] | null;
  flags: (string | null)[] | null;
  previous_orig: string | null;
}

// Not v_missing_translations, which knows only the languages that are reported on.
const SHARED = `
  select context, orig, known.plural, own.trans, own.plurals, own.fuzzy, own.comment,
    known.comment as source_comment, known.locations, known.flags, null as previous_orig, false as per_row
  from (select context, orig, true as is_wanted from i18n.v_sources) as source
  full join own using (context, orig)
  left join i18n.i18n_keys as known using (context, orig)
  where orig <> '' and (not $2 or (is_wanted and (own.id is null or own.trans = '' or own.fuzzy)))`;

const OF_ROWS = `
  select present.row_ref, present.orig, null, single.trans, null, single.fuzzy or single.stale, null,
    null, null, null, case when single.stale then single.translated_orig end, true
  from i18n.v_row_texts as present
  left join i18n.v_row_translations as single
    on single.row_ref = present.row_ref and single.lang = $1 and single.trans <> ''
  left join own as shared
    on (shared.context, shared.orig) = (present.context, present.orig) and shared.trans <> '' and not shared.fuzzy
  where not $2 or single.stale or single.fuzzy or (single.trans is null and shared.id is null)`;

const entriesQuery = (hasRows: boolean): string => `
  with own as (select * from i18n.i18n_translations where lang = $1)
  select * from (${hasRows ? `${SHARED} union all ${OF_ROWS}` : SHARED}) as entry
  order by per_row, context collate "C", orig collate "C"`;

function toEntry(row: Row, formCount: number): Entry {
  const forms = [row.trans, ...(row.plurals ?? [])].map((form) => form ?? '');
  while (forms.length > 1 && forms.at(-1) === '') forms.pop();
  // A translation needs no key, and without one the source's plural is unknown.
  const plural = row.plural ?? (forms.length > 1 ? row.orig : undefined);
  while (plural !== undefined && forms.length < formCount) forms.push('');
  const list = (items: Row['flags']): string[] | undefined =>
    items?.filter((item) => item !== null);
  return {
    context: row.context,
    orig: row.orig,
    plural,
    forms,
    fuzzy: row.fuzzy === true && forms.some(Boolean),
    comment: row.comment ?? undefined,
    sourceComment: row.source_comment ?? undefined,
    locations: list(row.locations),
    flags: list(row.flags),
    previous:
      row.previous_orig === null ? undefined : { context: row.context, orig: row.previous_orig },
  };
}

/** The fields that `msgfmt --check` asks for. No date, so that the same catalog gives the same bytes. */
const HEADERS = {
  'Project-Id-Version': 'pg-gettext',
  'PO-Revision-Date': '',
  'Last-Translator': '',
  'Language-Team': '',
};

/** One language's own texts, and blanks for the rest. What readers get by fallback is not included. */
export async function exportCatalog(
  client: pg.ClientBase | pg.Pool,
  options: ExportOptions,
): Promise<Uint8Array> {
  const lang = requireTag(options.lang);
  await requireUpgraded(client);
  const { source } = (await client.query('select i18n.source_language() as source')).rows[0];
  const rule = await pluralFormsOf(client, lang);
  const { count } = parsePluralForms(rule);
  const query = entriesQuery(await hasFeature(client, 'rows'));
  const { rows } = await client.query<Row>(query, [lang, options.missing ?? false]);
  const entries = rows.map((row) => toEntry(row, count));
  const catalog = { lang, pluralForms: rule, headers: HEADERS, entries };
  const content = await writeCatalog(catalog, { ...options, sourceLanguage: source });
  return typeof content === 'string' ? Buffer.from(content) : content;
}
