/** One way to store and read translated texts. */
export interface Design {
  name: string;
  from: string;
  /** The reader's text, as SQL. */
  text: string;
  /** Set where a search or a sort has an index. Elsewhere it would be one more scan. */
  searches?: true;
  /** A statement for the first 80 rows in alphabetical order, if not a plain `order by`. */
  sorted?: string;
  /** A statement for the 20 rows that best match the words in $1. */
  ranked?: string;
}

/** With the English source, five languages. */
export const LANGUAGES = ['de', 'fr', 'sv', 'it'];

/** Makes `<table>_jsonb`, whose name holds the source and its translations from `texts`. */
export const jsonbCopy = (table: string): string => `
  create table ${table}_jsonb as
    select id, jsonb_build_object('en', name) || coalesce(translated, '{}') as name, price
    from ${table} left join (
      select orig collate "C", jsonb_object_agg(lang, trans) as translated from texts group by 1
    ) as gathered on orig = name
    order by id;
  alter table ${table}_jsonb add primary key (id)`;
