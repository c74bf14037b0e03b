comment on table i18n.i18n_plural_rules is
  'pg-gettext: Plural-Forms headers, which come before the built-in rules. Write lang and plural_forms.';
comment on column i18n.i18n_plural_rules.form_count is 'Derived. The header''s nplurals.';
comment on column i18n.i18n_plural_rules.postfix is 'Derived. The header''s expression, parsed.';

create or replace function i18n.before_plural_rule_change() returns trigger
  language plpgsql
  set search_path = pg_catalog, pg_temp
as $$
declare
  parsed i18n.i18n_plural_rules := i18n.parse_plural_forms(new.plural_forms);
begin
  parsed.lang := i18n.require_tag(new.lang);
  return parsed;
end
$$;

comment on function i18n.before_plural_rule_change() is
  'pg-gettext: Parses a header when it is written, so that no reader meets a bad one.';

create or replace function i18n.after_plural_rule_change() returns trigger
  language plpgsql
  set search_path = pg_catalog, pg_temp
as $$
begin
  notify i18n_catalog;
  return null;
end
$$;

comment on function i18n.after_plural_rule_change() is 'pg-gettext: Notifies channel i18n_catalog.';

create or replace trigger parse before insert or update on i18n.i18n_plural_rules
  for each row execute function i18n.before_plural_rule_change();
create or replace trigger announce after insert or update or delete on i18n.i18n_plural_rules
  for each row execute function i18n.after_plural_rule_change();
create or replace trigger announce_truncated after truncate on i18n.i18n_plural_rules
  for each statement execute function i18n.after_plural_rule_change();
alter table i18n.i18n_plural_rules
  enable always trigger parse,
  enable always trigger announce,
  enable always trigger announce_truncated;
