import { rowsOf, type Queryable } from './sql.js';

/** A text to translate: the catalog's, or with `rowRef` that of one row. */
export interface Source {
  context: string;
  orig: string;
  rowRef: string | null;
}

export type Wanted = Source & { lang: string };

/** `shared` is a row's text that has no translation of its own, but gets the catalog's. */
export type State = 'missing' | 'fuzzy' | 'stale' | 'shared' | 'translated';

export interface Stored {
  /** The language's own translation, or its plural forms. Never a fallback. */
  forms: string[];
  state: State;
  /** Also set where it is stale. */
  fuzzy: boolean;
  /** What a reader gets without it. */
  fallback: string;
  comment: string | null;
  /** The source text that a stale translation was made for. */
  madeFor: string | null;
}

export const needsReview = ({ state }: Stored): boolean => state === 'fuzzy' || state === 'stale';

/**
 * Makes other writers of these texts wait, so that what is read next stays true. Naming the
 * languages that will be written avoids a deadlock over a language's first translation.
 */
export async function lockTexts(
  db: Queryable,
  texts: readonly Source[],
  languages?: readonly string[],
): Promise<void> {
  if (texts.length === 0) return;
  await db.query('select i18n.lock_strings($1, $2, $3)', [
    texts.map(({ orig }) => orig),
    texts.map(({ context, rowRef }) => rowRef ?? context),
    languages,
  ]);
}

/** A language's translations of the wanted text: the row's own, and the catalog's. */
function translationsIn(lang: string, withRows: boolean): string {
  const shared = `
    select trans, plurals, fuzzy, false as stale, comment, null as translated_orig, false as of_row
    from i18n.i18n_translations
    where lang = ${lang} and i18n.entry_key(context, orig) = i18n.entry_key(wanted.context, wanted.orig)`;
  const own = `
    select trans, null, fuzzy, stale, null, translated_orig, true
    from i18n.v_row_translations
    where wanted.row_ref is not null and row_ref = wanted.row_ref and lang = ${lang}`;
  return withRows ? `${shared} union all ${own}` : shared;
}

const read = (withRows: boolean): string => `
  with chains as materialized (
    select lang, i18n.language_chain(lang) as chain from (select distinct unnest($1::text[])) as asked (lang))
  select array_replace(array[own.trans] || own.plurals, null, '') as forms, own.comment, own.fuzzy is true as fuzzy,
    case when own.trans <> '' then
        case when own.stale then 'stale' when own.fuzzy then 'fuzzy' else 'translated' end
      when next_best.lang = wanted.lang then 'shared' else 'missing' end as state,
    case when own.stale then own.translated_orig end as "madeFor",
    coalesce(next_best.trans, wanted.orig) as fallback
  from unnest($1::text[], $2::text[], $3::text[], $4::text[])
    with ordinality as wanted (lang, context, orig, row_ref, place)
  join chains using (lang)
  left join lateral (
    select * from (${translationsIn('wanted.lang', withRows)}) as found
    where of_row = (wanted.row_ref is not null) limit 1) as own on true
  left join lateral (
    select step.lang, found.trans
    from unnest(chain) with ordinality as step (lang, place),
      lateral (${translationsIn('step.lang', withRows)} offset 0) as found
    where trans <> '' and not fuzzy and not stale
      and (step.lang, of_row) <> (wanted.lang, wanted.row_ref is not null)
    order by step.place, of_row desc limit 1) as next_best on true
  order by wanted.place`;

export async function withStored<Text extends Wanted>(
  db: Queryable,
  wanted: readonly Text[],
): Promise<(Text & Stored)[]> {
  const columns = (['lang', 'context', 'orig', 'rowRef'] as const).map((name) =>
    wanted.map((text) => text[name]),
  );
  const stored = await rowsOf<Stored>(
    db,
    read(wanted.some(({ rowRef }) => rowRef !== null)),
    columns,
  );
  return wanted.map((text, index) => ({ ...text, ...(stored[index] as Stored) }));
}
