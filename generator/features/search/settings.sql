create or replace function i18n_lib.searched_stores() returns jsonb
  language sql stable parallel safe return {{stores}}::jsonb;
comment on function i18n_lib.searched_stores() is 'pg-gettext (config): For each store, SQL for its key, its words and a row''s rank.';

create or replace function i18n_lib.search_codes(lang text) returns text[]
  language sql immutable parallel safe
  return case lang
    {{codes}}
  end;
comment on function i18n_lib.search_codes(text) is
  'pg-gettext (config): The languages that the stored texts of a language are written in. For null, all.';

create or replace function i18n_lib.shows_row(store text, row_key text[]) returns boolean
  language plpgsql stable set plan_cache_mode = force_generic_plan
as $$
begin
  {{lookUps}}
  return false;
end
$$;

comment on function i18n_lib.shows_row(text, text[]) is 'pg-gettext (config): Whether the view of a store shows you this row.';
