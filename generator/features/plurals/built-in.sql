create or replace function i18n_lib.built_in_plural_rule(tag text) returns i18n.i18n_plural_rules
  language plpgsql immutable strict parallel safe set search_path = pg_catalog, pg_temp
as $$
begin
  -- The headers are constants, so a session parses each at most once.
  case coalesce(split_part(i18n_lib.language_table('aliases') ->> tag, '_', 1), tag) collate "C"
    {{branches}}
    else
      return null;
  end case;
end
$$;

comment on function i18n_lib.built_in_plural_rule(text) is
  'pg-gettext: The usual plural rule of this very tag, or of the language that it is an alias of. Else null.';
