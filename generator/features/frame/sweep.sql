do $$
declare
  -- The members of the extension go by its own script, and GNUmed's names stay.
  leftovers constant oid[] := array(
    select id from i18n_install.untouched
    where name !~ '^(i18n[.](install_record|gnumed_.*|keys|translations|curr_lang)|pass_on|number.*)$'
    except select objid from pg_depend where deptype = 'e');
  statement text;
begin
  -- A view that is no longer writable.
  for statement in
    select format('alter view %1$s alter %2$I drop default; revoke insert, update, delete on %1$s from %3$I',
      attrelid::regclass, attname, role)
    from pg_trigger join pg_attribute on attrelid = tgrelid, i18n_install.state, jsonb_array_elements_text(former -> 'roles') as role
    where oid = any (leftovers) and tgname = 'i18n_write' and (role = 'public' or to_regrole(quote_ident(role)) is not null)
  loop
    execute statement;
  end loop;
  call i18n_install.drop_own_objects(leftovers);

  -- Late, because a writer who registers the same new string has to wait for it.
  if 'i18n.i18n_keys'::regclass not in (select srrelid from pg_subscription_rel) then
    call i18n_install.run('select i18n.collect()', 'share row exclusive', 'i18n.i18n_keys');
  end if;
end
$$;
