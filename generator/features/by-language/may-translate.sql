create or replace function i18n_lib.own_languages(writer name default current_user) returns text[]
  language plpgsql stable parallel safe set search_path = pg_catalog, pg_temp
as $$
declare
  pair text[];
  is_member boolean;
  own text[];
begin
  if has_table_privilege(writer, 'i18n.i18n_translations'::regclass, 'trigger') then
    return null;
  end if;
  foreach pair slice 1 in array i18n_lib.language_roles() loop
    is_member := pair[2] = 'public' or pg_has_role(writer, to_regrole(quote_ident(pair[2])), 'usage');
    if is_member and pair[1] = '*' then
      return null;
    elsif is_member then
      own := own || pair[1];
    elsif is_member is null and pair[1] <> '*' then
      -- A renamed role keeps its grants, and must not get every language by that.
      own := coalesce(own, '{}');
    end if;
  end loop;
  return own;
end
$$;

comment on function i18n_lib.own_languages(name) is 'pg-gettext: The languages to which a role is limited. Null if it is not.';

create or replace function i18n.may_translate(lang text) returns boolean
  language plpgsql stable parallel safe set search_path = pg_catalog, pg_temp
as $$
declare
  own constant text[] collate "C" := i18n_lib.own_languages();
  tag constant text collate "C" := i18n.normalize_tag(lang collate "C");
begin
  return tag is not null and has_table_privilege('i18n.i18n_translations'::regclass, 'insert')
    and (own is null or tag = any (own) or i18n.lineage(tag) && own);
end
$$;

comment on function i18n.may_translate(text) is 'pg-gettext: Whether you may write translations in this language.';

create or replace function i18n_lib.require_language(lang text, writer name default current_user) returns void
  language plpgsql stable set search_path = pg_catalog, pg_temp
as $$
declare
  own constant text[] collate "C" := i18n_lib.own_languages(writer);
begin
  if own is null or lang collate "C" = any (own) then
    return;
  elsif not i18n.lineage(i18n.require_tag(lang collate "C")) && own then
    raise exception 'permission denied to translate into %', i18n.require_tag(lang)
      using errcode = 'insufficient_privilege',
        hint = format('By roles.byLanguage, role %I translates %s.', writer, coalesce(nullif(array_to_string(own, ', '), ''), 'no language'));
  end if;
end
$$;

comment on function i18n_lib.require_language(text, name) is 'pg-gettext: Raises an error for a language that is not among the role''s.';
