// What differs in the database from what `translations.sql` last shipped.
import { pluralFormsOf, seesHistory, type Queryable } from '../../database/installed.js';
import { entryKey, type Entry } from '../entry.js';
import { sameText, textOf, type Text } from './text.js';

export interface Edit extends Pick<Entry, 'context' | 'orig' | 'plural' | 'comment'> {
  isKey: boolean;
  stored: Text | undefined;
  shipped: Text | undefined;
  /** What the database had between those two, as far as its history tells. */
  interim: (Text | undefined)[];
}

export interface LanguageEdits {
  edits: Edit[];
  /** The rule that the database's plurals are written for. */
  pluralForms: string;
  /** The rule as it was shipped, if the database has had it changed since. */
  replacedPluralForms: string | undefined;
}

// A deleted translation leaves only its key's hash, so the files say which string it was.
const EDITS = `
  select coalesce(own.context, filed.context) as context, coalesce(own.orig, filed.orig) as orig,
    known.plural, known.id is not null as "isKey", own.comment,
    json_build_object('forms', own.trans || own.plurals, 'fuzzy', own.fuzzy) as stored,
    json_build_object('forms', shipped.trans || shipped.plurals, 'fuzzy', shipped.fuzzy) as shipped
  from (select *, i18n.entry_key(context, orig) as entry from i18n.i18n_translations where lang = $1) as own
  full join (select * from i18n.i18n_shipped_translations where lang = $1) as shipped using (entry)
  left join (
    select distinct context, orig, i18n.entry_key(context, orig) as entry
    from unnest($2::text[], $3::text[]) as listed (context, orig)
  ) as filed using (entry)
  left join i18n.i18n_keys as known on i18n.entry_key(known.context, known.orig) = entry
  where (own.trans, own.plurals, own.fuzzy) is distinct from (shipped.trans, shipped.plurals, shipped.fuzzy)
    and coalesce(own.orig, filed.orig) <> ''
  order by coalesce(own.context, filed.context) collate "C", coalesce(own.orig, filed.orig) collate "C"`;

const REPLACED_RULE = `
  select shipped.plural_forms as header from i18n.i18n_shipped_plural_rules as shipped
  join i18n.i18n_plural_rules as own using (lang)
  where lang = $1 and own.plural_forms <> shipped.plural_forms`;

const FORMER_TEXTS = `
  select context, orig, old_trans || old_plurals as forms, old_fuzzy as fuzzy from i18n.v_history
  where lang = $1 and row_ref is null and (context, orig) in (select * from unnest($2::text[], $3::text[]))
  order by id desc`;

/** An earlier pull may have written one of these, which is then no edit of the file. */
async function addInterimTexts(db: Queryable, lang: string, edits: Edit[]): Promise<void> {
  if (edits.length === 0 || !(await seesHistory(db))) return;
  const open = new Map(edits.map((edit) => [entryKey(edit), edit]));
  const keys = [edits.map(({ context }) => context), edits.map(({ orig }) => orig)];
  for (const row of (await db.query(FORMER_TEXTS, [lang, ...keys])).rows) {
    const edit = open.get(entryKey(row));
    if (sameText(textOf(row), edit?.shipped)) open.delete(entryKey(row));
    else edit?.interim.push(textOf(row));
  }
}

export async function storedLanguages(db: Queryable): Promise<string[]> {
  const { rows } = await db.query<{ lang: string }>(
    'select lang from i18n.i18n_translations union select lang from i18n.i18n_shipped_translations',
  );
  return rows.map(({ lang }) => lang).sort();
}

export async function readEdits(
  db: Queryable,
  lang: string,
  filed: readonly Entry[],
): Promise<LanguageEdits> {
  const { rows } = await db.query(EDITS, [
    lang,
    filed.map(({ context }) => context),
    filed.map(({ orig }) => orig),
  ]);
  const edits = rows.map((row): Edit => ({
    ...row,
    plural: row.plural ?? undefined,
    comment: row.comment ?? undefined,
    stored: textOf(row.stored),
    shipped: textOf(row.shipped),
    interim: [],
  }));
  const changed = edits.filter(({ stored, shipped }) => !sameText(stored, shipped));
  await addInterimTexts(db, lang, changed);
  const replaced = (await db.query(REPLACED_RULE, [lang])).rows[0];
  return {
    edits: changed,
    pluralForms: await pluralFormsOf(db, lang),
    replacedPluralForms: replaced?.header,
  };
}
