create or replace function i18n_internal.retranslate_row(row_ref text) returns void
  language plpgsql set search_path = pg_catalog, pg_temp
as $$
begin
  {{calls}}
end
$$;

comment on function i18n_internal.retranslate_row(text) is 'pg-gettext (config): Follows a change of a row''s own translations.';
