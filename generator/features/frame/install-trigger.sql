-- "create trigger name fires on relation action". An unchanged one is left alone, which spares
-- the table's writers the lock; a digest in its comment tells. "enabled" is always or replica.
create procedure i18n_install.install_trigger(relation regclass, name text, fires text, action text, enabled text default null)
  language plpgsql set client_min_messages = warning
as $$
declare
  statement constant text := format(case
      when action like 'deferrable%' then 'drop trigger if exists %1$I on %3$s; create constraint trigger %1$I %2$s on %3$s %4$s;'
      else 'create or replace trigger %I %s on %s %s;'
    end, name, fires, relation, action)
    || case when enabled is not null then format('alter table %s enable %s trigger %I', relation, enabled, name) else '' end;
  digest text;
  note text;
begin
  for is_made in 0 .. 1 loop
    select 'pg-gettext: ' || left(encode(sha256(convert_to(concat(statement, pg_get_triggerdef(oid), array(
        select distinct tgenabled from pg_trigger as clone
        where (clone.tgfoid, clone.tgname) = (main.tgfoid, main.tgname) and (oid = main.oid or tgparentid <> 0))), 'UTF8')), 'hex'), 16),
      obj_description(oid, 'pg_trigger')
    into digest, note from pg_trigger as main where (tgrelid, tgname) = (relation, name);
    exit when is_made = 1 or digest = note;
    call i18n_install.run(statement, 'share row exclusive', relation);
  end loop;
  execute format('comment on trigger %I on %s is %L', name, relation, digest);
end
$$;
