// What an import runs, on a connection or in a script. `incoming` is a query for its rows.
import { literal, textArray } from '../../../generator/index.js';
import {
  DEFAULT_PLURAL_FORMS,
  nearestPluralForms,
} from '../../../generator/language/plurals/built-in.js';
import { parsePluralForms } from '../../../generator/language/plurals/index.js';
import { languageOf, lineage } from '../../../generator/language/tags.js';
import { sameRule, type DeclaredRule } from './plural-rules.js';

export type Statement = (incoming: string, keepExisting: boolean) => string;

/** What became of an entry. The statements that write translations count these. */
export type Outcome = 'added' | 'changed' | 'unchanged' | 'kept' | 'untranslated' | 'rowGone';

/**
 * Comes before any write, and takes all locks in one order. A row's text has its row_ref as context.
 * It is locked as the editor does it, as a row whatever source the file names, and as a source string.
 */
export function lockStrings(incoming: string, languages: string[], hasRowTexts: boolean): string {
  const ofRows = `
  union all
  select more.* from incoming
  join i18n.v_declared_columns as declared on per_row and case when incoming.context ^@ 'row:['
    then (i18n.row_ref_parts(incoming.context))[:3] = array[table_schema, table_name, column_name] end
  cross join lateral (values ('', incoming.context), (incoming.orig, declared.context)) as more`;
  return `with incoming as (
${incoming}
)
select i18n.lock_strings(array_agg(orig), array_agg(context), ${languages.length > 0 ? textArray(languages) : 'null'})
from (
  select orig, context from incoming${hasRowTexts ? ofRows : ''}
) as wanted`;
}

export const ROW_TEXTS_NEED = 'Importing translations of single rows';

/** Between these two, texts of a `unique` column may be swapped, and all duplicates are named at once. */
export const DEFER_UNIQUE = `set local i18n.defer_unique = 'on'`;
export const CHECK_UNIQUE = `do $$
begin
  if pg_catalog.to_regproc('i18n.check_unique') is not null then
    perform i18n.check_unique();
  end if;
  set local i18n.defer_unique = 'off';
end
$$`;

export const writeKeys: Statement = (incoming, keepExisting) => {
  const [first, second] = keepExisting ? ['known', 'excluded'] : ['excluded', 'known'];
  const merged = ['plural', 'comment', 'locations', 'flags']
    .map((column) => `coalesce(${first}.${column}, ${second}.${column})`)
    .join(',\n  ');
  return `insert into i18n.i18n_keys as known (orig, context, plural, comment, locations, flags)
${incoming}
on conflict (i18n.entry_key(context, orig)) do update set (plural, comment, locations, flags) = (
  ${merged})
where (known.plural, known.comment, known.locations, known.flags) is distinct from (
  ${merged})`;
};

/** Whether the language has this rule already: its own, a parent's or the built-in one. */
function isInEffect(lang: string, header: string): string {
  const { count, postfix } = parsePluralForms(header);
  const deciding = textArray(
    [...lineage(lang), languageOf(lang)].filter(
      (tag) => nearestPluralForms(lang, new Map([[tag, tag]])) === tag,
    ),
  );
  return `coalesce((
    select (form_count, postfix) = (${count}, ${textArray(postfix)}) from i18n.i18n_plural_rules
    where lang = any (${deciding}) order by array_position(${deciding}, lang) limit 1
  ), ${sameRule(header, nearestPluralForms(lang) ?? DEFAULT_PLURAL_FORMS)})`;
}

/**
 * A rule replaces the one that stored plurals were written for only if its own file needs it. One that
 * changes nothing is stored only with a language's first texts, or imports would wait at its row.
 * It comes parsed, as no trigger does that without the feature plurals.
 */
export function writeRule(lang: string, rule: DeclaredRule, keepExisting: boolean): string {
  const { count, postfix } = parsePluralForms(rule.pluralForms);
  const unused = `
  and not exists (
    select from i18n.i18n_translations as own
    left join i18n.i18n_keys as known using (orig, context)
    where own.lang = ${literal(lang)} and own.trans <> '' and (own.plurals is not null or known.plural is not null))`;
  return `insert into i18n.i18n_plural_rules as own (lang, plural_forms, form_count, postfix)
select ${literal(lang)}, ${literal(rule.pluralForms)}, ${count}, ${textArray(postfix)}
where not (${literal(lang)} = any (i18n.stored_languages()) and ${isInEffect(lang, rule.pluralForms)})${rule.needed && !keepExisting ? '' : unused}
on conflict (lang) do update
set (plural_forms, form_count, postfix) = (excluded.plural_forms, excluded.form_count, excluded.postfix)
where own.plural_forms <> excluded.plural_forms`;
}

export const writeTranslations: Statement = (incoming, keepExisting) => `with incoming as (
${incoming}
),
judged as (
  select incoming.*, own.comment as own_comment, own.id,
    case
      when incoming.trans = '' and coalesce(array_to_string(incoming.plurals, ''), '') = '' then 'untranslated'
      when own.id is null or (own.trans = '' and coalesce(array_to_string(own.plurals, ''), '') = '') then 'added'
      when (own.trans, own.fuzzy, own.plurals, own.comment) is not distinct from (incoming.trans, incoming.fuzzy,
        nullif(coalesce(incoming.plurals, own.plurals), '{}'), coalesce(incoming.comment, own.comment)) then 'unchanged'
      when ${keepExisting ? 'true' : `(incoming.fuzzy or incoming.trans = '') and own.trans <> '' and not own.fuzzy`} then 'kept'
      else 'changed'
    end as outcome,
    nullif(coalesce(incoming.plurals, own.plurals), '{}') as new_plurals
  from incoming
  left join lateral (
    select * from i18n.i18n_translations as own
    where own.lang = incoming.lang
      and i18n.entry_key(own.context, own.orig) = i18n.entry_key(incoming.context, incoming.orig)
    limit 1
  ) as own on true
),
written as (
  insert into i18n.i18n_translations (lang, orig, trans, context, plurals, fuzzy, comment)
  select lang, orig, trans, context, new_plurals, fuzzy, coalesce(comment, own_comment)
  from judged where outcome in ('added', 'changed') or id is null
  on conflict (lang, i18n.entry_key(context, orig)) do update
  set (trans, plurals, fuzzy, comment) = (excluded.trans, excluded.plurals, excluded.fuzzy, excluded.comment)
)
select outcome, count(*)::integer as entries from judged group by outcome order by outcome`;

/** A text for a source that the row no longer has is stored as stale, but not over a current one. */
export const writeRowTexts: Statement = (incoming, keepExisting) => `with incoming as (
${incoming}
),
judged as materialized (
  select incoming.*, incoming.orig <> i18n.row_source(incoming.row_ref) as stale,
    case
      when own.trans is null then 'added'
      when (own.translated_orig, own.trans, own.fuzzy) = (incoming.orig, incoming.trans, incoming.fuzzy)
        or (own.stale and incoming.fuzzy and own.trans = incoming.trans) then 'unchanged'
      when ${keepExisting ? 'true' : '(incoming.fuzzy or incoming.orig <> own.orig) and not own.fuzzy and not own.stale'} then 'kept'
      else 'changed'
    end as verdict
  from incoming
  left join lateral (
    select * from i18n.v_row_translations as own
    where own.row_ref = incoming.row_ref and own.lang = incoming.lang and own.trans <> ''
    limit 1
  ) as own on true
  order by stale desc
),
written as materialized (
  select stale,
    case
      when verdict not in ('added', 'changed') then verdict
      when i18n.upd_row_tx(row_ref, lang, trans, orig, fuzzy) then verdict
      else 'rowGone'
    end as outcome
  from judged
)
select outcome, count(*)::integer as entries,
  count(*) filter (where stale and outcome in ('added', 'changed'))::integer as stale
from written group by outcome order by outcome`;
