create or replace function i18n.negotiate(accept_language text) returns text
  language plpgsql stable strict parallel safe
  set search_path = pg_catalog, pg_temp
as $$
declare
  accepted text[] collate "C";
  refused text[] collate "C";
  asked text collate "C";
  parents text[] collate "C";
  best text;
begin
  select
    coalesce(array_agg(tag order by weight desc, place) filter (where weight > 0), '{}'),
    coalesce(array_agg(tag) filter (where weight = 0), '{}')
  into accepted, refused
  from unnest((string_to_array(accept_language collate "C", ','))[:50]) with ordinality as item (content, place),
    regexp_match(content,
      '^[[:space:]]*([^;[:space:]]+)[[:space:]]*(?:;[[:space:]]*[qQ]=([01](?:[.][0-9]{0,9})?)[[:space:]]*)?$') as parts,
    lateral (select i18n.normalize_tag(parts[1]), coalesce(parts[2], '1')::numeric) as parsed (tag, weight)
  where tag is not null;

  -- The asked tag or its nearest parent, else one of its children: pt finds pt_BR.
  foreach asked in array accepted loop
    parents := i18n.lineage(asked);
    select offered into best
    from unnest(i18n.available_languages(substring(asked from '^[a-z]+'))) as offered
    where offered <> all (refused) and (offered = any (parents) or asked = any (i18n.lineage(offered)))
    order by array_position(parents, offered), offered
    limit 1;
    exit when found;
  end loop;
  return best;
end
$$;

comment on function i18n.negotiate(text) is
  'pg-gettext: The best available language for an Accept-Language header, or null.';
