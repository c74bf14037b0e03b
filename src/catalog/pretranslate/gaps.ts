// Finds what is missing, and stores drafts where it still is.
import type pg from 'pg';
import { lineage } from '../../../generator/language/tags.js';
import { hasFeature } from '../../database/installed.js';
import { allOrNothing } from '../exchange/all-or-nothing.js';
import { lockStrings } from '../exchange/statements.js';

export interface Gap {
  context: string;
  orig: string;
  plural: string | null;
  flags: string[] | null;
  rowRef: string | null;
}

export interface Draft extends Gap {
  forms: string[];
}

/** A serialization failure and a deadlock: a person wrote the same strings meanwhile. */
const CLASHES = ['40001', '40P01'];
const ATTEMPTS = 20;

const hasText = `(own.trans <> '' or coalesce(array_to_string(own.plurals, ''), '') <> '')`;

// What a parent language fills is no gap. Neither is a row whose text has a draft in the catalog.
const gapsQuery = (hasRows: boolean): string => `
  select distinct gap.context collate "C", gap.orig collate "C", gap.plural, known.flags, gap.row_ref as "rowRef"
  from i18n.v_missing_translations as gap
  left join i18n.i18n_keys as known on (known.context, known.orig) = (gap.context, gap.orig)
  where gap.lang = $1 and gap.state = 'missing' and gap.orig <> ''
    and not exists (
      select from i18n.i18n_translations as own
      where (own.context, own.orig) = (gap.context, gap.orig) and ${hasText}
        and (own.lang = $1 or (own.lang = any ($2) and not own.fuzzy)))
    ${
      hasRows
        ? `and not exists (
      select from i18n.v_row_translations as own
      where own.row_ref = gap.row_ref and own.lang = any ($2) and not own.fuzzy and not own.stale)`
        : ''
    }
  order by 1, 2, 5`;

export async function findGaps(db: pg.ClientBase, lang: string): Promise<Gap[]> {
  const query = gapsQuery(await hasFeature(db, 'rows'));
  return (await db.query<Gap>(query, [lang, lineage(lang).slice(1)])).rows;
}

const AUTHOR = `select set_config('i18n.author', 'pretranslate', true)
  where coalesce(current_setting('i18n.author', true), '') = ''`;

const DRAFTED =
  'select context, orig from json_to_recordset($1) as draft (context text, orig text)';

// A column's value may be no key yet.
const KEYS = `
  insert into i18n.i18n_keys (context, orig)
  ${DRAFTED}
  on conflict do nothing`;

const CATALOG = `
  insert into i18n.i18n_translations as own (lang, context, orig, trans, plurals, fuzzy)
  select $2, context, orig, forms[1], nullif(forms[2:], '{}'), true
  from json_to_recordset($1) as draft (context text, orig text, forms text[])
  on conflict (lang, i18n.entry_key(context, orig))
    do update set trans = excluded.trans, plurals = excluded.plurals, fuzzy = true
    where not ${hasText}`;

const ROWS = `
  with open as materialized (
    select * from json_to_recordset($1) as draft ("rowRef" text, context text, orig text, forms text[])
    where i18n.row_source("rowRef") = orig
      and not exists (
        select from i18n.v_row_translations as own
        where own.row_ref = "rowRef" and own.lang = $2 and own.trans <> '')
      and not exists (
        select from i18n.i18n_translations as own
        where (own.lang, own.context, own.orig) = ($2, draft.context, draft.orig) and own.trans <> '')
  )
  select from open where i18n.upd_row_tx("rowRef", $2, forms[1], orig, true)`;

/** A role that may not write this language should learn so before it has paid for drafts. */
export async function tryStoring(db: pg.ClientBase, lang: string, gap: Gap): Promise<void> {
  const json = JSON.stringify([{ ...gap, forms: [gap.orig] }]);
  await allOrNothing(db, false, () => db.query(CATALOG, [json, lang]));
}

/** Gives how many rows `write` stored. */
async function commit(
  db: pg.ClientBase,
  isolation: 'read committed' | 'repeatable read',
  write: () => Promise<pg.QueryResult>,
): Promise<number> {
  for (let attempt = 1; ; attempt++) {
    await db.query(`begin isolation level ${isolation}, read write`);
    try {
      await db.query(AUTHOR);
      const { rowCount } = await write();
      await db.query('commit');
      return rowCount ?? 0;
    } catch (error) {
      await db.query('rollback').catch(() => {});
      const { code = '' } = error as pg.DatabaseError;
      if (!CLASHES.includes(code) || attempt === ATTEMPTS) throw error;
    }
  }
}

/** Gives how many it stored: a person may have been quicker. */
export async function storeDrafts(
  db: pg.ClientBase,
  lang: string,
  drafts: Draft[],
): Promise<number> {
  const onRows = drafts.filter(({ rowRef }) => rowRef !== null);
  const shared = drafts.filter(({ rowRef }) => rowRef === null);
  let stored = 0;
  if (onRows.length > 0) {
    // upd_row_tx replaces. In repeatable read it fails instead, if someone wrote after our look.
    stored += await commit(db, 'repeatable read', () =>
      db.query(ROWS, [JSON.stringify(onRows), lang]),
    );
  }
  if (shared.length > 0) {
    stored += await commit(db, 'read committed', async () => {
      await db.query(lockStrings(DRAFTED, [lang], false), [JSON.stringify(shared)]);
      await db.query(KEYS, [JSON.stringify(shared)]);
      return db.query(CATALOG, [JSON.stringify(shared), lang]);
    });
  }
  return stored;
}
