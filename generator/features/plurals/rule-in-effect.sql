create or replace function i18n_lib.plural_rule(lang text) returns i18n.i18n_plural_rules
  language plpgsql stable parallel safe set search_path = pg_catalog, pg_temp
as $$
declare
  tag constant text collate "C" := i18n.normalize_tag(lang);
  candidate text collate "default";
  rule i18n.i18n_plural_rules;
begin
  -- The bare language comes last even in another script, which does not change the grammar.
  foreach candidate in array case
    when tag ~ '[_@]' then i18n.lineage(tag) || substring(tag from '^[a-z]+')
    else array[tag]
  end loop
    select * into rule from i18n.i18n_plural_rules as stored where stored.lang = candidate;
    if not found then
      rule := i18n_lib.built_in_plural_rule(candidate);
    end if;
    if rule.postfix is not null then
      return rule;
    end if;
  end loop;
  return i18n_lib.built_in_plural_rule('en');
end
$$;

comment on function i18n_lib.plural_rule(text) is
  'pg-gettext: The stored or built-in rule of a language or its nearest parent, else the rule of English.';

create or replace function i18n.plural_forms(lang text) returns text
  language sql stable parallel safe set search_path = pg_catalog, pg_temp return (i18n_lib.plural_rule(lang)).plural_forms;
comment on function i18n.plural_forms(text) is 'pg-gettext: The Plural-Forms header in effect for a language.';

create or replace function i18n.plural_count(lang text) returns integer
  language sql stable parallel safe set search_path = pg_catalog, pg_temp return (i18n_lib.plural_rule(lang)).form_count;
comment on function i18n.plural_count(text) is 'pg-gettext: How many plural forms a language has.';

create or replace function i18n.plural_index(lang text, n bigint) returns integer
  language plpgsql stable parallel safe set search_path = pg_catalog, pg_temp
as $$
declare
  rule constant i18n.i18n_plural_rules := i18n_lib.plural_rule(lang);
begin
  return i18n_lib.select_plural_form(rule.postfix, rule.form_count, n);
end
$$;

comment on function i18n.plural_index(text, bigint) is
  'pg-gettext: The plural form, from 0, that a language uses for a number.';
