create or replace function i18n.negotiate(accept_language text) returns text
  language plpgsql stable strict parallel safe set search_path = pg_catalog, pg_temp
as $$
declare
  likely constant jsonb := i18n_lib.language_table('likely');
  accepted text[] collate "C";
  refused text[] collate "C";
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

  -- The asked tag or its nearest parent, else a child, else a sibling. No private variant is either.
  return (select best.offered from unnest(accepted) with ordinality as asked (tag, turn), i18n.lineage(asked.tag) as parents, lateral (
    select offered
    from (select distinct substring(unnest(parents) from '^[a-z]+')) as related (prefix),
      unnest(i18n.available_languages(prefix) collate "C") as offered,
      i18n.lineage(offered) as own,
      lateral (select min(array_position(parents, step)) from unnest(own) as step) as shared (place)
    where offered <> all (refused)
      and (offered = any (parents) or place > 0 and parents[place] <> all (refused) and offered !~* '_x_')
    order by array_position(parents, offered), place > 1, array_position(accepted, offered), place,
      likely ->> regexp_replace(offered, '_[A-Z][a-z]{3}|@.*', '', 'g'), cardinality(own), offered
    limit 1
  ) as best order by turn limit 1);
end
$$;

comment on function i18n.negotiate(text) is 'pg-gettext: The best language for an Accept-Language header, or null.';
