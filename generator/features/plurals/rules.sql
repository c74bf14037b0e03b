call i18n_install.comment_on('i18n.i18n_plural_rules', column_name => 'form_count', note => 'Derived. The header''s nplurals.');
call i18n_install.comment_on('i18n.i18n_plural_rules', column_name => 'postfix', note => 'Derived. The header''s expression, parsed.');

create or replace function i18n_internal.before_plural_rule_change() returns trigger
  language plpgsql set search_path = pg_catalog, pg_temp
as $$
declare
  parsed i18n.i18n_plural_rules := i18n_lib.parse_plural_forms(new.plural_forms);
begin
  parsed.lang := i18n.require_tag(new.lang);
  return parsed;
end
$$;

comment on function i18n_internal.before_plural_rule_change() is
  'pg-gettext: Parses a header when it is written, so that no reader meets a bad one.';

create or replace function i18n_internal.after_plural_rule_change() returns trigger
  language plpgsql set search_path = pg_catalog, pg_temp
as $$
begin
  notify i18n_catalog;
  return null;
end
$$;

comment on function i18n_internal.after_plural_rule_change() is 'pg-gettext: Notifies channel i18n_catalog.';

call i18n_install.install_trigger('i18n.i18n_plural_rules', 'parse', 'before insert or update',
  'for each row execute function i18n_internal.before_plural_rule_change()', enabled => 'always');
call i18n_install.install_trigger('i18n.i18n_plural_rules', 'announce', 'after insert or update or delete',
  'for each row execute function i18n_internal.after_plural_rule_change()', enabled => 'always');
call i18n_install.install_trigger('i18n.i18n_plural_rules', 'announce_truncated', 'after truncate',
  'execute function i18n_internal.after_plural_rule_change()', enabled => 'always');
