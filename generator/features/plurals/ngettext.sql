create or replace function i18n_lib.find_plural(text_set text, context text, singular text, plural text, n bigint)
  returns text
  language plpgsql stable parallel safe set search_path = pg_catalog, pg_temp
as $$
declare
  wanted_orig constant text collate "default" := singular;
  wanted_key constant bytea := i18n.entry_key(coalesce(context, ''), singular);
  step text collate "default";
  forms text[] collate "C";
  form integer;
  source_rule i18n.i18n_plural_rules;
begin
  if singular is null or n is null then
    return null;
  end if;

  foreach step in array string_to_array(coalesce(text_set, '') collate "C", ' ') loop
    select array[own.trans] || array(select unnest(own.plurals)) into forms
    from i18n.i18n_translations as own
    where own.lang = step and own.orig = wanted_orig and i18n.entry_key(own.context, own.orig) = wanted_key
      and own.trans <> '' and not own.fuzzy;
    continue when not found;
    form := i18n.plural_index(step, n) + 1;
    -- As in gettext, the first form stands in for one that the entry does not have.
    form := case when form <= cardinality(forms) then form else 1 end;
    if forms[form] <> '' then
      return forms[form];
    end if;
  end loop;

  -- A source has two forms, which only a rule for two can choose between.
  source_rule := coalesce(
    i18n_lib.built_in_plural_rule(i18n.source_language()),
    i18n_lib.built_in_plural_rule(substring(i18n.source_language() collate "C" from '^[a-z]+')));
  form := case source_rule.form_count
    when 2 then i18n_lib.select_plural_form(source_rule.postfix, 2, n)
    else (n not in (1, -1))::integer
  end;
  return case form when 0 then singular else coalesce(plural, singular) end;
end
$$;

comment on function i18n_lib.find_plural(text, text, text, text, bigint) is
  'pg-gettext: The form for a number in the first language of a text set that has it, else the source.';

create or replace function i18n.npgettext(context text, singular text, plural text, n bigint) returns text
  language sql stable parallel safe
  return i18n_lib.find_plural(i18n_lib.text_set(), context, singular, plural, n);
comment on function i18n.npgettext(text, text, text, bigint) is 'pg-gettext: ngettext() within a context.';

create or replace function i18n.npgettext(context text, singular text, plural text, n bigint, lang text) returns text
  language sql stable parallel safe
  return i18n_lib.find_plural(i18n_lib.text_set(coalesce(lang, '')), context, singular, plural, n);
comment on function i18n.npgettext(text, text, text, bigint, text) is 'pg-gettext: ngettext() within a context.';

create or replace function i18n.ngettext(singular text, plural text, n bigint) returns text
  language sql stable parallel safe return i18n.npgettext('', singular, plural, n);
comment on function i18n.ngettext(text, text, bigint) is
  'pg-gettext: The form for a number in your language, or the next best.';

create or replace function i18n.ngettext(singular text, plural text, n bigint, lang text) returns text
  language sql stable parallel safe return i18n.npgettext('', singular, plural, n, lang);
comment on function i18n.ngettext(text, text, bigint, text) is
  'pg-gettext: The form for a number in this language, or the next best.';
