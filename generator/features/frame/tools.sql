create schema i18n_install;

create view i18n_install.own_objects as
  {{ownObjects}};

-- Runs a statement that takes this lock on these relations. It waits briefly and lets go again, ever
-- longer, so that others neither queue behind it nor deadlock with it. In the end it says who was in the way.
create procedure i18n_install.run(statement text, lock_mode text, variadic relations regclass[])
  language plpgsql set lock_timeout from current
as $$
declare
  patience constant text := current_setting('lock_timeout');
  remaining integer := coalesce(nullif(date_part('epoch', patience::interval), 0), 3600) * 1000;
  attempt integer := 100;
  conflicting constant text := case lock_mode
    when 'access share' then '^AccessExclusive'
    when 'share update exclusive' then '^(Share|Exclusive|AccessExclusive)'
    when 'share row exclusive' then '^(?!AccessShare|RowShare)'
    else ''
  end;
begin
  while remaining > 0 loop
    begin
      perform set_config('lock_timeout', least(attempt, remaining)::text, true);
      execute statement;
      return;
    exception when lock_not_available then
      remaining := remaining - attempt;
      attempt := attempt * 3 / 2;
    end;
  end loop;
  raise exception 'gave up after % waiting for a lock on %', patience, coalesce((
      select string_agg(distinct format('%s, held by role %s (process %s)',
        pg_describe_object('pg_class'::regclass, relation, 0), usename, pid), ' or ')
      from pg_locks left join pg_stat_activity using (pid)
      where relation = any (relations::oid[]) and granted and mode ~ conflicting and pid is distinct from pg_backend_pid()
        and database = (select oid from pg_database where datname = current_database())
    ), array_to_string(relations, ' or '))
    using errcode = 'lock_not_available',
      hint = 'Nothing was changed. Try again later, or raise lockTimeout in the config.';
end
$$;
