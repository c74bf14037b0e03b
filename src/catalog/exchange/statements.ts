// What an import runs, on a connection or in a script. `incoming` is a query for its rows.
import { literal } from '../../../generator/index.js';
import type { DeclaredRule } from './plural-rules.js';

export type Statement = (incoming: string, keepExisting: boolean) => string;

/** What became of an entry. The statements that write translations count these. */
export type Outcome = 'added' | 'changed' | 'unchanged' | 'kept' | 'untranslated' | 'rowGone';

/** Two imports that register the same strings in different orders would deadlock. */
export const AWAIT_OTHER_IMPORTS = `select pg_advisory_xact_lock(hashtextextended('pg-gettext import', 0))`;

/** Its trigger takes the catalog's lock, which a translator may not take directly. */
export const AWAIT_OTHER_WRITERS = 'delete from i18n.i18n_translations where false';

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

/** A rule replaces the one that stored plurals were written for only if its own file needs it. */
export function writeRule(lang: string, rule: DeclaredRule, keepExisting: boolean): string {
  const unused = `
where not exists (
  select from i18n.i18n_translations as own
  left join i18n.i18n_keys as known using (orig, context)
  where own.lang = ${literal(lang)} and own.trans <> '' and (own.plurals is not null or known.plural is not null))`;
  return `insert into i18n.i18n_plural_rules as own (lang, plural_forms)
select ${literal(lang)}, ${literal(rule.pluralForms)}${rule.needed && !keepExisting ? '' : unused}
on conflict (lang) do update set plural_forms = excluded.plural_forms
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
